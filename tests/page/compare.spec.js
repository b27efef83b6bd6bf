import { button, edit, expect, expectTidy, open, press, SWEEP, test } from "./page.js";

const row = (page, name) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });

const measured = (page) => expect(page.locator(".task")).toContainText("Run on this computer", { timeout: 150_000 });

test("it opens on a real run and its conclusion, with the paper's methods first", async ({ page }) => {
  await open(page, "view=compare");
  await expect(page.locator(".conclusion")).toHaveText(/^The same word for n = 10: a fixed 79 bytes .* against 462 kB/);
  await measured(page);
  await expect(page.getByRole("rowheader")).toHaveText([
    "Mirror-shift",
    "Recursive",
    "Graph: Held–Karp",
    "Egan's word",
  ]);
  await expect(row(page, "Mirror-shift")).toContainText("79 bytes fixed size");
  await expect(row(page, "Egan's word")).toContainText("4,037,047 ✓ valid");
  await expect(row(page, "Graph: Held–Karp")).toContainText("more bytes than the known universe has atoms");
  await expect(page.locator(".plot .label.series")).toHaveCount(8);
  await expect.poll(() => page.workers().length).toBe(0);
  await page.getByRole("slider").fill("7");
  await expect(page.locator(".conclusion")).toHaveText(/^The same word for n = 7: a fixed 79 bytes .* against 1.1 kB/);
});

test("every method that can run for n = 4 makes a valid word, and each has its own colour", SWEEP, async ({ page }) => {
  await open(page, "view=compare&size=4");
  await button(page, "Variants").click();
  await button(page, "Run everything up to n = 4").click();
  await measured(page);
  await expect(page.getByRole("row").filter({ hasText: "33 ✓ valid" })).toHaveCount(6);
  await expect(row(page, "Egan's word")).toContainText("34 ✓ valid");
  await expect(row(page, "Graph: Held–Karp").locator(".fact").first()).toHaveText("193 MB");
  await expect(row(page, "Graph: brute force")).toContainText(/about .* million years.*too slow to run/s);
  const lines = page.locator(".plot").first().locator(".measured");
  const colours = await lines.evaluateAll((all) => all.map((line) => getComputedStyle(line).stroke));
  expect(new Set(colours).size).toBe(8);
  await expectTidy(page, "measured", { scrollsDown: true });
});

test("with no run there is no time, and a run that cannot finish is still refused", async ({ page }) => {
  await page.addInitScript(() => {
    Worker.prototype.postMessage = () => {};
  });
  await open(page, "view=compare&size=5");
  await button(page, "Cancel").click();
  await expect(page.locator(".task")).toContainText("Cancelled");
  await expect(page.locator(".task")).toBeFocused();
  await expect(page.locator(".conclusion")).toContainText("Run the methods");
  await expect(page.locator(".plot .series")).toHaveCount(0);
  await expect(row(page, "Recursive").locator('[data-column="time"]')).toHaveText("–");
  await expect(row(page, "Graph: Held–Karp")).toContainText("it needs a number of bytes with 38 digits");
  await edit(page, "view=compare&size=2");
  await expect(row(page, "Egan's word")).toContainText("at least three symbols");
});

test("a time is extended from the run that was measured", async ({ page }) => {
  // Every run is said to take a second.
  await page.addInitScript(() => {
    Worker.prototype.postMessage = function () {
      this.onmessage({ data: { result: { seconds: 1, allocatedBytes: 0, stateBytes: 1, length: 1n } } });
    };
  });
  await open(page, "view=compare&size=11");
  await expect(row(page, "Mirror-shift").locator('[data-column="time"]')).toHaveText("about 11 seconds");
});

test("a long run can be cancelled", async ({ page }) => {
  await open(page, "view=compare&size=14");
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
  await button(page, "Variants").click();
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
  await expect(page.locator(".map .bead.current")).toHaveText("2134");
  await expect(page.locator('[data-visits="1"]')).toHaveCount(13);
  await expect(page.getByRole("group", { name: "Symbols" })).toBeVisible();
  await button(page, "Shortest known").click();
  await expect(page.getByRole("group", { name: "Symbols" })).toHaveCount(0);
  await expect(page.locator("table")).toContainText("18 November 2026");
  await expect(page.locator("table")).toContainText(/408,717.*522,736,428.*6,747,800,155.*93,904,778,043/s);
  await expect(page.locator(".records")).toContainText("Superpermutation Almanac");
});

const PARTS = [
  "size=20",
  "size=3",
  "part=recursive&step=6",
  "part=graph&step=24",
  "n=3&part=graph",
  "n=3&part=recursive",
  "part=records",
  ...[1, 2, 3, 4].map((step) => `part=shorter&step=${step}`),
];

// One page serves every window, so that the methods are run only once.
test("every part fits a projector, a tablet and a phone", SWEEP, async ({ page }) => {
  await open(page);
  for (const [width, height] of [
    [1280, 720],
    [1024, 768],
    [360, 740],
  ]) {
    await page.setViewportSize({ width, height });
    for (const link of PARTS) {
      await edit(page, `view=compare&${link}`);
      if (link.startsWith("size")) await measured(page);
      await expectTidy(page, `${link} in ${width} × ${height}`, { scrollsDown: width < 960 });
    }
  }
});
