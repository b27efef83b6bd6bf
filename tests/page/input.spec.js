import { ADDRESS, button, edit, editBadly, expect, expectBead, nextFrame, open, press, submit, test } from "./page.js";

test("a bad link names its cause, and the last good state stays", async ({ page }) => {
  await open(page, "n=5&bead=9");
  for (const [link, cause] of [
    ["n=0", "from 1 to 20, not “0”"],
    ["n=21", "not “21”"],
    ["n=4.5", "not “4.5”"],
    ["n=abc", "not “abc”"],
    ["n=7&bead=4,50", "not “4,50”"],
    ["symbols=ABCA", "has A twice"],
    ["n=4&bead=7", "bead must be a whole number from 1 to 6"],
    ["n=4&symbols=ABC", "says n=4 but lists 3"],
    ["symbols=%F0%9F", "broken % code"],
    ["n=4&bed=2", "“bed” is not one of its settings"],
    ["n=4&phase=spin", "phase must be one of pick"],
    ["n=4&find=1231", "has 1 twice"],
    ["view=<img src=x>", "not “<img src=x>”"],
  ]) {
    await editBadly(page, link);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expectBead(page, "31245");
    expect(await page.evaluate(() => location.hash.replace(/%3C|%3E|%20/g, unescape))).toBe(`#${link}`);
  }
  await edit(page, "n=4&bead=2&phase=2");
  await expect(page).toHaveURL(/#n=4&bead=2&phase=mirror$/);
});

test("a link survives what mail, chat and typing do to it", async ({ page }) => {
  const ninth = [
    "#n=5&amp;bead=9",
    "#n=5&bead=9.",
    "#n=5&bead=9)",
    "#n=5&bead=9%22%29.",
    "?n=5&bead=9",
    "#n=５&bead=٩",
  ];
  for (const ending of [...ninth, "?utm_source=mail&n=5&bead=9"]) {
    await page.goto("about:blank");
    await page.goto(ADDRESS + ending);
    await expectBead(page, "31245");
    await expect(page).toHaveURL(/#n=5&bead=9$/);
  }
  await open(page, "n=8&bead=1.000");
  await expect(page).toHaveURL(/bead=1000$/);
  await open(page, "symbols=ab.");
  await expectBead(page, "ab.");
  await open(page, "symbols=あ、い、う");
  await expectBead(page, "あいう");
});

test("a bad link that opens the page stays in the address bar", async ({ page }) => {
  await page.goto(`${ADDRESS}#n=5&bead=99`);
  await expect(page.getByRole("alert")).toContainText("from 1 to 24");
  await nextFrame(page);
  await expect(page).toHaveURL(/#n=5&bead=99$/);
});

test("typing in Build keeps a symbol's case", async ({ page }) => {
  await open(page, "symbols=aAb&view=try&task=build");
  await page.keyboard.type("aAbB");
  await expect(page).toHaveURL(/letters=aAbb/);
});

/** Where each character of an element's text starts, and how wide it is. */
const characterBoxes = (locator) =>
  locator.evaluate((element) => {
    const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
    const shown = [...node.data.matchAll(/\p{L}/gu)];
    return shown.map(({ 0: letter, index }) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      const { left, width } = range.getBoundingClientRect();
      return { letter, left, width: Math.round(width) };
    });
  });

for (const [script, symbols] of Object.entries({ Hebrew: "אבגד", Arabic: "بتعج" })) {
  test(`${script} symbols keep the order and the shapes of their tiles`, async ({ page }) => {
    await open(page, `symbols=${symbols}&bead=6`);
    const widths = new Map();
    for (const bead of [1, 2, 3, 4]) {
      const boxes = await characterBoxes(page.locator(`[data-bead="${bead}"] text`));
      expect(boxes.map(({ left }) => left)).toEqual(boxes.map(({ left }) => left).toSorted((a, b) => a - b));
      // A joined letter has another shape, and so another width, at each place in a name.
      for (const { letter, width } of boxes) {
        if (!widths.has(letter)) widths.set(letter, width);
        expect(Math.abs(widths.get(letter) - width)).toBeLessThanOrEqual(1);
      }
    }
    await edit(page, `symbols=${symbols}&view=try&task=shift`);
    const field = page.getByRole("textbox", { name: "Start from" });
    await field.click({ position: { x: 3, y: 10 } });
    expect(await field.evaluate((input) => input.selectionStart)).toBe(0);
    await expect(field).toHaveCSS("unicode-bidi", "isolate-override");
    await edit(page, "view=check");
    await page.getByLabel("Paste a word").fill(symbols.repeat(3));
    await button(page, "Check").last().click();
    await expect(page.locator(".traced .tinted").first()).toHaveCSS("unicode-bidi", "isolate-override");
  });
}

test("Space plays after a click on a button, and presses a button that the keyboard reached", async ({ page }) => {
  await open(page);
  await button(page, /^5/).first().click();
  await press(page, "Space");
  await expect(button(page, "Pause")).toBeVisible();
  await press(page, "Space", "Tab", "Space");
  await expect(page).toHaveURL(/#n=6/);
  await expect(button(page, "Pause")).toHaveCount(0);
});

test("holding Space or f flips it once", async ({ page }) => {
  await open(page, "n=5");
  for (const [key, shown] of [
    ["Space", "Pause"],
    ["f", "Stop presenting"],
  ]) {
    for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down(key);
    await page.keyboard.up(key);
    await expect(button(page, shown)).toBeVisible();
  }
});

test("the chooser refuses clearly and keeps what was typed", async ({ page }) => {
  await open(page, "n=5&bead=9");
  await button(page, /More symbols, or your own/).click();
  await submit(page, "Number of symbols", "4.5");
  await expect(page.getByRole("alert")).toContainText("not “4.5”");
  await expect(page.getByRole("textbox", { name: "Number of symbols" })).toHaveValue("4.5");
  await expectBead(page, "31245");
  await submit(page, "Your own symbols", "x, y z");
  await expectBead(page, "xyz");
});

test("odd symbols show as typed and survive a link, with no new history", async ({ page }) => {
  await open(page);
  const entries = await page.evaluate(() => history.length);
  await button(page, /More symbols, or your own/).click();
  await submit(page, "Your own symbols", '<&"#👩‍👩‍👧');
  await press(page, "ArrowRight");
  await expect(page).toHaveURL(/symbols=.*bead=2$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(page.getByTestId("current-bead")).toHaveText('&"#<👩‍👩‍👧&"#<');
});
