// Films the real page for the README: two steps of n = 5, the second from one half of the word to the other.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromiumOptions, installBrowsers } from "./lib/browsers.js";
import { buildAll } from "./lib/bundle.js";
import { inProject, main } from "./lib/shell.js";
import { PAGE } from "./lib/sources.js";

const [WIDTH, HEIGHT] = [1280, 640];
const FRAME_MILLISECONDS = 100;
const REST_MILLISECONDS = 900;
const PHASES_FILMED = 10;

/** How much faster the film runs than the page. */
const SPEED = 1.5;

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
  await page.goto(`${pathToFileURL(PAGE)}#n=5&bead=11`);
  await page.getByTestId("rings").waitFor();
  await page.clock.pauseAt(FILM_STARTS_MILLISECONDS);

  const shoot = async () => PNG.sync.read(await page.screenshot()).data;
  const gif = new Gif(WIDTH, HEIGHT, [await shoot()]);
  gif.add(await shoot(), REST_MILLISECONDS);
  for (let phase = 0; phase < PHASES_FILMED; phase++) {
    await page.keyboard.press("PageDown");
    for (let moving = true; moving; ) {
      await page.clock.runFor(FRAME_MILLISECONDS * SPEED);
      moving = (await page.locator('[data-moving="true"]').count()) > 0;
      gif.add(await shoot(), moving ? FRAME_MILLISECONDS : REST_MILLISECONDS);
    }
  }
  await browser.close();
  writeFileSync(inProject("docs", "watch.gif"), gif.finish());
});
