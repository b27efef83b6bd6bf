// The page on paper.

import { SCREENS } from "./lesson.js";
import { edit, expect, open, sweepUnless, test } from "./page.js";
import { print } from "./paper.js";

const TALL = { format: "A4" };
const WIDE = { format: "Letter", landscape: true };

for (const [shape, paper] of Object.entries({ tall: TALL, wide: WIDE })) {
  test(`each lesson screen prints whole on one ${shape} sheet`, sweepUnless(paper === TALL), async ({ page }) => {
    await open(page);
    for (const link of [...SCREENS.map((screen) => `${screen.link}&step=99`), "n=5&bead=9"]) {
      await edit(page, link);
      expect.soft(await print(page, paper), link).toEqual({ sheets: 1, hasPicture: true, clipped: [] });
    }
  });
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
