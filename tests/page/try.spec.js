import {
  BEADS,
  button,
  edit,
  expect,
  expectTidy,
  open,
  overlapOf,
  press,
  settled,
  submit,
  test,
  unfold,
} from "./page.js";

const verdict = (page) => page.locator(".feedback .verdict");

/** Works out the answers to the question on screen from the reference beads. */
async function readQuestion(page, n) {
  const from = await page.locator("#given .letters").textContent();
  const to = BEADS[n][BEADS[n].indexOf(from) + 1];
  const overlap = overlapOf(unfold(from), unfold(to)).length;
  return { asks: await page.locator("#question").textContent(), from, to, overlap, level: n - 2 - overlap };
}

test("right answers score full marks and wrong ones none", async ({ page }) => {
  await open(page, "n=5&view=try&seed=7");
  for (const right of [true, false]) {
    for (let i = 1; i <= 9; i++) {
      await expect(page.locator("#question")).toContainText(`Question ${i} of 9`);
      const { asks, from, to, overlap, level } = await readQuestion(page, 5);
      await expect(page.locator(".rings")).not.toContainText(to);
      if (asks.includes("next bead?")) await submit(page, "Or type it", right ? to : from);
      else
        await page
          .locator(".answers button")
          .nth((asks.includes("largest ring") ? level : overlap - 1) + Number(!right))
          .press("Enter");
      await expect(verdict(page)).toHaveClass(right ? /right/ : /wrong/);
      await expect(verdict(page)).toContainText(`the next bead is ${to}`);
      await press(page, "Enter");
    }
    await expect(page.locator("#question")).toHaveText(`Your score: ${right ? 9 : 0} of 9`);
    await button(page, "Same questions again").click();
  }
});

/** Opens a question about the next bead in which a ring closes. */
async function openCrossing(page) {
  await open(page);
  for (let seed = 1; ; seed++) {
    await edit(page, `n=4&view=try&seed=${seed}&question=3`);
    if ((await readQuestion(page, 4)).from === "3124") return;
  }
}

test("tiles move by keys, by two clicks and by dragging, and a slip is named", async ({ page }) => {
  await openCrossing(page);
  const [tiles, typed] = [page.locator(".tiles button"), page.getByLabel("Or type it")];
  await tiles.nth(0).press("ArrowRight");
  await press(page, "ArrowRight");
  await expect(typed).toHaveValue("1234");
  await tiles.nth(1).click();
  await tiles.nth(0).click();
  await expect(typed).toHaveValue("2134");
  await tiles.nth(2).dragTo(tiles.nth(1));
  await expect(typed).toHaveValue("2314");
  await submit(page, "Or type it", "2311");
  await expect(page.getByRole("alert")).toContainText("has 1 twice");
  await submit(page, "Or type it", "2314");
  await expect(verdict(page)).toContainText("shifted but not mirrored");
  await settled(page);
  await expect(page.locator(".rings .bead.current")).toHaveText("2134");
});

test("the worksheet is two pages, with the same questions and their answers", async ({ page }) => {
  for (const n of [3, 4, 6, 5]) {
    await open(page, `n=${n}&view=try&seed=7`);
    for (const format of ["A4", "Letter"]) {
      expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
    }
  }
  const { from, to } = await readQuestion(page, 5);
  const [blank, solved] = [0, 1].map((sheet) => page.locator(".worksheet article").nth(sheet).locator("li").first());
  await expect(blank).toContainText(from);
  await expect(blank).not.toContainText(to);
  await expect(solved).toContainText(`the next bead is ${to}`);
});

test("shifting by hand shows the overlap and the place, and can be undone", async ({ page }) => {
  await open(page, "n=5&view=try&task=shift");
  for (const [name, outcome] of [
    ["SS₃", "23145"],
    ["SU₃", "12345"],
    ["MU₄", "43125"],
    ["MS₄", "12345"],
    ["MS₄", "34215"],
  ]) {
    await button(page, name).click();
    await expect(page.locator(".result")).toContainText(`to ${outcome}`);
  }
  await expect(page.locator(".result")).toContainText(
    "overlap of two letters. It is the 3rd of four beads in 1-ring 4, which is the 1st of three in 2-ring 2.",
  );
  await expect(page).toHaveURL(/bead=1&shift=MS4$/);
  await button(page, "Undo").click();
  await expect(page.locator(".rings .bead.current")).toHaveText("12345");
  await submit(page, "Start from", "54321");
  await expect(page.locator(".rings .bead.current")).toHaveText("43215");
});

test("building marks wasted letters and compares with the construction", async ({ page }) => {
  await open(page, "n=4&view=try&task=build");
  await page.keyboard.type("12344");
  await expect(page.locator(".wasted")).toHaveCount(1);
  await button(page, "Clear").click();
  for (const name of BEADS[4]) await button(page, name).click();
  await expect(page.locator(".result")).toContainText(
    "33 letters, 24 of 24 orderings, 6 wasted. You have them all, and no word is shorter",
  );
  await button(page, "Show the construction's word").click();
  await expect(page.locator(".rival .wasted")).toHaveCount(6);
  await button(page, "5").click();
  await expect(page.locator(".unsuited")).toContainText("3 or 4 symbols");
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [360, 740],
]) {
  test(`every task fits ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    for (const link of [
      "n=5&question=1",
      "n=5&question=3",
      "n=5&task=shift&shift=MU3",
      "n=4&task=build&letters=12341231423124312134213241321432",
    ]) {
      await edit(page, `view=try&${link}`);
      await expectTidy(page, link);
    }
  });
}
