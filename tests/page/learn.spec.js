import { say } from "../../www/text/say.js";
import { SCREENS, STARTS_AND_ENDS } from "./lesson.js";
import {
  button,
  edit,
  expect,
  expectTidy,
  fromMenu,
  hurryClock,
  nextFrame,
  open,
  press,
  SWEEP,
  settled,
  sweepUnless,
  test,
  texts,
} from "./page.js";

const result = (page) => page.locator(".result");
const title = (page) => page.locator("#lesson-title");

test.describe("with no motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("a clicker alone runs the whole lesson, and each moment has a link", SWEEP, async ({ page, context }) => {
    await open(page, "view=learn");
    const student = await context.newPage();
    for (const screen of SCREENS) {
      await expect(title(page)).toHaveText(screen.title);
      await press(page, ...Array(screen.presses).fill("PageDown"));
      await expect(result(page)).toContainText(screen.outcome);
      await fromMenu(page, "Share");
      const link = await page.getByLabel("Link", { exact: true }).inputValue();
      expect(link).toContain(`screen=${screen.id}`);
      await open(student, link.split("#")[1]);
      await expect(result(student)).toContainText(screen.outcome);
      await press(page, "Escape", "PageDown");
    }
  });

  test("a step past a screen's end opens its end", async ({ page }) => {
    await open(page);
    for (const { id, link, outcome } of SCREENS) {
      await edit(page, `${link}&step=99`);
      await expect(result(page)).toContainText(id === 9 ? "2,561,327,494,111,820,313" : outcome);
    }
  });

  test("no screen shows the answer to its own question", async ({ page }) => {
    await open(page);
    for (const [place, answer] of [
      ["screen=name", "only repeat"],
      ["screen=name&step=2", "straight-shift"],
      ["screen=4", "2314 is new"],
      ["screen=4&step=3", "stuck"],
      ["screen=stuck", "1234 is written"],
      ["screen=stuck&step=3", "2314 is"],
      ["screen=stuck&step=4", "2134 is"],
      ["screen=stuck&step=4", "mirror"],
      ["screen=5", "23145"],
      ["screen=5&step=3", "2-ring"],
      ["screen=leading", "sooner"],
      ["screen=twice&step=3", "21345"],
      ["screen=twice&step=4", "mirrored"],
      ["screen=rule", "21345"],
      ["screen=6", "Only the one"],
      ["screen=9", "873"],
      ["screen=10", "872"],
      ["screen=10&step=7", "93,928,268,313"],
      ["screen=shorter", "29 letters"],
      ["screen=shorter&step=2", "872"],
      ["screen=shorter&step=3", "145 letters"],
    ]) {
      await edit(page, `view=learn&${place}`);
      await expect(page.locator(".ask"), place).toBeVisible();
      expect((await page.locator(".lesson, .stage, .doing").allTextContents()).join(), place).not.toContain(answer);
      await press(page, "PageDown");
      await expect(page.locator("main"), place).toContainText(answer);
    }
  });

  test("the first ring shows only once the shifts have come round it", async ({ page }) => {
    await open(page, "view=learn&screen=4");
    for (const count of [1, 2, 3]) {
      await expect(page.locator("[data-bead]")).toHaveCount(count);
      await expect(page.locator("[data-ring]")).toHaveCount(0);
      await press(page, "PageDown");
    }
    await expect(page.locator('[data-ring="1:1"]')).toHaveCount(1);
  });

  test("the rule is stated only after both reasons for it", async ({ page }) => {
    await open(page);
    const before = SCREENS.slice(
      0,
      SCREENS.findIndex(({ id }) => id === "rule"),
    );
    for (const { link } of before) {
      await edit(page, `${link}&step=99`);
      await expect(page.locator("main")).not.toContainText(say("rule"));
    }
    await edit(page, "view=learn&screen=rule");
    await expect(page.locator(".lesson")).toContainText(say("rule"));
  });

  test("when stuck, the class tries in any order, and each try lands on the rings", async ({ page }) => {
    await open(page, "view=learn&screen=stuck");
    const verdicts = page.locator(".attempts .outcome:not(:empty)").filter({ hasText: /\S/ });
    await button(page, "Keep one").click();
    await button(page, /^Add 1 ?3$/).click();
    await expect(verdicts).toHaveText([/2134 is\s+new/]);
    await expect(page.locator(".rings .flagged")).toHaveText("new");
    await expect(page.locator('[data-bead="4"]')).toHaveText("2134");
    await button(page, /^Add 3 ?1$/).click();
    await button(page, "Keep two").click();
    await expect(verdicts).toHaveText([/1234 is\s+written/, /2314 is\s+written/, /2134 is\s+new/]);
    await expect(page.locator(".rings .flagged")).toHaveText("written already");
    await expect(page.locator(".ask")).toHaveCount(0);
    await press(page, "PageDown");
    await expect(page).toHaveURL(/step=3/);
    await expect(verdicts).toHaveCount(3);
  });

  test("over a longer word of the class's own, the clicker shows the 9 letters, and gives theirs back", async ({
    page,
  }) => {
    await open(page, "view=learn");
    await page.keyboard.type("123132213231312321");
    await press(page, "PageDown");
    await expect(page.locator(".traced")).toHaveText("123121321");
    await expect(result(page)).toContainText("Yours had 18.");
    await press(page, "PageUp");
    await expect(page.locator(".traced")).toHaveText("123132213231312321");
    await press(page, "PageDown", "PageDown");
    await expect(title(page)).toHaveText("A bead");
  });

  test("the lesson's own controls work by keyboard", async ({ page }) => {
    await open(page, "view=learn");
    await page.keyboard.type("1231321");
    await press(page, "Backspace");
    await expect(result(page)).toHaveText("6 letters, 3 of 6 orderings, 1 wasted.");
    await press(page, "ArrowRight");
    await button(page, "Slide the window").press("Enter");
    await expect(result(page)).toContainText("2341");
    await press(page, "End", "ArrowLeft", "ArrowLeft");
    await page.getByRole("slider").press("End");
    await expect(result(page)).toContainText("2,561,327,494,111,820,313");
    await expect(page.locator(".sum tr")).toHaveCount(20);
  });
});

/** What a selector's elements say, in every frame of the animation that a press starts. */
const framesOf = (page, selector) =>
  page.evaluate(async (wanted) => {
    const frames = [];
    dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
    do {
      await new Promise(requestAnimationFrame);
      frames.push([...document.querySelectorAll(wanted)].map(({ textContent }) => textContent.trim()));
    } while (frames.length < 2 || document.querySelector('[data-moving="true"]'));
    return frames;
  }, selector);

test("the word's length is the same in the sentence and in the picture, in every frame", SWEEP, async ({ page }) => {
  await open(page, "view=learn&screen=7");
  const frames = await framesOf(page, ".stage .large, .result");
  const lengths = frames.map((both) => both.map((text) => text.match(/(?:Word:|word has)\s+(\d+)/)[1]).join());
  expect([...new Set(lengths)]).toEqual(["7,7", "12,12"]);
});

test("a press during a move finishes it, and does not skip its result", async ({ page }) => {
  await open(page, "view=learn&screen=4&step=3");
  await page.evaluate(() => {
    for (const key of ["PageDown", "PageDown"]) dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await expect(result(page)).toContainText("We are stuck");
});

test("the words wait for the picture", async ({ page }) => {
  await hurryClock(page);
  await open(page, "view=learn&screen=4&step=3");
  const frames = await framesOf(page, ".result");
  expect(frames.length).toBeGreaterThan(2);
  expect(frames.findIndex(([text]) => text.includes("stuck"))).toBe(frames.length - 1);
});

for (const [width, height, flags] of [
  [1280, 720, ""],
  [1024, 768, ""],
  [1920, 1080, "&present=1"],
  [360, 740, ""],
]) {
  test(`every screen fits ${width} × ${height}`, sweepUnless(width === 1280), async ({ page }) => {
    await hurryClock(page);
    await page.setViewportSize({ width, height });
    await open(page);
    for (const link of STARTS_AND_ENDS) {
      await edit(page, link + flags);
      await settled(page);
      await expectTidy(page, link);
      if (!flags) continue;
      const small = (await texts(page)).filter(({ letters, inRings, size }) => letters && size < (inRings ? 27 : 32));
      expect.soft(small.slice(0, 1), link).toEqual([]);
    }
  });
}

test("on a projector the text of every step is whole, and 22 px or more", SWEEP, async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page);
  for (const { link, presses } of SCREENS) {
    await edit(page, `${link}&present=1`);
    for (let step = 0; step <= presses; step++) {
      const boxes = await page.locator("fitted-text").evaluateAll((all) =>
        all.map((box) => ({
          isLarge: Number.parseFloat(getComputedStyle(box).fontSize) >= 22,
          isWhole: box.scrollHeight <= box.clientHeight,
        })),
      );
      expect.soft(boxes, `${link}, step ${step}`).toEqual(Array(2).fill({ isLarge: true, isWhole: true }));
      await press(page, "PageDown");
      await nextFrame(page);
    }
  }
});
