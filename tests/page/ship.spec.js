// The one file, wherever it is put.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { DOCUMENTS, textOf } from "../../scripts/lib/examples.js";
import { inProject } from "../../scripts/lib/shell.js";
import { PAGE } from "../../scripts/lib/sources.js";
import { serve } from "../server.js";
import { ADDRESS, button, edit, expect, expectBead, open, press, SWEEP, test, wordOf } from "./page.js";

const PATH = "/maths/year-10/beadwork.html";

test("on a static server it works from a sub-folder, and its policy lets no request out", async ({ page }) => {
  const { origin, asked, close } = await serve(() => readFileSync(PAGE));
  await page.goto(`${origin}${PATH}#n=5&bead=8`);
  await button(page, "Next bead").click();
  await expect(page).toHaveURL(`${origin}${PATH}#n=5&bead=9`);
  const request = () =>
    fetch("/other").then(
      () => "sent",
      () => "blocked",
    );
  expect(await page.evaluate(request)).toBe("blocked");
  expect(asked).toEqual([PATH]);
  close();
});

test("a server's charset changes nothing, since the file is all ASCII", async ({ page }) => {
  expect(readFileSync(PAGE).every((byte) => byte < 128)).toBe(true);
  const { origin, close } = await serve(() => readFileSync(PAGE), "text/html; charset=ISO-8859-1");
  await page.goto(`${origin}/#symbols=${encodeURIComponent("é🍎c")}&bead=2`);
  await expect(page.getByTestId("current-bead")).toHaveText("🍎éc🍎é");
  await expect(button(page, /^1×|Speed/)).toContainText("1×");
  close();
});

test("the repository's index.html opens the app and keeps the link, from a file and from a server", async ({
  page,
}) => {
  const { origin, close } = await serve((path) => {
    const file = inProject(path.replace("/fork/", "").replace(/^$/, "index.html"));
    return existsSync(file) ? readFileSync(file) : undefined;
  });
  for (const address of [pathToFileURL(inProject("index.html")).href, `${origin}/fork/`]) {
    await page.goto(`${address}#n=5&bead=9`);
    await expectBead(page, "31245");
    await expect(page).toHaveURL(/\/release\/beadwork\.html#n=5&bead=9$/);
  }
  close();
});

test("a copy that was saved with Ctrl+S shows the app once, and works", async ({ page }) => {
  await open(page, "n=5&bead=9");
  const copy = test.info().outputPath("saved.html");
  writeFileSync(copy, await page.content());
  await page.goto(`${pathToFileURL(copy)}#n=4&bead=2`);
  await expectBead(page, "2314");
  await expect(page.locator("main")).toHaveCount(1);
  await press(page, "ArrowRight");
  await expectBead(page, "3124");
});

test.describe("with no scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("there is a still picture of the word and true advice", async ({ page }) => {
    for (const address of [ADDRESS, pathToFileURL(inProject("index.html")).href]) {
      await page.goto(address);
      await expect(page.getByRole("img")).toHaveAccessibleName(`6 beads overlap to make the word ${wordOf(4)}`);
      await expect(page.locator("#advice")).toContainText("Put this file on a web site");
      await expect(page.getByRole("link")).toHaveCount(0);
    }
  });
});

test("the file is at most 800 KB", () => {
  expect(readFileSync(PAGE).length).toBeLessThanOrEqual(800_000);
});

test("every link into the page that the docs give opens", async ({ page }) => {
  const links = DOCUMENTS.flatMap((document) => textOf(document).match(/(?<=beadwork\.html#|`#)\w+=[^)`]+/g) ?? []);
  expect(links.length).toBeGreaterThan(3);
  await open(page);
  for (const link of links) await edit(page, link);
});

test("ten minutes of looping play leave the DOM and the wasm memory flat", SWEEP, async ({ page }) => {
  test.setTimeout(600_000);
  // The test is the page's clock: it hands out ten frames for each second, as fast as they are drawn.
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => {
      const made = await instantiate(...args);
      window.memory = made.instance.exports.memory;
      return made;
    };
    let [now, waiting] = [0, []];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    performance.now = () => now;
    window.playFor = async (seconds) => {
      let most = 0;
      for (let frame = 0; frame < seconds * 10; frame++) {
        now += 100;
        for (const callback of waiting.splice(0)) callback(now);
        await Promise.resolve();
        most = Math.max(most, document.querySelectorAll("*").length);
      }
      return { elements: most, memory: window.memory.buffer.byteLength };
    };
  });
  await open(page, "n=5");
  await expect(page.locator(".rings .bead")).toHaveCount(24);
  await button(page, "More").press("Enter");
  await button(page, "Loop").press("Enter");
  await press(page, "+", "+", "+");
  await button(page, "Play").press("Enter");
  const inspector = await page.context().newCDPSession(page);
  const play = async (seconds) => {
    const figures = await page.evaluate((time) => window.playFor(time), seconds);
    await inspector.send("HeapProfiler.collectGarbage");
    return { ...figures, alive: (await inspector.send("Memory.getDOMCounters")).nodes };
  };
  const [early, late] = [await play(120), await play(480)];
  await expect(button(page, "Pause")).toBeVisible();
  expect(late.memory).toBe(early.memory);
  // The frames fall at slightly different moments in each loop, so the busiest differs by a few elements.
  expect(late.elements).toBeLessThan(early.elements + 10);
  expect(late.alive).toBeLessThan(early.alive * 2);
});
