// The page with forced colours, and under Dark Reader.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PNG } from "pngjs";
import { button, expect, nextFrame, open, test } from "./page.js";

/** The colour on the screen at some share of the way across an element, halfway down it. */
async function colourAt(locator, share) {
  const { data, width, height } = PNG.sync.read(await locator.screenshot());
  const start = 4 * (Math.floor(height / 2) * width + Math.floor(share * width));
  return data.subarray(start, start + 3).join();
}

for (const colorScheme of ["light", "dark"]) {
  test(`with ${colorScheme} forced colours, the scrubber's track and the current phase show`, async ({ page }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    await open(page, "n=4&bead=3&phase=shift");
    const ground = await colourAt(page.locator("body"), 0);
    const scrubber = page.locator(".scrubber");
    const track = [await colourAt(scrubber, 0.1), await colourAt(scrubber, 0.9)];
    expect(new Set([ground, ...track]).size).toBe(3);
    const phases = page.locator(".phases");
    expect(await colourAt(button(phases, "Shift"), 0.08)).not.toBe(await colourAt(button(phases, "Write"), 0.08));
  });
}

test.describe("under Dark Reader", () => {
  // An extension is not bound by the page's security policy.
  test.use({ bypassCSP: true });

  test("the letters keep their colours", async ({ page }) => {
    await open(page, "n=4&bead=3");
    const colours = () =>
      page.evaluate(() =>
        [...document.querySelectorAll("svg text, svg rect, .tinted > span")].map((element) => {
          const { fill, color, backgroundColor } = getComputedStyle(element);
          return [fill, color, backgroundColor];
        }),
      );
    const own = await colours();
    await page.addScriptTag({ content: readFileSync(createRequire(import.meta.url).resolve("darkreader"), "utf8") });
    await page.evaluate(() => window.DarkReader.enable({}));
    await nextFrame(page);
    expect(await colours()).toEqual(own);
  });
});
