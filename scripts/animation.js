// Films the real page for the README: n = 4 grows into n = 5, and then the thread crosses from one half of that
// word to the other.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowsers } from "./lib/browsers.js";
import { buildAll } from "./lib/bundle.js";
import { inProject, main } from "./lib/shell.js";
import { PAGE } from "./lib/sources.js";

const [WIDTH, HEIGHT] = [1280, 640];
const FRAME_MILLISECONDS = 100;
const REST_MILLISECONDS = 900;
/** The step into bead 13 is filmed, a phase at a time. */
const CROSSING = { link: "n=5&bead=12", phases: 5 };

/** How much faster the film runs than the page. */
const SPEED = { growing: 0.5, stepping: 1.5 };

/** The palette is made from one frame in so many. */
const SAMPLE_EVERY = 8;

/** A time on the page's clock that is later than any load. */
const FILM_STARTS_MILLISECONDS = 60_000;

main(async () => {
  await buildAll();
  await installBrowsers("chromium");
  const [{ chromium }, { PNG }, { Gif }] = await Promise.all([
    import("@playwright/test"),
    import("pngjs"),
    import("../www/export/gif.js"),
  ]);
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  // The page's clock moves only when told to, so the frames are even however slow the machine is.
  await page.clock.install({ time: 0 });
  await page.goto(`${pathToFileURL(PAGE)}#n=4&bead=6`);
  await page.getByTestId("rings").waitFor();
  await page.clock.pauseAt(FILM_STARTS_MILLISECONDS);

  const shoot = async () => PNG.sync.read(await page.screenshot()).data;
  const frames = [{ pixels: await shoot(), delay: REST_MILLISECONDS }];

  /** Films until nothing moves. @param {number} speed */
  async function film(speed) {
    for (let moving = true; moving; ) {
      await page.clock.runFor(FRAME_MILLISECONDS * speed);
      moving = (await page.locator('[data-moving="true"]').count()) > 0;
      frames.push({ pixels: await shoot(), delay: moving ? FRAME_MILLISECONDS : REST_MILLISECONDS });
    }
  }

  await page.getByRole("button", { name: "5", exact: true }).dispatchEvent("click");
  await film(SPEED.growing);
  await page.goto(`${pathToFileURL(PAGE)}#${CROSSING.link}`);
  await film(SPEED.stepping);
  for (let phase = 0; phase < CROSSING.phases; phase++) {
    await page.keyboard.press("PageDown");
    await film(SPEED.stepping);
  }
  await browser.close();

  const samples = frames.filter((_, i) => i % SAMPLE_EVERY === 0).map(({ pixels }) => pixels);
  const gif = new Gif(WIDTH, HEIGHT, samples);
  for (const { pixels, delay } of frames) gif.add(pixels, delay);
  writeFileSync(inProject("docs", "watch.gif"), gif.finish());
});
