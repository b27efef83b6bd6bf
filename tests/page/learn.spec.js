// What the slides show, and what a class can do on them.

import { measureStage, slide, spillOfWords, visitEverySlide } from "./lesson.js";
import { button, edit, expect, expectTidy, hurryClock, open, press, submit, test } from "./page.js";

const tally = (page) => page.locator(".tally");

test.describe("with no motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("no slide shows the answer to its own question, and the next press does", async ({ page }) => {
    await open(page);
    for (const [place, answer] of [
      ["demo", /Nine/],
      ["demo-four&step=5", /mirror/],
      ["demo-five&step=3", /872/],
      ["1&step=4", /Nine/],
      ["2", /12341(?!\d)/],
      ["2&step=3", /1234123/],
      ["name", /only repeat/],
      ["name&step=3", /3214/],
      ["move&step=2", /3124/],
      ["move&step=3", /\bring\b/],
      ["stuck", /1234 is written/],
      ["stuck&step=4", /mirror/],
      ["finish", /33/],
      ["proof&step=2", /27/],
      ["proof&step=3", /32 letters at least/],
      ["proof&step=6", /2314/],
      ["9&step=2", /153/],
      ["9&step=3", /873/],
      ["fold", /palindrome/],
      ["5", /23145/],
      ["5&step=3", /2-ring/],
      ["moves&step=5", /both a 1-ring/],
      ["moves&step=6", /one more for each/],
      ["memory", /6,749,977,113/],
      ["watch&step=5", /Two rings/],
      ["predict", /One ring closes/],
      ["predict&step=5", /13245/],
      ["10", /872/],
      ["shorter", /29/],
      ["twice&step=3", /21345/],
    ]) {
      // With the names that a screen reader has for the pictures.
      const shown = () =>
        page.locator(".learn").evaluate((all) => {
          const labels = [...all.querySelectorAll("bead-picture")].map(({ ariaLabel }) => ariaLabel);
          const drawn = [...all.querySelectorAll(".bead:not(.map .todo) text")].map(({ textContent }) => textContent);
          const prose = [...all.querySelectorAll("h2, p, tr")].map(({ textContent }) => textContent);
          return [...labels, ...drawn, ...prose].join(" | ").replace(/\s+/g, " ");
        });
      await edit(page, `view=learn&screen=${place}`);
      await expect(page.locator(".ask"), place).toBeVisible();
      expect.soft(await shown(), place).not.toMatch(answer);
      await press(page, "PageDown");
      await expect.poll(shown, place).toMatch(answer);
    }
  });

  test("the first ring shows only once the moves have come round it", async ({ page }) => {
    await open(page, "view=learn&screen=demo-four&step=3");
    for (const count of [2, 3]) {
      await expect(page.locator("[data-bead]")).toHaveCount(count);
      await expect(page.locator("[data-ring]")).toHaveCount(0);
      await press(page, "PageDown");
    }
    await expect(page.locator('[data-ring="1:1"]')).toHaveCount(1);
  });

  test("the lock takes clicks and typing, and keeps the class's word while it shows its own", async ({ page }) => {
    await open(page, "view=learn&screen=1&step=4");
    await page.keyboard.type("1231322");
    await press(page, "Backspace");
    await button(page, "1").click();
    await expect(tally(page)).toHaveText("7 presses · 4 of 6 codes tried");
    await press(page, "PageDown");
    await expect(tally(page)).toHaveText("9 presses · 6 of 6 codes tried");
    await press(page, "PageUp");
    await page.reload();
    await expect(tally(page)).toHaveText("7 presses · 4 of 6 codes tried");
  });

  test("when stuck, the buttons try what the class says, and each try lands on the rings", async ({ page }) => {
    await open(page, "view=learn&screen=stuck");
    await button(page, "Keep one").click();
    await button(page, /^1 ?3$/).click();
    await expect(page.locator(".outcome")).toHaveText([/1234 is\s+written/, /2314 is\s+written/, /2134 is\s+new/]);
    await expect(page.locator(".rings .flagged")).toHaveText("new");
    await expect(page.locator('[data-bead="4"]')).toHaveText("2134");
  });

  test("a student can finish the word on the slide", async ({ page }) => {
    await open(page, "view=learn&screen=finish");
    await page.keyboard.type("2413214321");
    await expect(tally(page)).toHaveText("33 letters · 24 of 24 orderings");
    await press(page, ...Array(33).fill("Backspace"));
    await expect(page).toHaveURL(/letters=$/);
    await page.reload();
    await expect(tally(page)).toHaveText("0 letters · 0 of 24 orderings");
    await button(page, "Clear").click();
    await expect(tally(page)).toHaveText("23 letters · 16 of 24 orderings");
  });

  test("the class's own ordering finds its bead, and what is no ordering is refused", async ({ page }) => {
    await open(page, "view=learn&screen=missing");
    await submit(page, "Your ordering", "54321");
    await expect(page.locator(".rings .flagged")).toHaveText("its bead");
    await submit(page, "Your ordering", "54322");
    await expect(page.getByRole("alert")).toContainText("2");
    await press(page, "PageDown");
    await expect(slide(page)).toContainText("none is missing");
  });

  test("an exit question keeps its answer until it is asked for", async ({ page }) => {
    await open(page, "view=learn&screen=rule&step=99");
    await expect(page.locator("main")).not.toContainText("234156");
    await button(page, "Show the answer").click();
    await expect(slide(page)).toContainText("234156");
    await press(page, "PageDown", "PageUp");
    await expect(slide(page)).toContainText("Which bead comes next?");
  });

  test("on a projector every slide fills its stage with letters of 20 px or more, and is tidy", async ({ page }) => {
    await open(page);
    const sizes = new Set();
    await visitEverySlide(page, "&present=1", async (what, { font }) => {
      await expectTidy(page, what);
      expect.soft(await spillOfWords(page), what).toBeLessThanOrEqual(1);
      const { share, smallest } = await measureStage(page);
      expect.soft(share, what).toBeGreaterThanOrEqual(0.8);
      expect.soft(smallest, what).toBeGreaterThanOrEqual(20);
      sizes.add(font);
    });
    expect([...sizes]).toEqual([28]);
  });
});

test("a press during a move finishes it, and does not skip its result", async ({ page }) => {
  await open(page, "view=learn&screen=move&step=3");
  await page.evaluate(() => {
    for (const key of ["PageDown", "PageDown"]) dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await expect(slide(page)).toContainText("we are back at 1234");
  await expect(slide(page)).not.toHaveClass(/held/);
});

test("the words wait for the picture", async ({ page }) => {
  await hurryClock(page);
  await open(page, "view=learn&screen=move&step=3");
  const held = await page.evaluate(async () => {
    const frames = [];
    dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
    do {
      await new Promise(requestAnimationFrame);
      frames.push(document.querySelector(".words.held") !== null);
    } while (frames.length < 2 || document.querySelector('[data-moving="true"]'));
    return frames;
  });
  expect(held.length).toBeGreaterThan(2);
  expect(held.indexOf(false)).toBe(held.length - 1);
});
