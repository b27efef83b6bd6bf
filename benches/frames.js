// The script and layout time of each frame during play, from a Chromium trace.

import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browsers.js";
import { PAGE } from "../scripts/lib/sources.js";

const FRAMES = 900;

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

/** @param {number[]} microseconds */
const percentile95 = (microseconds) =>
  microseconds.sort((a, b) => a - b)[Math.floor(microseconds.length * 0.95)] / 1000;

/**
 * The 95th percentile in milliseconds, playing at four times the speed from each link. `work` is the
 * page thread's own time. `clock` adds its waits for a core, which painting without a GPU makes long.
 * @param {string[]} links
 */
export async function slowFrames(links) {
  const browser = await chromium.launch(chromiumOptions());
  const results = [];
  for (const link of links) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${pathToFileURL(PAGE)}#${link}`);
    await page.waitForSelector("main");
    await browser.startTracing(page, { categories: ["devtools.timeline"] });
    for (const key of ["+", "+", "Space"]) await page.keyboard.press(key);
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
