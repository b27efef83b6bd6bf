// What a class does with the page, in Firefox and in WebKit, from a file and from a server.
// Each test leaves a screenshot in test-results/browsers/.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { Construction, init } from "beadwork";
import { hasWebKit } from "../../scripts/lib/browsers.js";
import { inProject } from "../../scripts/lib/shell.js";
import { PAGE } from "../../scripts/lib/sources.js";
import { hurry } from "../hurry.js";
import { BEADS, unfold, wordOf } from "../reference.js";
import { serve } from "../server.js";
import { startFirefox } from "./firefox.js";
import { until } from "./until.js";
import { startWebKit } from "./webkit.js";

const VIEWPORT = { width: 1280, height: 720 };
const RESULTS = inProject("test-results", "browsers");
const LONG_FILE = join(RESULTS, "ten.txt.gz");
const BROWSERS = [
  { name: "Firefox", start: startFirefox },
  { name: "WebKit", start: startWebKit, skip: !hasWebKit() && "WebKit is not on this machine" },
];

/** Adds to a browser's actions those that the tests share. */
function userOf(browser, address) {
  const textOf = (selector) => browser.evaluate((at) => document.querySelector(at)?.textContent ?? "", selector);
  const sees = (selector, text = "") =>
    until(`${selector} showed "${text}"`, async () => {
      const shown = (await textOf(selector)).replace(/\s+/g, " ");
      return shown.trim() && shown.includes(text);
    });

  async function open(link) {
    await browser.goTo("about:blank");
    await browser.goTo(`${address}#${link}`);
    await sees("main");
    await browser.evaluate(() => {
      window.faults = [];
      addEventListener("error", ({ message }) => window.faults.push(message));
      addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
    });
  }

  async function clickButton(name, within = "body") {
    const mark = (scope, wanted) => {
      document.querySelector("[data-to-click]")?.removeAttribute("data-to-click");
      const nameOf = (button) => button.getAttribute("aria-label") ?? button.textContent.trim();
      const buttons = [...document.querySelectorAll(`${scope} button`)];
      return buttons.find((button) => nameOf(button) === wanted)?.toggleAttribute("data-to-click", true);
    };
    await until(`there was a button "${name}"`, () => browser.evaluate(mark, within, name));
    await browser.click("[data-to-click]");
  }

  const isStillAfterFrame = () =>
    new Promise((done) => {
      const look = () => done(!document.querySelector('[data-moving="true"]'));
      requestAnimationFrame(() => requestAnimationFrame(look));
    });
  const settled = () => until("all was still", () => browser.evaluate(isStillAfterFrame));
  return { ...browser, textOf, sees, open, clickButton, settled };
}

/** Notes the next download in place of starting it, since WebKit would ask where to put it. */
function catchDownload() {
  HTMLAnchorElement.prototype.click = async function () {
    const image = Object.assign(new Image(), { src: this.href });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    canvas.getContext("2d").drawImage(image, 0, 0);
    const { data } = canvas.getContext("2d").getImageData(0, 0, image.width, image.height);
    const purple = data.filter((blue, i) => i % 4 === 2 && blue > 170 && data[i - 1] < 90).length;
    window.download = { name: this.download, width: image.width, isDrawn: purple > 200 };
  };
}

const TASKS = {
  async "steps through n = 5"(user) {
    await user.open("n=5");
    for (const name of BEADS[5]) {
      await user.sees('[data-testid="current-bead"]', unfold(name));
      await user.press("ArrowRight");
    }
    await user.sees('[data-testid="whole-word"]', wordOf(5));
    assert.ok(await user.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
  },

  async "runs the demonstration, and a lesson through Watch and Predict"(user) {
    const progress = () => user.evaluate(() => document.querySelector(".progress-strip").getAttribute("aria-label"));
    for (const [screen, ending] of [
      ["demo", "nobody knows the shortest"],
      ["7", "Which bead comes next?"],
    ]) {
      await user.open(`view=learn&screen=${screen}`);
      // The moves take minutes in all, and these browsers paint slowly with no graphics card.
      await user.evaluate(hurry, { framesPerPaint: 16 });
      const [first, last] = (await progress()).match(/\d+/g).map(Number);
      for (let slide = first + 1; slide <= last; slide++) {
        await user.press("PageDown");
        await until(`slide ${slide} showed`, async () => (await progress()) === `Slide ${slide} of ${last}`);
        await user.settled();
      }
      await user.sees('[data-testid="slide"]', ending);
    }
  },

  async "answers a quiz"(user) {
    await user.open("n=5&view=try&seed=7");
    for (let question = 1; question <= 9; question++) {
      if (question > 1) await user.press("PageDown");
      await user.sees("#question", `Question ${question} of 9`);
      const next = BEADS[5][BEADS[5].indexOf(await user.textOf("#given .letters")) + 1];
      const isTyped = (await user.textOf("#question")).includes("next bead?");
      if (isTyped) {
        await user.evaluate(() => {
          document.getElementById("answer").value = "";
        });
        await user.type("#answer", next);
      }
      await user.press(isTyped ? "Enter" : "PageDown");
      await user.sees(isTyped ? ".verdict.right" : ".verdict", `the next bead is ${next}`);
    }
  },

  async "measures a method in a worker"(user) {
    await user.open("view=compare");
    await user.sees(".conclusion", "The same word for n = 10: a fixed 79 bytes");
    await user.sees(".task", "Run on this computer");
    await user.clickButton("Variants");
    await user.sees(".methods tr:has(.bulk)", "✓ valid");
  },

  async "finds a shorter word, and checks it"(user) {
    await user.open("view=compare&part=shorter&seed=7");
    await user.sees(".checked", "Valid: 872 letters");
    await user.clickButton("Open in Check");
    await user.sees(".verdict", "A superpermutation on 6 symbols");
  },

  async "checks a typed word"(user) {
    await user.open("view=check");
    await user.type("#word", `mine ${wordOf(4)}`);
    await user.clickButton("Check", ".checker");
    await user.sees(".verdict", "A superpermutation on 4 symbols");
  },

  async "checks a chosen file of many slices"(user) {
    await user.open("view=check");
    await user.chooseFile('input[type="file"]', LONG_FILE);
    await user.sees(".verdict", "1 permutation missing");
    await user.sees(".facts", "4,037,912 letters");
  },

  async "saves a picture"(user) {
    await user.open("n=5&bead=9&phase=overlap");
    await user.evaluate(catchDownload);
    await user.clickButton("More");
    await user.clickButton("Save picture…");
    await user.clickButton("The rings as PNG");
    const download = await until("a picture came", () => user.evaluate(() => window.download));
    assert.deepEqual(download, { name: "beadwork_n5_rings_bead9.png", width: 1760, isDrawn: true });
    await user.press("Escape");
  },
};

/** A page's origin matters only to its history, its workers and its files. */
const DEPENDS_ON_ORIGIN = /steps|worker|file|saves/;

/** Writes the word for n = 10 without its last letter. */
async function writeLongFile() {
  await init();
  const word = new Construction(10);
  writeFileSync(LONG_FILE, gzipSync(word.slice(0, word.length - 1n), { level: 0 }));
}

function describeBrowser({ name, start, skip }) {
  describe(name, { skip, concurrency: 1 }, () => {
    let browser;
    let server;

    before(async () => {
      server = await serve((path) => (path === "/beadwork.html" ? readFileSync(PAGE) : undefined));
      browser = await start(VIEWPORT);
      console.log(browser.version);
    });

    after(async () => {
      server?.close();
      await browser?.stop();
    });

    for (const place of ["file", "server"]) {
      for (const [task, run] of Object.entries(TASKS)) {
        if (place === "server" && !DEPENDS_ON_ORIGIN.test(task)) continue;
        test(`from a ${place}, it ${task}`, async () => {
          const user = userOf(browser, place === "file" ? pathToFileURL(PAGE).href : `${server.origin}/beadwork.html`);
          try {
            await run(user);
            await user.settled();
            assert.deepEqual(await user.evaluate(() => window.faults), []);
          } finally {
            const file = `${name} ${place} ${task}`.replace(/\W+/g, "-");
            writeFileSync(join(RESULTS, `${file}.png`), await browser.screenshot());
          }
        });
      }
    }
  });
}

mkdirSync(RESULTS, { recursive: true });
await writeLongFile();
describe("side by side", { concurrency: BROWSERS.length }, () => BROWSERS.forEach(describeBrowser));
