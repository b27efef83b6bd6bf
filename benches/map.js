// The wait for the map on a slowed processor, until the frame that shows it is painted.

import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { Construction, init } from "../dist/beadwork.js";
import { chromiumOptions } from "../scripts/lib/browsers.js";
import { PAGE } from "../scripts/lib/sources.js";
import { median, SLOWED, slowDown } from "./frames.js";

const ROUNDS = 5;
const CLASS = 40;

/**
 * Runs in the page. It counts from a press, or if that starts the checker, from its verdict. A task
 * that a frame's callback queues comes after that frame is painted.
 * @param {{ pressed: string, shown: string }} selectors
 * @returns {Promise<number>}
 */
function waitAfterPress({ pressed, shown }) {
  return new Promise((done) => {
    requestAnimationFrame(() =>
      setTimeout(() => {
        let start = performance.now();
        const { terminate } = Worker.prototype;
        Worker.prototype.terminate = function () {
          start = performance.now();
          terminate.call(this);
        };
        /** @type {HTMLElement} */ (document.querySelector(pressed)).click();
        requestAnimationFrame(function look() {
          setTimeout(() =>
            document.querySelector(shown) ? done((performance.now() - start) / 1000) : requestAnimationFrame(look),
          );
        });
      }),
    );
  });
}

/** Each student has left out a different letter, or none. */
async function classList() {
  await init();
  const word = new Construction(5).slice(0, 153);
  const attempt = (/** @type {number} */ i) => (i % 2 ? word : word.slice(0, 3 * i + 9) + word.slice(3 * i + 10));
  return Array.from({ length: CLASS }, (_, i) => `Student ${"x".repeat(i % 5)}: ${attempt(i)}`).join("\n");
}

/** In seconds. Each check is the first in its page, so it includes laying the map out. */
export async function mapWaits() {
  const browser = await chromium.launch(chromiumOptions());

  /** @param {string} link @param {(page: import("@playwright/test").Page) => Promise<number>} measure */
  async function inPage(link, measure) {
    const page = await browser.newPage({ viewport: SLOWED.viewport });
    await page.goto(`${pathToFileURL(PAGE)}#${link}`);
    await page.locator("main button").first().waitFor();
    const seconds = await measure(page);
    await page.close();
    return seconds;
  }

  /** @param {string} text @param {string} shown */
  async function checking(text, shown) {
    const waits = [];
    for (let round = 0; round < ROUNDS; round++) {
      const wait = await inPage("view=check", async (page) => {
        await page.locator("#word").fill(text);
        await slowDown(page);
        return page.evaluate(waitAfterPress, { pressed: ".answers .primary", shown });
      });
      waits.push(wait);
    }
    return median(waits);
  }

  let shorter = "";
  await inPage("view=compare&part=shorter", async (page) => {
    shorter = (await page.getByTestId("found-word").textContent()) ?? "";
    return 0;
  });
  const choice = await inPage("n=5&view=try&task=build&letters=12345", async (page) => {
    await slowDown(page);
    const waits = [];
    while (await page.locator("[data-offer]").count()) {
      waits.push(await page.evaluate(waitAfterPress, { pressed: "[data-offer]", shown: "main" }));
    }
    return median(waits);
  });
  const word = await checking(shorter, ".checked-map [data-cost]");
  const list = await checking(await classList(), ".checked-map [data-cost]");
  await browser.close();
  return { choice, word, list };
}
