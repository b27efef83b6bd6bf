import { ADDRESS, button, edit, editBadly, expect, expectBead, open, press, submit, test } from "./page.js";

test("a bad link names its cause, and the last good state stays", async ({ page }) => {
  await open(page, "n=5&bead=9");
  for (const [link, cause] of [
    ["n=0", "from 1 to 20, not “0”"],
    ["n=21", "not “21”"],
    ["n=4.5", "not “4.5”"],
    ["n=abc", "not “abc”"],
    ["symbols=ABCA", "has A twice"],
    ["n=4&bead=7", "bead must be a whole number from 1 to 6"],
    ["n=4&symbols=ABC", "says n=4 but lists 3"],
    ["symbols=%F0%9F", "broken % code"],
    ["n=4&bed=2", "“bed” is not one of its settings"],
    ["n=4&phase=spin", "phase must be one of pick"],
    ["n=4&find=1231", "has 1 twice"],
    ["view=<img src=x>", "not “<img src=x>”"],
  ]) {
    await editBadly(page, link);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expectBead(page, "31245");
  }
  await edit(page, "n=4&bead=2&phase=2");
  await expect(page).toHaveURL(/#n=4&bead=2&phase=mirror$/);
});

test("the chooser refuses clearly and keeps what was typed", async ({ page }) => {
  await open(page, "n=5&bead=9");
  await button(page, /More symbols, or your own/).click();
  await submit(page, "Number of symbols", "4.5");
  await expect(page.getByRole("alert")).toContainText("not “4.5”");
  await expect(page.getByRole("textbox", { name: "Number of symbols" })).toHaveValue("4.5");
  await expectBead(page, "31245");
  await submit(page, "Your own symbols", "x, y z");
  await expectBead(page, "xyz");
});

test("odd symbols show as typed and survive a link, with no new history", async ({ page }) => {
  await open(page);
  const entries = await page.evaluate(() => history.length);
  await button(page, /More symbols, or your own/).click();
  await submit(page, "Your own symbols", '<&"#👩‍👩‍👧');
  await press(page, "ArrowRight");
  await expect(page).toHaveURL(/symbols=.*bead=2$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(page.getByTestId("current-bead")).toHaveText('&"#<👩‍👩‍👧&"#<');
});

test("a browser with no WebAssembly gets a sentence", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(ADDRESS);
  await expect(page.locator("body")).toContainText("This browser cannot run");
});
