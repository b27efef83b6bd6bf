import { button, edit, expect, expectTidy, fromMenu, open, press, settled, test, texts } from "./page.js";

const result = (page) => page.locator(".result");

/** For each screen: its title, the presses of a clicker that finish it, and what it then says. */
const LESSON = [
  ["The puzzle", 9, "9 letters, 6 of 6 orderings, 1 wasted. You have them all, and no word is shorter"],
  ["A bead", 3, "4123 makes 4"],
  ["Overlap", 2, "the most is n−2 = 2"],
  ["A 1-ring", 4, "Back at 12345 after 4 shifts"],
  ["Rings of rings", 3, "There is just one: the whole word"],
  ["The forgotten bead", 5, "23145 again, in one move"],
  ["The whole algorithm", 5, "The word has 33 letters. The memory is still 6 numbers"],
  ["A palindrome", 3, "3124312 meets 2134213"],
  ["How long is it?", 3, "= 4,037,913"],
  ["Is it the shortest?", 3, "93,928,268,313 letters"],
];

test("a clicker alone runs the whole lesson, and each moment has a link", async ({ page, context }) => {
  await open(page, "view=learn");
  const student = await context.newPage();
  for (const [i, [title, presses, outcome]] of LESSON.entries()) {
    await expect(page.locator("#lesson-title")).toHaveText(title);
    await press(page, ...Array(presses).fill("PageDown"));
    await expect(result(page)).toContainText(outcome);
    await fromMenu(page, "Share");
    const link = await page.getByLabel("Link", { exact: true }).inputValue();
    expect(link).toContain(`screen=${i + 1}`);
    await open(student, link.split("#")[1]);
    await expect(result(student)).toContainText(outcome);
    await press(page, "Escape", "PageDown");
  }
  await press(page, "PageUp", "PageUp", "PageUp", "PageUp");
  await expect(page.locator("#lesson-title")).toHaveText("How long is it?");
});

test("the lesson's own controls work by keyboard", async ({ page }) => {
  await open(page, "view=learn");
  await page.keyboard.type("1231321");
  await press(page, "Backspace");
  await expect(result(page)).toHaveText("6 letters, 3 of 6 orderings, 1 wasted.");
  await press(page, "PageDown");
  await button(page, "Slide the window").press("Enter");
  await expect(result(page)).toContainText("2341");
  await press(page, "End", "ArrowLeft");
  await page.getByRole("slider").press("End");
  await expect(result(page)).toContainText("2,561,327,494,111,820,313");
  await expect(page.locator(".sum tr")).toHaveCount(20);
});

const ENDS = [
  "letters=12312132",
  "step=4",
  "step=3",
  "step=5",
  "step=2",
  "step=6",
  "step=4",
  "step=2",
  "step=20",
  "step=14",
];

for (const [width, height, flags] of [
  [1280, 720, ""],
  [1024, 768, ""],
  [1920, 1080, "&present=1"],
  [360, 740, ""],
]) {
  test(`every screen fits ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    for (const [i, end] of ENDS.entries()) {
      for (const link of [`view=learn&screen=${i + 1}${flags}`, `view=learn&screen=${i + 1}&${end}${flags}`]) {
        await edit(page, link);
        await settled(page);
        await expectTidy(page, link);
        if (flags)
          expect
            .soft(
              (await texts(page))
                .filter(({ letters, inRings, size }) => letters && size < (inRings ? 27 : 32))
                .slice(0, 1),
              link,
            )
            .toEqual([]);
      }
    }
  });
}
