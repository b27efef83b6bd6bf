// Steering a word over the map, in Build.

import { readFileSync } from "node:fs";
import { button, edit, editBadly, expect, open, press, test, wordOf } from "./page.js";

const BUILD = "view=try&task=build";
const STUCK = "12341231423124312";

const built = (page) => page.getByTestId("built-word");
const ordering = (page, name) => page.locator(`[data-ordering="${name}"]`);

test("Page Down takes the first offer, which writes the construction's word, and Page Up takes it back", async ({
  page,
}) => {
  await open(page, `n=4&${BUILD}`);
  await press(page, ...Array(25).fill("PageDown"));
  await expect(built(page)).toHaveText(wordOf(4));
  await expect(page.locator(".result")).toContainText("exactly the construction's word");
  await expect(page.getByTestId("map")).toHaveCount(2);
  await expect(page.locator(".rivals h2")).toHaveText(["Your word: 33 letters", "The construction: 33 letters"]);
  await press(page, ...Array(12).fill("PageUp"));
  await expect(page).toHaveURL(new RegExp(`letters=${STUCK}$`));
});

test("an offer, a click on the map and a typed letter are each one choice, which is said and undone", async ({
  page,
}) => {
  await open(page, `${BUILD}&letters=${STUCK}`);
  await expect(page.locator("[data-offer]")).toHaveCount(3);
  await button(page, "2143: 3 letters, 2\u00a0wasted").click();
  await expect(page.getByTestId("announcement")).toContainText(
    /ends in \W?2143\W? 20 letters|2143.*20 letters, 13 of 24/,
  );
  await expect(page.locator("[data-offer]")).toBeFocused();
  await ordering(page, "3124").click();
  await expect(ordering(page, "3124")).toHaveAttribute("data-visits", "2");
  await page.keyboard.type("4x");
  await expect(page.getByRole("alert")).toContainText(/x.? is not a symbol/);
  await expect(built(page)).toHaveText(`${STUCK}1431244`);
  for (const rest of ["143124", "143", ""]) {
    await button(page, "Undo").click();
    await expect(built(page)).toHaveText(STUCK + rest);
  }
  await editBadly(page, `${BUILD}&letters=12734`);
  await expect(page.locator(".notice")).toContainText(/"\W?7\W?" is not a symbol/);
  await expect(built(page)).toHaveText(STUCK);
});

test("five symbols take two dozen presses, and another word of 153 letters is a find", async ({ page }) => {
  await open(page, `n=5&${BUILD}`);
  await button(page, "Finish the bead").focus();
  await press(page, ...Array(24).fill("Enter"));
  await expect(built(page)).toHaveText(wordOf(5));
  await expect(page.locator(".result")).toBeFocused();
  await edit(page, "view=check");
  await button(page, /Chaffin/).click();
  await edit(page, `n=5&${BUILD}&letters=${await page.locator("#word").inputValue()}`);
  await expect(page.locator(".result")).toContainText(/153 letters.*A real find.*Ben Chaffin found all eight in 2014/);
});

test("pointing at a wasted letter lights its stretch, and pointing at an ordering lights its letters", async ({
  page,
}) => {
  await open(page, `${BUILD}&letters=${STUCK}`);
  await page.locator(".traced .wasted").first().hover();
  await expect(page.locator(".map .stretch.lit .dots")).toHaveCount(1);
  await ordering(page, "3142").hover();
  await expect(page.locator(".traced .lit")).toHaveText([..."3142"]);
});

test("from the keyboard, a dot gets its name and can be chosen, and the missing orderings are listed", async ({
  page,
}) => {
  await open(page, `symbols=abcde&${BUILD}&letters=abcde`);
  await page.locator(".map").focus();
  await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
  await expect(page.locator(".map .flagged.singled")).toContainText("cdeab");
  await expect(page.locator(".map [aria-live]")).toContainText("is not in the word");
  await press(page, "Enter");
  await expect(built(page)).toHaveText("abcdeab");
  await page.getByText("Missing orderings: 117").click();
  await expect(page.locator(".missing-list")).toContainText("deabc, eabcd");
});

test("the map saves as SVG and as PNG, with the user's symbols as text", async ({ page }) => {
  await open(page, `symbols=${encodeURIComponent("<&>")}&${BUILD}&letters=${encodeURIComponent("<&><<")}`);
  await button(page, "Save picture…").click();
  const saved = {};
  for (const format of ["SVG", "PNG"]) {
    const download = page.waitForEvent("download");
    await button(page, `The map as ${format}`).click();
    saved[format] = readFileSync(await (await download).path(), "latin1");
  }
  expect(saved.SVG).toContain(">&lt;&amp;&gt;</text>");
  expect(saved.SVG).toContain("Wasted letters: 1");
  expect(saved.PNG.slice(1, 4)).toBe("PNG");
});
