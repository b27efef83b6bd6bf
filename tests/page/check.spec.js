import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { button, expect, expectTidy, open, test, wordOf } from "./page.js";

const verdict = (page) => page.locator("h2.verdict");
const choose = (page, name, buffer) =>
  page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "text/plain", buffer });

async function paste(page, text) {
  await page.getByLabel("Paste a word").fill(text);
  await button(page, "Check").last().click();
}

test.beforeEach(({ page }) => open(page, "view=check"));

test("pasted words get their verdicts, facts and drawing", async ({ page }) => {
  await paste(page, `# two\n${wordOf(4)}\n${wordOf(4).slice(0, -1)}`);
  await expect(page.locator(".task")).toContainText("2 words: 1 valid, 1 incomplete");
  await button(page, "Line 3").click();
  await expect(verdict(page)).toContainText("1 permutation missing");
  await expect(page.locator(".facts")).toContainText("First missing4321");
  await expect(page.locator('.checked-map [data-visits="0"]')).toHaveText("4321");
  await button(page, "two").click();
  await expect(verdict(page)).toContainText("A superpermutation on 4 symbols");
  await expect(page.locator(".checked-map [data-cost]")).toHaveCount(5);
  await expectTidy(page, "a verdict", { scrollsDown: true });
});

test("a list gets small maps, with the shortest valid attempt picked out and the reading marked", async ({ page }) => {
  await paste(page, "team,id,word\nRed,1213,1231213211\nBlue,2231,1212\nGreen,3312,123121321\nGold,1132,123l2");
  const cards = page.locator(".attempt-list li");
  await expect(cards.locator("button")).toHaveText(["Red, 1213", "Blue, 2231", "Green, 3312", "Gold, 1132"]);
  const lines = (card) => expect(cards.nth(card).locator("p"));
  await lines(0).toHaveText(["n = 3, 10 letters", "✓ Valid"]);
  await lines(1).toHaveText(["n = 3, 4 letters", "✗ Incomplete", "Missing: 123, 132, 213 and 3 more"]);
  await lines(2).toHaveText(["n = 3, 9 letters", "★ Valid, shortest"]);
  await lines(3).toHaveText(["! Not read", /line 5, column 14: "l"/]);
  await expect(cards.getByTestId("map")).toHaveCount(3);
  await cards.nth(1).getByTestId("map").click();
  await expect(page.locator('.checked-map [data-visits="0"]')).toHaveCount(6);
  await expect(page.getByTestId("read-text").locator("mark")).toHaveText(["1231213211", "1212", "123121321", "123l2"]);
  await expectTidy(page, "a list", { scrollsDown: true });
});

test("each example is valid and is drawn, and none is offered over what the user has typed", async ({ page }) => {
  for (const [name, length, stretches] of [
    [/Ours/, 153, 23],
    [/Chaffin/, 153, 27],
    [/Egan/, 154, 30],
    [/872/, 872, 144],
  ]) {
    await button(page, name).click();
    await expect(page.locator(".checked-map [data-cost]")).toHaveCount(stretches);
    await expect(page.locator(".facts")).toContainText(`Length${length} letters`);
    await expect(verdict(page)).toContainText("A superpermutation");
  }
  await page.getByRole("slider").fill("0");
  await expect(page.locator(".checked-map [data-cost]")).toHaveCount(0);
  await paste(page, "1234567".repeat(3));
  await expect(page.locator(".facts")).toContainText("First missing1234576");
  await expect(page.getByTestId("map")).toHaveCount(0);
  await expect(button(page, /Chaffin/)).toHaveCount(0);
});

test("the copy of a large text is cut short, and says so", async ({ page }) => {
  await choose(page, "many.txt", Buffer.from(`${wordOf(4)}\n`.repeat(2000)));
  await expect(page.locator(".attempt-list")).toContainText("Only 1,000 attempts are listed");
  await expect(page.locator(".echo")).toContainText("Only the start of the text is shown");
  expect((await page.getByTestId("read-text").textContent()).length).toBe(12 * 1024);
});

test("a chosen gzip file and a dropped file are read, and their names stay text", async ({ page }) => {
  await choose(page, "<b>&.gz", gzipSync(Buffer.from(`\ufeffTitle\r\n${wordOf(5)}\r\n`, "utf16le")));
  await expect(page.locator(".task")).toContainText("<b>&.gz holds 1 word: 1 valid");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["<&><&<>&<"], "odd.txt"));
    return transfer;
  });
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await expect(verdict(page)).toContainText("A superpermutation on 3 symbols");
});

test("trouble names its cause, keeps what was pasted, and has a button for its advice", async ({ page }) => {
  const word = wordOf(5);
  for (const [text, cause] of [
    ["", "holds no word"],
    ["L(4) = 33", "only labels or prose, starting with “L(4) = 33”"],
    ["1.23E+32", "a spreadsheet has rounded"],
    [`${word.slice(0, 50)}x${word.slice(50)}`, "line 1, column 51"],
    ["123456789ABCD123", "the limit is 12"],
    [`${word.slice(0, 130)}\n${word.slice(130)}`, "ambiguous"],
  ]) {
    await paste(page, text);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.getByRole("alert")).not.toContainText("--");
    await expect(page.getByLabel("Paste a word")).toHaveValue(text);
  }
  await button(page, "Read it as one word").click();
  await expect(verdict(page)).toContainText("A superpermutation on 5 symbols");
  await paste(page, "Ann: 123121321\nBob: 12312");
  await expect(page.locator(".task")).toContainText("2 words: 1 valid, 1 incomplete");
  await page.getByText("Options").click();
  await button(page, "One wrapped").click();
  await expect(page.locator(".task")).toContainText("1 word: 1 valid");
});

test("a word on two symbols beside a label is found once they are given", async ({ page }) => {
  await paste(page, "Result: 121");
  await button(page, "Give the symbols").click();
  await expect(page.getByRole("textbox", { name: "Symbols", exact: true })).toBeFocused();
  await page.keyboard.type("12\n");
  await expect(verdict(page)).toContainText("A superpermutation on 2 symbols");
});

test("labels are no part of a word, and stay text", async ({ page }) => {
  await paste(page, `4\n<b>Mine</b>: ${wordOf(4).slice(0, -1)}`);
  await expect(verdict(page)).toContainText("1 permutation missing");
  await expect(page.getByTestId("read-text")).toHaveText(`4\n<b>Mine</b>: ${wordOf(4).slice(0, -1)}`);
  await expect(page.getByTestId("read-text").locator("*")).toHaveText([wordOf(4).slice(0, -1)]);
  await expectTidy(page, "labels", { scrollsDown: true });
});

test("an xz file is refused by name", async ({ page }) => {
  await choose(page, "record.txt.xz", Buffer.from("fd377a585a000004", "hex"));
  await expect(page.getByRole("alert")).toContainText("it is an xz archive: unpack it first");
});

test("a hugely compressed file can be cancelled", async ({ page }) => {
  const member = gzipSync(Buffer.alloc(60_000_000, "1234"));
  // Playwright is slow to hand over so many bytes, and quick to hand over a path.
  const path = test.info().outputPath("bomb.gz");
  writeFileSync(path, Buffer.concat(Array(500).fill(member)));
  await page.getByLabel("Choose a file").setInputFiles(path);
  await expect.poll(() => page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, "Cancel").click();
  await expect(page.locator(".task")).toContainText("Cancelled");
});

test("a published word of 872 letters comes back into beads that it has left", async ({ page }) => {
  test.skip(!process.env.BEADWORK_WORDS, "BEADWORK_WORDS is not set");
  await choose(page, "872.gz", readFileSync(join(process.env.BEADWORK_WORDS, "n6-872-treelike-slack1.txt.gz")));
  await expect(page.locator(".task")).toContainText("772 words: 772 valid");
  await expect(page.locator(".facts")).toContainText("1 shorter than 873");
  await expect(page.locator(".checked-map .returned")).toBeVisible();
});
