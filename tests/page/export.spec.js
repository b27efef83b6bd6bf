import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { button, expect, expectBead, fromMenu, open, press, SWEEP, test } from "./page.js";

async function save(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 150_000 }),
    button(page, name).click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Decodes a picture in the browser: its frames, whether it loops, and the share of its last frame that is purple. */
const decode = (page, path, type) =>
  page.evaluate(
    async ([base64, type]) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)), type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
      const { image } = await decoder.decode({ frameIndex: frameCount - 1 });
      const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.displayWidth, image.displayHeight);
      const purple = data.filter((blue, i) => i % 4 === 2 && blue > 170 && data[i - 1] < 90).length;
      return {
        frames: frameCount,
        loops: repetitionCount === Infinity,
        width: image.displayWidth,
        drawn: purple > 200,
      };
    },
    [readFileSync(path).toString("base64"), type],
  );

test("an SVG stands alone, and keeps odd symbols as text", async ({ page, context }) => {
  await open(page, `symbols=${encodeURIComponent('<&"#')}&bead=4`);
  await fromMenu(page, "Save picture…");
  const viewer = await context.newPage();
  for (const [name, words] of [
    ["The rings as SVG", '&<"#'],
    ["The step as SVG", "Mirror-shift to the next 1-ring"],
  ]) {
    const path = await save(page, name);
    expect(readFileSync(path, "utf8")).not.toMatch(/var\(|class=|<script/);
    await viewer.goto(pathToFileURL(path).href);
    await expect(viewer.locator("parsererror")).toHaveCount(0);
    await expect(viewer.locator("text").getByText(words)).toBeVisible();
    const fonts = () => [...document.fonts].map(({ family, status }) => `${family} ${status}`);
    await expect.poll(() => viewer.evaluate(fonts)).toEqual(["Inter loaded"]);
  }
});

test("an SVG's letters keep to their tiles and beads with no dy and another font, as in LibreOffice", async ({
  page,
  context,
}) => {
  await open(page, "n=5&bead=13");
  await fromMenu(page, "Save picture…");
  const viewer = await context.newPage();
  for (const name of ["The rings as SVG", "The step as SVG"]) {
    const svg = readFileSync(await save(page, name), "utf8");
    expect(svg).not.toContain(" dy=");
    await viewer.setContent(svg.replace(/font-family="[^"]*"/g, 'font-family="monospace"'));
    const offsets = await viewer.evaluate(() =>
      [...document.querySelectorAll("g > text[unicode-bidi=bidi-override]")].map((text) => {
        const [own, back] = [text, text.previousElementSibling].map((each) => each.getBoundingClientRect());
        return { down: Math.abs(own.y + own.height / 2 - back.y - back.height / 2), over: own.width - back.width };
      }),
    );
    expect(offsets.length).toBeGreaterThan(20);
    expect(offsets.filter(({ down, over }) => down > 2.5 || over > 0)).toEqual([]);
  }
});

test("PNGs open", async ({ page }) => {
  await open(page, "n=4&bead=4");
  await fromMenu(page, "Save picture…");
  expect(await decode(page, await save(page, "The rings as PNG"), "image/png")).toMatchObject({
    width: 1760,
    drawn: true,
  });
  expect(await decode(page, await save(page, "The step as PNG"), "image/png")).toMatchObject({
    width: 1280,
    drawn: true,
  });
});

test("looping GIFs open", SWEEP, async ({ page }) => {
  await open(page, "n=4&bead=4");
  await fromMenu(page, "Save picture…");
  expect(await decode(page, await save(page, "The step as GIF"), "image/gif")).toEqual({
    frames: 57,
    loops: true,
    width: 640,
    drawn: true,
  });
  expect(await decode(page, await save(page, "The whole run as GIF"), "image/gif")).toEqual({
    frames: 107,
    loops: true,
    width: 1220,
    drawn: true,
  });
});

test("a long GIF that is cancelled stops being drawn, and is never handed over", async ({ page }) => {
  const files = [];
  page.on("download", (download) => files.push(download.suggestedFilename()));
  await open(page, "n=5");
  await fromMenu(page, "Save picture…");
  await button(page, "The whole run as GIF").click();
  const shareDrawn = () => page.locator("dialog progress").evaluate(({ value }) => value);
  await expect.poll(shareDrawn).toBeGreaterThan(0);
  await page.evaluate(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    addEventListener("click", () => Object.assign(window, { framesSinceClick: 0 }), { once: true });
    CanvasRenderingContext2D.prototype.drawImage = function (...args) {
      window.framesSinceClick++;
      drawImage.apply(this, args);
    };
  });
  await button(page, "Cancel").click();
  await expect(page.locator("dialog")).toContainText("Cancelled");
  expect(await page.evaluate(() => window.framesSinceClick)).toBeLessThanOrEqual(1);
  // A file that is asked for later comes later, so the GIF would have come by then.
  await save(page, "The rings as SVG");
  expect(files).toEqual(["beadwork_n5_rings_bead1.svg"]);
});

test("Share gives this moment, and says that a file's link is local", async ({ page }) => {
  await open(page, "n=5&bead=8");
  await press(page, "PageDown", "PageDown");
  await fromMenu(page, "Share");
  await expect(page.locator("dialog")).toContainText("only on this computer. Put the file beadwork.html on a web site");
  await expect(page.locator("dialog")).toContainText("Files app runs no scripts");
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/#n=5&bead=9&phase=mirror$/);
  await expect(page.getByLabel("For a course page")).toHaveValue(
    /^<iframe src="[^"]+#n=5&amp;bead=9&amp;phase=mirror&amp;embed=1" title=/,
  );
});

test("f presents, a clicker still steps, and f ends it", async ({ page }) => {
  await open(page);
  await press(page, "f", "PageDown");
  await expect(page.locator(".top")).toHaveCount(0);
  await expectBead(page, "2314");
  await press(page, "f");
  await expect(button(page, "Present")).toBeVisible();
});
