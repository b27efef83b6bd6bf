// There is one route through the lessons, whatever presses it, and the list tells of it truly.

import { slide, slideNow, walk } from "./lesson.js";
import { button, edit, expect, fromMenu, open, press, SWEEP, submit, test } from "./page.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const withoutRepeats = (list) => list.filter((each, i) => each !== list[i - 1]);

const minutesOf = ({ task, text }) => (task ? task + 1 : text.includes("?") ? 1 : 0.5);

test("Page Down runs from lesson 1 to the end of lesson 8, in the minutes that the list gives", async ({ page }) => {
  await open(page, "view=learn&screen=lessons");
  const listed = await page
    .locator("a[data-lesson]")
    .evaluateAll((links) => links.map(({ dataset }) => ({ ...dataset })));
  await page.locator('a[data-lesson="demo"]').click();
  const demonstration = await walk(page);
  await button(page, "Lessons").click();
  await page.locator('a[data-lesson="1"]').click();
  const slides = [...demonstration, ...(await walk(page))];

  const lessons = withoutRepeats(slides.map(({ lesson }) => lesson));
  expect(lessons).toEqual(["demo", ..."12345678"]);
  const reckoned = lessons.map((lesson) => {
    const own = slides.filter((each) => each.lesson === lesson);
    expect(own.map(({ progress }) => progress)).toEqual(own.map((_, i) => `Slide ${i + 1} of ${own.length}`));
    return { lesson, minutes: String(Math.ceil(own.reduce((sum, each) => sum + minutesOf(each), 0))) };
  });
  expect(listed).toEqual(reckoned);
  expect(withoutRepeats(slides.map(({ tab }) => tab))).toEqual(["Learn", "Watch", "Try", "Learn"]);
});

const clicking = (name) => (page) => button(page, name).click({ force: true });
const pressing = (key) => (page) => press(page, key);

for (const [how, flags, forward, back] of [
  ["the buttons", "", clicking("Next"), clicking("Back")],
  ["the arrows, while presenting,", "&present=1", pressing("ArrowRight"), pressing("ArrowUp")],
]) {
  test(`${how} go through Watch and Predict as Page Down does, and back again`, async ({ page }) => {
    const isOver = ({ lesson }) => lesson !== "7";
    await open(page, `view=learn&screen=memory${flags}`);
    const byClicker = await walk(page, { isOver });
    await open(page, `view=learn&screen=memory${flags}`);
    expect(await walk(page, { go: () => forward(page), isOver })).toEqual(byClicker);
    await back(page);
    expect(await walk(page, { go: () => back(page), isOver })).toEqual(byClicker.toReversed());
  });
}

test("each slide of lesson 7 has a link to share, and a reload finds it again", SWEEP, async ({ page, browser }) => {
  const student = await browser.newPage({ reducedMotion: "reduce" });
  await open(page, "view=learn&screen=memory");
  await open(student);
  async function visit(what, now) {
    await fromMenu(page, "Share");
    const link = await page.getByLabel("Link", { exact: true }).inputValue();
    await edit(student, link.split("#")[1]);
    expect(await slideNow(student), what).toEqual(now);
    await page.reload();
    await expect(slide(page)).toBeVisible();
    expect(await slideNow(page), what).toEqual(now);
  }
  await walk(page, { visit, isOver: ({ lesson }) => lesson !== "7" });
  await student.close();
});

test("the clicker passes the aside by, and the aside leads on to lesson 7", async ({ page }) => {
  await open(page, "view=learn&screen=rule&step=2");
  await press(page, "PageDown");
  await expect(slide(page)).toHaveAttribute("data-lesson", "7");
  await edit(page, "view=learn&screen=long&step=2");
  await press(page, "PageDown");
  await expect(page).toHaveURL(/screen=memory$/);
  await edit(page, "view=learn&screen=9&step=20");
  await press(page, "PageDown");
  await expect(page).toHaveURL(/screen=fold$/);
});

test("a link with class=1 that is between two slides shows its own tab, and joins the route", async ({ page }) => {
  await open(page, "n=5&bead=9&class=1");
  await expect(button(page, "Play")).toBeVisible();
  await press(page, "PageDown");
  await expect(slide(page)).toContainText("We are at 43125");
  await expect(page.getByTestId("current-bead")).toHaveText("431254312");

  await edit(page, "n=5&view=try&seed=7&question=9&class=1");
  await press(page, "PageDown");
  await expect(page.locator(".feedback")).toContainText("the next bead is 23145");
  await expect(button(page, "Finish")).toBeVisible();
  await press(page, "PageDown", "PageDown");
  await expect(page).toHaveURL(/view=learn&screen=machine$/);
});

test("a student answers Predict's questions on the slide, with a hint and a second try", async ({ page }) => {
  await open(page, "view=learn&screen=predict&step=5");
  await expect(slide(page)).toContainText("We are at 42135");
  await submit(page, "Or type it", "13425");
  await expect(page.locator(".hinting")).toContainText("shifted but not mirrored");
  const [rings, hint] = await Promise.all([".rings", ".hinting"].map((part) => page.locator(part).boundingBox()));
  expect(hint.x).toBeGreaterThanOrEqual(rings.x + rings.width);
  await expect(page.getByTestId("announcement")).toContainText("Try once more");
  await submit(page, "Or type it", "13245");
  await expect(page.locator(".controls")).toHaveText("Right!");
  await expect(page.locator(".controls .verdict")).toBeFocused();
  await expect(slide(page)).toContainText("The next bead is 13245");
  await button(page, "Back").click();
  await expect(page.getByLabel("Or type it")).toHaveValue("42135");
});

test("the Watch tab's own button shows it where the lesson was, and Learn goes back to the slide", async ({ page }) => {
  await open(page, "view=learn&screen=watch&step=3");
  await button(page, "Watch").click();
  await expect(page).toHaveURL(/#n=5&bead=4$/);
  await expect(button(page, "Play")).toBeVisible();
  await page.goBack();
  await expect(slide(page)).toContainText("We are at 41235");
  await page.goForward();
  await button(page, "Learn").click();
  await expect(slide(page)).toContainText("We are at 41235");
});

test("the list is one click from a slide, keeps Present on, and leads back", async ({ page }) => {
  await open(page, "view=learn&screen=watch&step=3&present=1");
  await button(page, "Lessons").click();
  await expect(page).toHaveURL(/view=learn&screen=lessons&present=1$/);
  await button(page, "Back to the slide").click();
  await expect(slide(page)).toContainText("We are at 41235");
  await fromMenu(page, "Lessons");
  await page.getByRole("link", { name: "4. Nobody can do better" }).click();
  await expect(page).toHaveURL(/screen=nine&present=1$/);
});

test("class=1 means nothing on a tab that no lesson runs through", async ({ page }) => {
  await open(page, "view=compare&part=graph&class=1");
  await press(page, "PageDown");
  await expect(page).toHaveURL(/part=graph&step=2$/);
});
