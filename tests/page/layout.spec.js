import { button, edit, expect, expectBead, expectTidy, open, SWEEP, sweepUnless, test, texts } from "./page.js";

const MOMENTS = [
  "4&bead=1",
  "4&bead=4&phase=overlap",
  "4&bead=6",
  "5&bead=1",
  "5&bead=2",
  "5&bead=9&phase=pick",
  "5&bead=13&phase=shift",
  "5&bead=13",
  "5&bead=21",
  "5&bead=24",
];

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [1920, 1080],
  [1366, 640],
]) {
  test(`n = 4 and 5 fit ${width} × ${height}`, sweepUnless(width === 1280), async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    for (const moment of MOMENTS) {
      await edit(page, `n=${moment}`);
      await expectTidy(page, moment);
      await expect(page.locator(".rings .bead text")).toHaveCount(moment.startsWith("4") ? 6 : 24);
    }
    const { width: used, y, height: high } = await page.locator(".transport").boundingBox();
    expect([used / width > 0.97, (y + high) / height > 0.97]).toEqual([true, true]);
  });
}

test("presenting at 1920 × 1080 has large letters and sentences", SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page);
  for (const moment of MOMENTS) {
    await edit(page, `n=${moment}&present=1`);
    await expectTidy(page, moment);
    expect(
      (await texts(page)).filter(({ letters, inRings, size }) => letters && size < (inRings ? 27 : 32)).slice(0, 1),
      moment,
    ).toEqual([]);
    expect(
      await page.locator(".sentence").evaluate((p) => Number.parseFloat(getComputedStyle(p).fontSize)),
    ).toBeGreaterThanOrEqual(24);
  }
});

test("on a projector the algorithm has letters of 20 px, and is whole", async ({ page }) => {
  await open(page, "n=5&bead=13&present=1");
  await button(page, "Algorithm").click();
  await expect(page.locator(".algorithm li")).toHaveCount(7);
  const { size, hidden } = await page.locator(".algorithm").evaluate((algorithm) => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = algorithm.parentElement;
    const size = Number.parseFloat(getComputedStyle(algorithm).fontSize);
    return { size, hidden: [scrollWidth - clientWidth, scrollHeight - clientHeight] };
  });
  expect(size).toBeGreaterThanOrEqual(20);
  expect(hidden).toEqual([0, 0]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("it fits the width and works by touch", async ({ page }) => {
    await open(page);
    for (const moment of [...MOMENTS, "20&bead=100000000000000001", "5&bead=1"]) {
      await edit(page, `n=${moment}`);
      await expectTidy(page, moment);
    }
    await button(page, "Next bead").tap();
    await expectBead(page, "23415");
    await button(page, "Zoom out").tap();
    await page.locator('[data-bead="17"]').tap();
    await expectBead(page, "13245");
    await button(page, "Zoom in").tap();
    await button(page, "Zoom in").tap();
    await expect(page.locator(".rings .bead.current")).toHaveText("13245");
  });
});

test.describe("on a short phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, contextOptions: { reducedMotion: "reduce" } });

  test("n = 5 shows the current 2-ring with its names, and a sign of the whole", async ({ page }) => {
    const named = page.locator("[data-bead]", { hasText: /[\d?]/ });
    await open(page);
    for (const [link, current] of [
      ["n=5&bead=12", "43125"],
      ["n=5&bead=13&phase=mirror", "43125"],
      ["n=5&bead=13&phase=overlap", "21345"],
      ["n=5&bead=13", "21345"],
      ["view=learn&screen=twice", "43125"],
      ["view=learn&screen=rule", "21345"],
    ]) {
      await edit(page, link);
      await expect(named, link).toHaveCount(12);
      await expect(page.locator(".rings .bead.current"), link).toHaveText(current);
      await expect(page.locator(".rings .sign"), link).toBeVisible();
      await expectTidy(page, link);
    }
  });
});
