// Play in Chromium: the script and layout time of each frame, and the frames in a second on a slowed processor.

import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browsers.js";
import { PAGE } from "../scripts/lib/sources.js";

const FRAMES = 900;
const GROWING_ROUNDS = 5;
export const SLOWED = { times: 4, seconds: 20, viewport: { width: 1280, height: 720 } };

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** @param {import("@playwright/test").Page} page */
export async function slowDown(page) {
  const inspector = await page.context().newCDPSession(page);
  await inspector.send("Emulation.setCPUThrottlingRate", { rate: SLOWED.times });
}

/**
 * Runs in the page. The page draws in a microtask of its frame callback, and a later microtask
 * forces the layout, so the trace counts both as part of that callback.
 * @param {number} count
 * @returns {Promise<void>}
 */
function playFrames(count) {
  return new Promise((done) => {
    let left = count;
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) =>
      request((now) => {
        callback(now);
        queueMicrotask(() => document.body.getBoundingClientRect());
        if (--left === 0) done();
      });
  });
}

/**
 * Runs in the page, and counts the frames that it gets.
 * @param {number} seconds
 * @returns {Promise<number>}
 */
function framesInASecond(seconds) {
  return new Promise((done) => {
    const start = performance.now();
    let frames = 0;
    requestAnimationFrame(function count(now) {
      frames++;
      if (now - start < seconds * 1000) requestAnimationFrame(count);
      else done((1000 * frames) / (now - start));
    });
  });
}

/** @param {import("@playwright/test").Browser} browser @param {string} link */
async function openPage(browser, link) {
  const page = await browser.newPage({ viewport: SLOWED.viewport });
  await page.goto(`${pathToFileURL(PAGE)}#${link}`);
  await page.waitForSelector("main");
  return page;
}

/** Frames in a second during play from each link, at the usual speed, on a slowed processor. @param {string[]} links */
export async function slowedFrameRates(links) {
  const browser = await chromium.launch(chromiumOptions());
  const rates = [];
  for (const link of links) {
    const page = await openPage(browser, link);
    await slowDown(page);
    await page.keyboard.press("Space");
    rates.push(await page.evaluate(framesInASecond, SLOWED.seconds));
    if ((await page.locator(".watch").getAttribute("data-moving")) !== "true")
      throw new Error(`play from ${link} stopped early`);
    await page.close();
  }
  await browser.close();
  return rates;
}

/**
 * Runs in the page. It chooses a number of symbols, waits until the first frame of the growing has been drawn, and
 * counts the frames from then until the picture has grown.
 * @param {number} n
 * @returns {Promise<{ wait: number, rate: number }>}
 */
async function framesWhileGrowing(n) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const buttons = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".symbols button")]);
  const clicked = performance.now();
  buttons.find(({ textContent }) => textContent === String(n))?.click();
  await nextFrame();
  await nextFrame();
  const start = performance.now();
  let frames = 0;
  for (; document.querySelector('[data-moving="true"]'); frames++) await nextFrame();
  if (frames === 0) throw new Error(`the picture did not grow to n = ${n}`);
  return { wait: start - clicked, rate: (1000 * frames) / (performance.now() - start) };
}

/** The wait and the frame rate as the picture grows to each n, on a slowed processor. @param {number[]} sizes */
export async function slowedGrowingRates(sizes) {
  const browser = await chromium.launch(chromiumOptions());
  const rates = [];
  for (const n of sizes) {
    const rounds = [];
    for (let round = 0; round < GROWING_ROUNDS; round++) {
      const page = await openPage(browser, `n=${n - 1}`);
      await page.locator("[data-bead]").first().waitFor();
      await slowDown(page);
      rounds.push(await page.evaluate(framesWhileGrowing, n));
      await page.close();
    }
    rates.push({ wait: median(rounds.map(({ wait }) => wait)), rate: median(rounds.map(({ rate }) => rate)) });
  }
  await browser.close();
  return rates;
}

/** @param {number[]} microseconds */
const percentile95 = (microseconds) =>
  microseconds.sort((a, b) => a - b)[Math.floor(microseconds.length * 0.95)] / 1000;

/**
 * The 95th percentile in milliseconds, playing from each link. `work` is the
 * page thread's own time. `clock` adds its waits for a core, which painting without a GPU makes long.
 * @param {string[]} links
 */
export async function slowFrames(links) {
  const browser = await chromium.launch(chromiumOptions());
  const results = [];
  for (const link of links) {
    const page = await openPage(browser, link);
    await browser.startTracing(page, { categories: ["devtools.timeline"] });
    await page.keyboard.press("Space");
    await page.evaluate(playFrames, FRAMES);
    /** @type {{ name: string, dur: number, tdur?: number }[]} */
    const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
    const frames = events.filter(({ name, dur }) => name === "FireAnimationFrame" && dur);
    results.push({
      work: percentile95(frames.map(({ tdur, dur }) => tdur ?? dur)),
      clock: percentile95(frames.map(({ dur }) => dur)),
    });
    await page.close();
  }
  await browser.close();
  return results;
}
