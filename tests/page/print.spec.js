// The page on paper.

import { translations } from "../../scripts/lib/catalogue.js";
import { edit, expect, open, press, sweepUnless, test } from "./page.js";
import { print, sheetsIn } from "./paper.js";

const SLIDES = ["1&step=3", "name&step=3", "stuck&step=5", "proof&step=10", "moves", "open", "shorter&step=3"];

const TALL = { format: "A4" };
const WIDE = { format: "Letter", landscape: true };

for (const [shape, paper] of Object.entries({ tall: TALL, wide: WIDE })) {
  test(`a slide prints whole on one ${shape} sheet`, sweepUnless(paper === TALL), async ({ page }) => {
    await open(page);
    for (const link of [...SLIDES.map((place) => `view=learn&screen=${place}`), "n=5&bead=9"]) {
      await edit(page, link);
      expect.soft(await print(page, paper), link).toEqual({ sheets: 1, hasPicture: true, clipped: [] });
    }
  });
}

/** Letter is the shorter sheet, and translations are the longer text. */
const PRINTINGS = [["A4", "en"], ["Letter", "en"], ...translations().map(({ code }) => ["Letter", code])];

for (const [format, code] of PRINTINGS) {
  const name = `on ${format} in ${code}, notes take one sheet and a handout two, with its key apart and no colour`;
  test(name, sweepUnless(format === "Letter" && code === "en"), async ({ page }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await open(page, `view=learn&screen=lessons&lang=${code}`);
    const papers = await page.locator(".lessons li button").all();
    expect(papers).toHaveLength(18);
    for (const paper of papers) {
      const title = await paper.getAttribute("aria-label");
      await paper.click();
      const isHandout = await paper.evaluate((button) => button.nextElementSibling !== null);
      await expect(page.locator("dialog article")).toHaveClass(isHandout ? ["handout", "key"] : ["notes"]);
      await expect(page.locator("dialog .handout .solution")).toHaveCount(0);
      expect.soft(await page.evaluate(coloursOnPaper), title).toEqual([]);
      expect.soft(sheetsIn(await page.pdf({ format })), title).toBe(isHandout ? 2 : 1);
      await press(page, "Escape");
    }
  });
}

/** Runs in the browser, and gives whatever on a lesson's sheets is neither black, white nor grey. */
function coloursOnPaper() {
  const colours = [...document.querySelectorAll("dialog article, dialog article *")].flatMap((part) => {
    const { color, backgroundColor, fill, stroke } = getComputedStyle(part);
    return [color, backgroundColor, fill, stroke];
  });
  return [...new Set(colours)].filter((colour) => new Set(colour.match(/[\d.]+/g)?.slice(0, 3)).size > 1);
}

test.describe("with styles that spoil the paper", () => {
  test.use({ bypassCSP: true });

  test("a clipped picture is seen, though it takes no second sheet", async ({ page }) => {
    await open(page, "view=learn&screen=5&step=99");
    for (const fault of [
      ".stage { overflow: hidden !important } .pair { min-height: 300mm !important }",
      ".rings { overflow: hidden !important } .rings .drawing { translate: 30% }",
      ".rings { height: 0 !important; min-height: 0 !important; flex: none !important }",
    ]) {
      const style = await page.addStyleTag({ content: `@media print { ${fault} }` });
      const { sheets, clipped } = await print(page, TALL);
      expect(sheets, fault).toBe(1);
      expect(clipped.join(), fault).toContain("the picture");
      await style.evaluate((element) => element.remove());
    }
  });
});

test("on paper, the rings lie within the sheet", async ({ page }) => {
  await page.setViewportSize({ width: 680, height: 1016 });
  await page.emulateMedia({ media: "print" });
  await open(page, "view=learn&screen=5&step=99");
  const { y, height } = await page.locator(".rings").boundingBox();
  const sheet = await page.locator("body").boundingBox();
  expect(y + height).toBeLessThan(sheet.height);
  expect(height).toBeGreaterThan(200);
});
