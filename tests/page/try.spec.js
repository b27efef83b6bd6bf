import {
  BEADS,
  button,
  edit,
  expect,
  expectTidy,
  hurryClock,
  open,
  overlapOf,
  press,
  SWEEP,
  settled,
  submit,
  sweepUnless,
  test,
  unfold,
} from "./page.js";
import { sheetsIn } from "./paper.js";

const verdict = (page) => page.locator(".feedback .verdict");

/** Works out the answers to the question on screen from the reference beads. */
async function readQuestion(page, n) {
  const from = await page.locator("#given .letters").textContent();
  const to = BEADS[n][BEADS[n].indexOf(from) + 1];
  const overlap = overlapOf(unfold(from), unfold(to)).length;
  return { asks: await page.locator("#question").textContent(), from, to, overlap, level: n - 2 - overlap };
}

/** Answers the question on screen: rightly with a slip of 0, and in different wrong ways with 1 and 2. */
async function answer(page, slip) {
  const { asks, to, overlap, level } = await readQuestion(page, 5);
  const names = [to, to.slice(1) + to[0], [...to].reverse().join("")];
  if (asks.includes("next bead?")) return submit(page, "Or type it", names[slip]);
  const choices = page.locator(".answers button");
  const right = asks.includes("largest ring") ? level : overlap - 1;
  await choices.nth((right + slip) % (await choices.count())).press("Enter");
}

for (const [slips, score, judgement] of [
  [[0], "Your score: 9 of 9", /right/],
  [[1, 0], "Your score: 0 of 9 You got nine more at the second try", /right/],
  [[1, 2], "Your score: 0 of 9 1 ✗", /wrong/],
]) {
  test(
    `answers that slip by ${slips.join(" and then ")} get their score`,
    sweepUnless(slips.length === 1),
    async ({ page }) => {
      await hurryClock(page);
      await open(page, "n=5&view=try&seed=7");
      for (let i = 1; i <= 9; i++) {
        await expect(page.locator("#question")).toContainText(`Question ${i} of 9`);
        const { to } = await readQuestion(page, 5);
        for (const [tries, slip] of slips.entries()) {
          await expect(page.locator(".hinting")).toHaveCount(tries);
          await expect(page.locator(".rings")).not.toContainText(to);
          await answer(page, slip);
        }
        await expect(verdict(page)).toHaveClass(judgement);
        await expect(verdict(page)).toContainText(`the next bead is ${to}`);
        await press(page, "Tab", "Enter");
      }
      await expect(page.locator(".question")).toContainText(score);
      await button(page, "Same questions again").click();
      await expect(page.locator(".answers button")).toHaveCount(4);
    },
  );
}

test(
  "the offered sets have five symbols, every level, no bead twice, and no answer in sight early",
  SWEEP,
  async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page);
    await button(page, "Try").click();
    const seeds = new Set();
    for (let set = 0; set < 3; set++) {
      const questions = [];
      const seen = new Set();
      for (let i = 1; i <= 9; i++) {
        await expect(page.locator("#question")).toContainText(`Question ${i} of 9`);
        const question = await readQuestion(page, 5);
        questions.push(question);
        if (question.asks.includes("next bead?")) expect(seen).not.toContain(question.to);
        await press(page, "PageDown");
        await expect(verdict(page)).toBeVisible();
        for (const name of await page.locator(".rings .bead").allTextContents()) seen.add(name.trim());
        await press(page, "PageDown");
      }
      expect(new Set(questions.map(({ from }) => from)).size).toBe(9);
      expect(new Set(questions.map(({ level }) => level))).toEqual(new Set([0, 1, 2]));
      seeds.add(await page.getByText(/^Question set/).textContent());
      await button(page, "New questions").click();
    }
    expect(seeds.size).toBeGreaterThan(1);
    await button(page, "Watch").click();
    await expect(page).toHaveURL(/#n=4&bead=1$/);
  },
);

/** Opens a question about the next bead in which a ring closes. */
async function openCrossing(page) {
  await open(page);
  for (let seed = 1; ; seed++) {
    await edit(page, `n=4&view=try&seed=${seed}&question=3`);
    if ((await readQuestion(page, 4)).from === "3124") return;
  }
}

test("tiles move by keys, by two clicks and by dragging, and a slip is named", async ({ page }) => {
  await hurryClock(page);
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
  await expect(page.locator(".hinting")).toHaveText("Nearly: shifted but not mirrored. Try once more.");
  await submit(page, "Or type it", "2134");
  await expect(verdict(page)).toContainText("Right!");
  await settled(page);
  await expect(page.locator(".rings .bead.current")).toHaveText("2134");
});

test("the worksheet is two pages, with the same questions and their answers", async ({ page }) => {
  for (const n of [3, 4, 6, 5]) {
    await open(page, `n=${n}&view=try&seed=7`);
    for (const format of ["A4", "Letter"]) {
      expect(sheetsIn(await page.pdf({ format }))).toBe(2);
    }
  }
  const { from, to } = await readQuestion(page, 5);
  const [blank, solved] = [0, 1].map((sheet) => page.locator(".worksheet article").nth(sheet).locator("li").first());
  await expect(blank).toContainText(from);
  await expect(blank).not.toContainText(to);
  await expect(solved).toContainText(`the next bead is ${to}`);
});

test("shifting by hand names each move in words, shows its overlap, and can be undone", async ({ page }) => {
  await hurryClock(page);
  await open(page, "n=5&view=try&task=shift");
  for (const [kind, move, outcome] of [
    ["Straight-shifts", "Move first to 3rd SS₃", "to 23145"],
    ["Straight-unshifts", "Move 3rd to first SU₃", "to 12345"],
    ["Mirror-unshifts", "Mirror two back MU₄", "to 43125"],
    ["Mirror-shifts", "Mirror two letters MS₄", "to 12345"],
    ["Mirror-shifts", "Mirror two letters MS₄", "to 34215, with an overlap of two"],
  ]) {
    await page.getByLabel("Kind of move").selectOption(kind);
    await button(page, move).click();
    await expect(page.locator(".result")).toContainText(outcome);
  }
  await expect(page).toHaveURL(/bead=1&shift=MS4$/);
  await button(page, "Undo").click();
  await expect(page.locator(".rings .bead.current")).toHaveText("12345");
  await submit(page, "Start from", "54321");
  await expect(page.locator(".rings .bead.current")).toHaveText("43215");
});

test("a target is reached in the fewest moves, or in more", async ({ page }) => {
  await hurryClock(page);
  await open(page, "n=5&view=try&task=shift");
  const goal = page.locator(".goal");
  await expect(goal).toHaveText("Get from 12345 to 34125 in two moves.");
  for (const [moves, outcome] of [
    [2, "Two moves, and it cannot be done in fewer"],
    [6, "in 6 moves. Can you do it in two?"],
  ]) {
    await button(page, "Start again").dispatchEvent("click");
    for (let move = 0; move < moves; move++) await button(page, /^Move one letter/).click();
    await expect(goal).toContainText(outcome);
  }
  await button(page, "New target").click();
  await expect(goal).toHaveText(/^Get from 34125 to \d{5} in three moves/);
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [360, 740],
  [320, 568],
]) {
  test(`every task fits ${width} × ${height}`, sweepUnless(width === 1280), async ({ page }) => {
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
