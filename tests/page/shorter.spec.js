import { button, edit, editBadly, expect, open, press, SWEEP, test, WINDOWS } from "./page.js";

const foundWord = (page) => page.getByTestId("found-word");

function expectShortest(word) {
  const windows = Array.from(word, (_, start) => word.slice(start, start + 6));
  expect(word).toMatch(/^[1-6]{872}$/);
  expect(new Set(windows.filter((window) => new Set(window).size === 6)).size).toBe(720);
}

for (const link of ["view=compare&part=shorter&seed=7", "view=learn&screen=shorter&seed=7&step=3"]) {
  test(`#${link} shows its word, finds another, and opens that in Check`, async ({ page }) => {
    await open(page, link);
    const first = await foundWord(page).textContent();
    expectShortest(first);

    await button(page, "Find another").click();
    await expect(foundWord(page)).not.toHaveText(first);
    const second = await foundWord(page).textContent();
    expectShortest(second);
    await expect(page).not.toHaveURL(/seed=7(&|$)/);
    await page.reload();
    await expect(foundWord(page)).toHaveText(second);

    await button(page, "Open in Check").click();
    await expect(page.locator(".verdict")).toContainText("A superpermutation on 6 symbols");
    await expect(page.locator("#word")).toHaveValue(second);
    await page.goBack();
    await expect(foundWord(page)).toHaveText(second);
  });
}

test("the word can be copied, and Check's old options do not judge it", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "view=check");
  await page.getByText("Options").click();
  await page.getByLabel("Symbols", { exact: true }).fill("ABC");
  await edit(page, "view=compare&part=shorter&seed=999999999");
  await button(page, "Copy").click();
  await expect(page.locator(".copy")).toContainText("Copied");
  expectShortest(await page.evaluate(() => navigator.clipboard.readText()));
  await button(page, "Open in Check").click();
  await expect(page.locator(".verdict")).toContainText("A superpermutation on 6 symbols");
});

test("a bad seed is refused, and the word stays", async ({ page }) => {
  await open(page, "view=compare&part=shorter&seed=8");
  const word = await foundWord(page).textContent();
  for (const seed of ["0", "x", "1000000000"]) {
    await editBadly(page, `view=compare&part=shorter&seed=${seed}`);
    await expect(page.locator(".notice")).toContainText("seed");
    await expect(foundWord(page)).toHaveText(word);
  }
});

test("the ledger grows with the tree, and the words wait for the picture", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await open(page, "view=compare&part=shorter");
  await page.clock.pauseAt(600_000);
  await button(page, "Show how").click();
  await press(page, "PageDown");
  await page.clock.runFor(5000);
  await expect(page.locator(".detour .bead.current .letters")).toHaveText(["256314", "563124"]);
  await expect(page.locator(".result")).toContainText("20 beads in 147 letters");
  await press(page, "PageDown");
  await expect(page.locator(".detour .bead.current .letters")).toHaveText(["256314", "563124", "631254", "312564"]);

  await press(page, "PageDown");
  await page.clock.runFor(3800);
  await expect(page.locator(".chart h2")).toHaveText("The trunk and 10 detours");
  await expect(page.locator(".ledger .total td")).toHaveText(["873", String(147 + 10 * 29)]);
  await expect(foundWord(page)).toHaveCount(0);
  await press(page, "PageDown", "PageDown");
  await expect(page.locator(".ledger .differs")).toHaveText(/61–80.*146.*145/s);
  await expect(page.locator(".flagged")).toHaveText(["+4", "+4", "+5", "+4", "+4"]);
});

test("the ledgers need no scrolling sideways in any window", SWEEP, async ({ page }) => {
  await open(page);
  for (const { width, height, flags = "" } of WINDOWS) {
    await page.setViewportSize({ width, height });
    for (const step of [3, 4]) {
      await edit(page, `view=compare&part=shorter&step=${step}${flags}`);
      const spill = await page.locator(".ledger").evaluate((box) => box.scrollWidth - box.clientWidth);
      expect.soft(spill, `${width} × ${height}, step ${step}`).toBe(0);
    }
  }
});
