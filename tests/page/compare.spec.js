import { button, edit, expect, expectTidy, open, press, test } from "./page.js";

const row = (page, name) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });

test("every method that can run for n = 4 makes a valid word of 33 letters", async ({ page }) => {
  await open(page, "view=compare&size=4");
  await expect(page.locator(".plot .mark")).toHaveCount(0);
  await expect(row(page, "Graph: brute force")).toContainText(/needs about .* million years/);
  await button(page, "Run everything up to n = 4").click();
  await expect(page.locator(".task")).toContainText("Done", { timeout: 150_000 });
  await expect(page.getByRole("row").filter({ hasText: "33 ✓ valid" })).toHaveCount(6);
  await expect(row(page, "Graph: Held–Karp").locator(".fact").nth(1)).toHaveText("193 MB");
  await expect(page.locator(".plot .measured")).toHaveCount(14);
  await expect.poll(() => page.workers().length).toBe(0);
  await expectTidy(page, "measured");
});

test("the walk's measured memory does not grow with n, and the recursive method's does", async ({ page }) => {
  await open(page);
  const memory = async (name, n) => {
    await edit(page, `view=compare&size=${n}`);
    await button(page, `Run ${name} for n = ${n}`).click();
    await expect(row(page, name)).toContainText("valid");
    return row(page, name).locator(".fact").nth(1).textContent();
  };
  expect(await memory("Mirror-shift", 10)).toBe(await memory("Mirror-shift", 5));
  expect(await memory("Recursive", 10)).toBe("462 kB");
});

test("a run that cannot finish is refused, and a long one can be cancelled", async ({ page }) => {
  await open(page, "view=compare&size=5");
  await expect(row(page, "Graph: Held–Karp")).toContainText("Held–Karp for n = 5 needs about 10³⁸ bytes");
  await edit(page, "view=compare&size=14");
  await button(page, "Run Mirror-shift for n = 14").click();
  await expect.poll(() => page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, "Cancel").click();
  await expect(page.locator(".task")).toContainText("Cancelled");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("a worker that runs out of memory is reported, and the next run works", async ({ playwright, launchOptions }) => {
  // A thousand pages of wasm memory are 64 MB, and Held–Karp asks for three times that.
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, "--js-flags=--wasm-max-mem-pages=1000"],
  });
  const page = await browser.newPage();
  await open(page, "view=compare&size=4");
  await button(page, "Run Graph: Held–Karp for n = 4").click();
  await expect(row(page, "Graph: Held–Karp")).toContainText("ran out of memory");
  await button(page, "Run Graph: greedy for n = 4").click();
  await expect(row(page, "Graph: greedy")).toContainText("✓ valid");
  await browser.close();
});

test("the recursive method and the graph can be stepped through", async ({ page }) => {
  await open(page, "n=4&view=compare&part=recursive");
  await press(page, "PageDown");
  await expect(page.locator(".result")).toContainText("231 becomes 2314231");
  await press(page, "End");
  await expect(page.locator(".result")).toContainText("the same, letter for letter");
  await button(page, "Overlap graph").click();
  await press(page, ...Array(12).fill("ArrowRight"));
  await expect(page.locator(".result")).toContainText("On to 2134 for 3 letters");
  await expect(page.locator(".rings .bead.current")).toHaveText("2134");
  await expect(page.locator(".edge.taken")).toHaveCount(12);
  await expect(page.getByRole("group", { name: "Symbols" })).toBeVisible();
  await button(page, "Shortest known").click();
  await expect(page.getByRole("group", { name: "Symbols" })).toHaveCount(0);
  await expect(page.locator("table")).toContainText("December 2026");
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [360, 740],
]) {
  test(`every part fits ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    for (const link of [
      "size=20",
      "size=3",
      "part=recursive&step=6",
      "part=graph&step=24",
      "n=3&part=graph",
      "n=3&part=recursive",
      "part=records",
    ]) {
      await edit(page, `view=compare&${link}`);
      await expectTidy(page, link, { scrollsDown: width < 960 });
    }
  });
}
