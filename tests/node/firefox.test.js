import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { browserPath } from "../../scripts/lib/browsers.js";
import { RELEASE } from "../../scripts/lib/sources.js";
import { BEADS, unfold, wordOf } from "../reference.js";

test("Firefox opens the release file, steps through n = 5, measures a method and checks a word", async (t) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: browserPath("firefox"),
    timeout: 120_000,
  });
  t.after(() => browser.close());
  t.diagnostic(await browser.version());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.setDefaultTimeout(90_000);
  await page.setViewport({ width: 1280, height: 720 });
  const shows = (selector, text) =>
    page.waitForFunction((at, wanted) => document.querySelector(at)?.textContent.includes(wanted), {}, selector, text);

  await page.goto(`${pathToFileURL(RELEASE)}#n=5`);
  for (const name of BEADS[5]) {
    await shows('[data-testid="current-bead"]', unfold(name));
    await page.keyboard.press("ArrowRight");
  }
  await shows('[data-testid="whole-word"]', wordOf(5));
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 720);

  await page.click(".top nav button:nth-of-type(4)");
  await page.click('[aria-label="Run Mirror-shift, in bulk for n = 10"]');
  await shows(".methods", "4,037,913 ✓ valid");

  await page.click(".top nav button:nth-of-type(5)");
  await page.type("#word", wordOf(4));
  await page.click(".checker .primary");
  await shows(".verdict", "A superpermutation on 4 symbols");
  assert.deepEqual(faults, []);
});
