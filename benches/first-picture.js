// The wait for the first picture on a slowed processor, in English and in German.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/browsers.js";
import { ask, inProject } from "../scripts/lib/shell.js";
import { PAGE } from "../scripts/lib/sources.js";
import { median, SLOWED, slowDown } from "./frames.js";

/** A commit whose page is to be timed too, to weigh a change. */
export const { BASELINE } = process.env;

const ROUNDS = 15;

function baselinePage() {
  const page = ask(["git", "show", `${BASELINE}:release/beadwork.html`]);
  if (!page) throw new Error(`BASELINE must name a commit of this clone, and ${BASELINE} is none`);
  const path = inProject("build", "baseline.html");
  writeFileSync(path, page);
  return path;
}

/** Runs in the page before its own script. A task that a frame's callback queues comes after that frame is painted. */
function noteFirstPicture() {
  const shown = new Promise((done) => {
    requestAnimationFrame(function look() {
      setTimeout(() => {
        if (document.querySelector("[data-bead]")) done(performance.now());
        else requestAnimationFrame(look);
      });
    });
  });
  Object.assign(window, { shown });
}

/** In a fresh context, so that nothing is cached. @param {import("@playwright/test").Browser} browser */
async function waitFor(browser, /** @type {string} */ path, link = "") {
  const page = await browser.newPage({ viewport: SLOWED.viewport });
  await page.addInitScript(noteFirstPicture);
  await slowDown(page);
  await page.goto(pathToFileURL(path).href + link);
  const milliseconds = Number(await page.evaluate("shown"));
  await page.close();
  return milliseconds / 1000;
}

/** In seconds from the start of navigation. The pages take turns, so that a busy moment hits all alike. */
export async function firstPictures() {
  const baseline = BASELINE && baselinePage();
  const browser = await chromium.launch(chromiumOptions());
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [now, before] = [await waitFor(browser, PAGE), baseline ? await waitFor(browser, baseline) : 0];
    rounds.push({ now, before, translated: await waitFor(browser, PAGE, "#lang=de") });
  }
  await browser.close();
  return {
    now: median(rounds.map(({ now }) => now)),
    before: median(rounds.map(({ before }) => before)),
    translated: median(rounds.map(({ translated }) => translated)),
  };
}
