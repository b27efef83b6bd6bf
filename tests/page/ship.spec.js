// The one file, wherever it is put.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { DOCUMENTS, textOf } from "../../scripts/lib/examples.js";
import { PAGE } from "../../scripts/lib/sources.js";
import { button, edit, expect, expectBead, open, press, test, wordOf } from "./page.js";

const PATH = "/maths/year-10/beadwork.html";

test.describe("on a static server", () => {
  let server;
  let origin;
  const asked = [];

  test.beforeAll(async () => {
    const frame = `<link rel="icon" href="data:,">
      <iframe sandbox="allow-scripts" width="1200" height="680" src="${PATH}#n=4&bead=5"></iframe>`;
    server = createServer((request, response) => {
      asked.push(request.url);
      response.writeHead(200, { "content-type": "text/html" }).end(request.url === PATH ? readFileSync(PAGE) : frame);
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    origin = `http://127.0.0.1:${server.address().port}`;
  });

  test.afterAll(() => server.close());

  test("it works from a sub-folder, and its policy lets no request out", async ({ page }) => {
    asked.length = 0;
    await page.goto(`${origin}${PATH}#n=5&bead=8`);
    await button(page, "Next bead").click();
    await expect(page).toHaveURL(`${origin}${PATH}#n=5&bead=9`);
    expect(
      await page.evaluate(() =>
        fetch("/other").then(
          () => "sent",
          () => "blocked",
        ),
      ),
    ).toBe("blocked");
    expect(asked).toEqual([PATH]);
  });

  test("it works in a sandboxed frame with no storage, clipboard or full screen", async ({ page }) => {
    await page.goto(origin);
    const frame = page.frameLocator("iframe");
    await button(frame, "Next bead").click();
    await expectBead(frame, "3214");
    await button(frame, "Copy the word").click();
    await expect(frame.locator(".copy")).toContainText(/Copied|copy by hand/);
    await button(frame, "Present").click();
    await button(frame, "Stop presenting").click();
    await button(frame, /More symbols, or your own/).click();
    await button(frame, "Use n").click();
    await button(frame, "Check").click();
    await frame.getByLabel("Paste a word").fill(wordOf(4));
    await button(frame, "Check").last().click();
    await expect(frame.locator(".verdict")).toContainText("A superpermutation");
  });
});

test("the file is at most 500 KB", () => {
  expect(readFileSync(PAGE).length).toBeLessThanOrEqual(500_000);
});

test("every link into the page that the docs give opens", async ({ page }) => {
  const links = DOCUMENTS.flatMap((document) => textOf(document).match(/(?<=beadwork\.html#|`#)\w+=[^)`]+/g) ?? []);
  expect(links.length).toBeGreaterThan(3);
  await open(page);
  for (const link of links) await edit(page, link);
});

test("ten minutes of looping play leave the DOM and the wasm memory flat", async ({ page }) => {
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
