// A teacher presents the whole class with a clicker, from a plan that is in the page.

import { SCREENS } from "./lesson.js";
import { button, editBadly, expect, fromMenu, nextFrame, open, press, SWEEP, sweepUnless, test } from "./page.js";
import { sheetsIn } from "./paper.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** Where the class is, as the page's title and its words tell it. */
async function placeIn(page) {
  await nextFrame(page);
  const words = await page.locator("#lesson-title, .doing, .so-far, .watch .sentence, dialog h2").allTextContents();
  return `${await page.title()}: ${words.join(" ").replaceAll(/\s+/g, " ")}`;
}

/** Presses one key until it changes nothing, and gives each place on the way. */
async function run(page, key) {
  const places = [await placeIn(page)];
  for (;;) {
    await press(page, key);
    const place = await placeIn(page);
    if (place === places.at(-1)) return places;
    places.push(place);
  }
}

const withoutRepeats = (list) => list.filter((each, i) => each !== list[i - 1]);

for (const [forward, back] of [
  ["PageDown", "PageUp"],
  ["ArrowRight", "ArrowLeft"],
  ["ArrowDown", "ArrowUp"],
]) {
  test(
    `${forward} runs the whole class, and ${back} undoes each press`,
    sweepUnless(forward === "PageDown"),
    async ({ page }) => {
      await open(page);
      await fromMenu(page, "Teacher's plan");
      await button(page, "Present the class from its start").click();
      const places = await run(page, forward);
      expect(withoutRepeats(places.map((place) => place.split(" ")[0]))).toEqual(["Learn", "Watch", "Try", "Learn"]);
      for (const { title, presses } of SCREENS) {
        expect(places.filter((place) => place.includes(`Beadwork: ${title} `))).toHaveLength(presses + 1);
      }
      expect(places.filter((place) => place.includes("How many rings close at"))).toHaveLength(3);
      expect(places.filter((place) => place.includes("Why this step?"))).toHaveLength(1);
      const quiz = places.filter((place) => /Question \d of 9/.test(place));
      expect(quiz.map((place) => place.includes("the next bead is"))).toEqual(Array(9).fill([false, true]).flat());
      expect((await run(page, back)).reverse()).toEqual(places);
      await expect(button(page, "Stop presenting")).toBeVisible();
    },
  );
}

test("the clicker goes on after the mouse has used a slider, a field or Why?", async ({ page }) => {
  await open(page, "view=learn&screen=9&present=1");
  await page.getByRole("slider").focus();
  await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
  await expect(page.locator("#lesson-title")).toHaveText("Is it the shortest?");
  await open(page, "n=5&view=try&seed=7&question=3&class=1&present=1");
  for (const key of ["ArrowDown", "ArrowRight"]) {
    await page.getByLabel("Or type it").click();
    await press(page, key);
    await expect(page.locator(".feedback")).toContainText("the next bead is");
    await press(page, "PageUp");
  }
  await open(page, "n=5&bead=5&class=1&present=1");
  await button(page, "Why?").click();
  await press(page, "PageDown");
  await expect(page.locator("dialog")).toBeHidden();
  await expect(page).toHaveURL(/bead=8/);
});

test("each part of the plan opens its place, and Present stays on", async ({ page }) => {
  await open(page, "present=1");
  const parts = page.locator("dialog tbody button");
  const places = new Set();
  for (let part = 0; part < 10; part++) {
    await fromMenu(page, "Teacher's plan");
    await expect(parts).toHaveCount(10);
    await expect(page.locator("dialog tbody tr").last()).toContainText("–45");
    await parts.nth(part).click();
    await expect(page.locator("dialog[open], .notice")).toHaveCount(0);
    await expect(button(page, "Stop presenting")).toBeVisible();
    places.add(await placeIn(page));
  }
  expect(places.size).toBe(10);
});

test("the plan prints alone, on one sheet, from any tab", SWEEP, async ({ page }) => {
  for (const view of ["watch", "learn", "try", "compare"]) {
    await open(page, `view=${view}`);
    await fromMenu(page, "Teacher's plan");
    for (const format of ["A4", "Letter"]) {
      expect(sheetsIn(await page.pdf({ format })), view).toBe(1);
    }
    await page.emulateMedia({ media: "print" });
    await expect(page.locator("main")).toBeHidden();
    await expect(page.getByText("Nothing to remember")).toBeVisible();
    await page.emulateMedia({ media: null });
  }
});

test("the class gets the questions of the worksheet that was last open", async ({ page }) => {
  await open(page, "n=5&view=try&seed=7");
  await editBadly(page, "n=5&view=try&seed=8&question=99");
  await fromMenu(page, "Teacher's plan");
  await button(page.locator("dialog"), "Predict").click();
  await expect(page).toHaveURL(/seed=7&class=1/);
});
