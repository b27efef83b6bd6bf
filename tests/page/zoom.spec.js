// Zooming the browser in makes the window smaller, in the page's own pixels.

import { edit, expect, expectTidy, nextFrame, open, SWEEP, test } from "./page.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const ZOOMS = [1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];

const LINKS = [
  "n=3",
  "n=5&bead=13&phase=overlap&present=1",
  "view=learn&screen=1",
  "view=learn&screen=stuck&step=5",
  "n=5&view=try&question=3",
  "n=5&view=try&question=3&present=1",
  "view=try&task=build&letters=123",
  "n=5&view=compare&part=recursive",
];

/** Runs in the browser. Gives the size of each piece of running text, and the pictures that have no room. */
function look() {
  const sizes = {};
  for (const element of document.querySelectorAll("h2, p, button, label, .sentence *")) {
    if (!element.checkVisibility() || element.closest(".unseen, .scene")) continue;
    sizes[`${element.tagName} ${element.textContent.trim()}`] ??= Number.parseFloat(getComputedStyle(element).fontSize);
  }
  const pictures = [...document.querySelectorAll("bead-picture")].filter((each) => each.checkVisibility());
  return { sizes, blank: pictures.filter((each) => Math.min(each.offsetWidth, each.offsetHeight) < 30).length };
}

for (const [width, height] of [
  [1366, 625],
  [1920, 950],
  [1024, 768],
]) {
  test(
    `zooming ${width} × ${height} to 400% shrinks no running text, and blanks no picture`,
    SWEEP,
    async ({ page }) => {
      await open(page);
      for (const link of LINKS) {
        await edit(page, link);
        const largest = {};
        for (const zoom of ZOOMS) {
          await page.setViewportSize({ width: Math.round(width / zoom), height: Math.round(height / zoom) });
          await nextFrame(page);
          const { sizes, blank } = await page.evaluate(look);
          const shrunk = Object.keys(sizes).filter((text) => sizes[text] * zoom < 0.99 * largest[text]);
          expect.soft({ shrunk, blank }, `${link} at ${zoom}`).toEqual({ shrunk: [], blank: 0 });
          for (const [text, size] of Object.entries(sizes)) largest[text] = Math.max(largest[text] ?? 0, size * zoom);
        }
      }
    },
  );
}

test("the smallest phones need no scrolling, and have their pictures", async ({ page }) => {
  await open(page);
  for (const [width, height, links] of [
    [320, 568, ["n=4", "n=5&bead=9", "view=learn", "n=3"]],
    [640, 360, ["n=4", "view=learn", "n=3"]],
  ]) {
    await page.setViewportSize({ width, height });
    for (const link of links) {
      await edit(page, link);
      await expectTidy(page, `${link} in ${width} × ${height}`);
    }
  }
});
