import { BEADS, button, expect, expectBead, open, overlapOf, press, settled, test, unfold, wordOf } from "./page.js";

const phase = (page) => page.locator('.phases [aria-current="step"]');

test("opens at n = 4, paused, with a way to start", async ({ page }) => {
  await open(page);
  await expect(page.locator(".sentence")).toContainText("A superpermutation is");
  await expectBead(page, "1234");
  await settled(page);
  await button(page, "Watch it being built").click();
  await expectBead(page, "2314");
  await press(page, "Space");
  await expect(button(page, "Play")).toBeFocused();
});

for (const n of [4, 5]) {
  test(`steps through all of n = ${n} both ways`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page, `n=${n}`);
    const check = async (i) => {
      const name = BEADS[n][i];
      await expectBead(page, name);
      await expect(page.locator(".rings .bead.current")).toHaveText(name);
      await expect(page.locator(".rings .bead.done")).toHaveCount(i);
      await expect(page.locator(".map-panel header")).toContainText(`${(i + 1) * n} of`);
      await expect(page.getByTestId("overlap")).toHaveText(i ? [overlapOf(unfold(BEADS[n][i - 1]), unfold(name))] : []);
      if (i === BEADS[n].length - 1) return expect(page.getByTestId("whole-word")).toHaveText(wordOf(n));
      const tape = (await page.locator(".tape text.letters").allTextContents()).join("");
      expect(tape.endsWith(unfold(name)) && wordOf(n).includes(tape), tape).toBe(true);
    };
    for (const i of BEADS[n].keys()) {
      await check(i);
      await press(page, "ArrowRight");
    }
    for (const i of [...BEADS[n].keys()].reverse()) {
      await check(i);
      await press(page, "ArrowLeft");
    }
    await check(0);
  });
}

test("a clicker goes through the five phases and back", async ({ page }) => {
  await open(page, "n=5&bead=8");
  const sentences = {
    Pick: "first 2 letters, 42",
    Mirror: "42 becomes 24",
    Shift: "24 behind 31",
    Overlap: "ends with 31",
    Write: "7 new letters, 2453124",
  };
  for (const [name, words] of Object.entries(sentences)) {
    await press(page, "PageDown");
    await expect(phase(page)).toHaveText(name);
    await expect(page.locator(".sentence")).toContainText(words);
  }
  await press(page, "PageUp", "PageUp");
  await expect(phase(page)).toHaveText("Shift");
  await expect(page).toHaveURL(/#n=5&bead=9&phase=shift$/);
  await expect(page.locator(".algorithm [aria-current]")).toHaveText("move them behind the middle");
  await press(page, "PageUp", "PageUp", "PageUp");
  await expectBead(page, "42315");
});

test("the letters really travel", async ({ page }) => {
  await open(page, "n=5&bead=9&phase=mirror");
  const head = page.locator(".step rect.head").last();
  const start = Number(await head.getAttribute("x"));
  await head.evaluate((element) => {
    window.stops = new Set();
    new MutationObserver(() => window.stops.add(element.getAttribute("x"))).observe(element, { attributes: true });
  });
  await press(page, "PageDown");
  await settled(page);
  expect(Number(await head.getAttribute("x"))).toBeGreaterThan(start + 80);
  expect(await page.evaluate(() => window.stops.size)).toBeGreaterThan(5);
});

test("ring boundaries, the ends, the scrubber and a click on a bead", async ({ page }) => {
  await open(page, "n=5&bead=2");
  for (const [key, bead] of [
    ["Shift+ArrowRight", 4],
    ["Shift+ArrowRight", 8],
    ["ArrowRight", 9],
    ["Shift+ArrowLeft", 8],
    ["Shift+ArrowLeft", 4],
    ["End", 23],
    ["Shift+ArrowRight", 23],
    ["Home", 0],
  ]) {
    await press(page, key);
    await expectBead(page, BEADS[5][bead]);
  }
  await page.locator(".rings").getByText("34215").click();
  await expectBead(page, "34215");
  const { width } = await page.getByRole("slider").boundingBox();
  await page.getByRole("slider").click({ position: { x: width - 2, y: 20 } });
  await expectBead(page, "43215");
});

test("hammering the controls mid-animation ends where the presses add up to", async ({ page }) => {
  await open(page, "n=5");
  // Places count phases: 0 is the first bead, and each later bead takes five.
  const moves = {
    PageDown: (at) => at + 1,
    PageUp: (at) => at - 1,
    ArrowRight: (at) => 5 * Math.floor(at / 5) + 5,
    ArrowLeft: (at) => 5 * Math.ceil(at / 5) - 5,
  };
  const keys = ["PageDown", "PageDown", "ArrowRight", "ArrowRight", "PageUp", "ArrowLeft"];
  let [at, seed] = [0, 7];
  for (let round = 0; round < 5; round++) {
    for (let i = 0; i < 25; i++) {
      seed = (seed * 48271) % 2147483647;
      const key = keys[seed % keys.length];
      await press(page, key);
      at = Math.min(Math.max(moves[key](at), 0), 115);
    }
    await settled(page);
    await expectBead(page, BEADS[5][Math.ceil(at / 5)]);
    if (at) await expect(phase(page)).toHaveText(["Write", "Pick", "Mirror", "Shift", "Overlap"][at % 5]);
  }
  await press(page, "Home", "Space", "Space", "Space", "End", "Space");
  await button(page, "4").click();
  await settled(page);
  await expectBead(page, "1234");
});

test("play runs to the end, where the word can be copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page);
  await press(page, "+", "+", "+", "+", "+", "Space");
  await expect(page.locator(".speed output")).toHaveText("16×");
  await button(page, "Copy the word").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(wordOf(4));
  await expect(button(page, "Play")).toBeVisible();
});

test("n = 1, 2 and 3 make sense", async ({ page }) => {
  for (const [n, word] of [
    [1, "1"],
    [2, "121"],
    [3, "123121321"],
  ]) {
    await open(page, `n=${n}`);
    await press(page, "Space", "PageDown", "Shift+ArrowRight", "End");
    await expect(page.getByTestId("whole-word")).toHaveText(word);
  }
});

test("pointing at a bead lights it on the tape and the map", async ({ page }) => {
  await open(page, "n=4&bead=4");
  await page.locator(".rings").getByText("2314").hover();
  await expect(page.locator(".tape .pointed")).toHaveCount(1);
  expect((await page.locator(".map .pointed").getAttribute("d")).match(/M/g)).toHaveLength(4);
});

test("keys are left to text fields, focused buttons and the browser", async ({ page }) => {
  await open(page, "n=4&bead=2");
  await press(page, "Control+ArrowRight", "Control+End");
  await button(page, "Next bead").press("Space");
  await expectBead(page, "3124");
  await button(page, "Go to…").click();
  await press(page, "Home", "f", "Space", "ArrowRight");
  await expect(page.getByRole("textbox", { name: "Bead" })).toHaveValue("f ");
  await expectBead(page, "3124");
});
