// Any n up to 20: going anywhere, zooming, the pixel map, and saving.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { button, edit, expect, expectBead, expectTidy, fromMenu, open, press, SWEEP, submit, test } from "./page.js";

const FAR = "E1C362DI5A4H879GJBFK";
const expectZoom = (page, level) => expect(page.locator(".zoom")).toHaveAttribute("data-level", String(level));

test("goes to any bead, letter or permutation of n = 20, exactly", async ({ page }) => {
  await open(page, "n=20");
  const go = async (label, text) => {
    await fromMenu(page, "Go to…");
    await submit(page, label, text);
  };
  await go("Bead", "100,000,000,000,000,001");
  await expectBead(page, FAR);
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuenow", "100000000000000001");
  await expectTidy(page, "n = 20");
  await go("Letter position", "2 561 327 494 111 820 313");
  await expectBead(page, "JIHGFEDCBA987654321K");
  await go("Permutation", FAR.slice(3) + FAR.slice(0, 3));
  await expectBead(page, FAR);
  await expect(page).toHaveURL(/find=362/);
  await page.reload();
  await expect(page.locator(".found")).toHaveText("starts at letter 2,105,573,907,624,360,033");
  await expect(page.locator(".tape .window")).toHaveCount(1);
  await edit(
    page,
    page
      .url()
      .split("#")[1]
      .replace(/bead=\d+/, "bead=1"),
  );
  await expectBead(page, "123456789ABCDEFGHIJK");
});

test("every n steps across its highest ring and back", SWEEP, async ({ page }) => {
  await open(page);
  let half = 1n;
  for (let n = 4; n <= 20; n++) {
    half *= BigInt(n - 1);
    await edit(page, `n=${n}&bead=${half}`);
    const before = await page.getByTestId("current-bead").textContent();
    await press(page, "PageDown", "PageDown", "ArrowRight");
    await expect(page.getByTestId("current-bead")).toHaveText([...before].reverse().join(""));
    await expect(page.getByTestId("overlap")).toHaveText("2");
    await press(page, "ArrowLeft");
    await expect(page.getByTestId("current-bead")).toHaveText(before);
  }
});

test("zooms by button, wheel, click and pinch", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "n=9");
  await button(page, "Zoom out").click();
  await button(page, "Zoom out").click();
  await expectZoom(page, 4);
  const { x, y, width, height } = await page.locator(".rings").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.wheel(0, -120);
  await expectZoom(page, 3);
  await page.locator(".rings .ring-name").getByText("2-ring").nth(3).click({ force: true });
  await expectZoom(page, 2);
  await expect(page).toHaveURL(/bead=169$/);
  const input = await page.context().newCDPSession(page);
  const fingers = (spread) => [-1, 1].map((side, id) => ({ id, x: x + width / 2 + side * spread, y: y + height / 2 }));
  await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(100) });
  await input.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(30) });
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expectZoom(page, 4);
});

test.describe("saving", () => {
  const withoutPicker = (page) => page.addInitScript(() => Object.assign(window, { showSaveFilePicker: undefined }));

  /** A stand-in for the file picker, which a headless browser cannot show. Choosing a file has emptied it. */
  const withPicker = (page, room, { canRemove = true } = {}) =>
    page.addInitScript(
      ([room, canRemove]) => {
        const disk = { written: 0, log: [] };
        const note = (what) => async () => disk.log.push(what);
        const write = async (bytes) => {
          disk.written += bytes.length;
          if (disk.written > room) throw new Error("the disk is full");
        };
        const handle = {
          name: "mine.txt",
          createWritable: async () => ({ write, close: note("close"), abort: note("abort") }),
          getFile: async () => ({ size: 0 }),
          remove: canRemove ? note("remove") : undefined,
        };
        Object.assign(window, { disk, showSaveFilePicker: async () => handle });
      },
      [room, canRemove],
    );

  async function start(page, n) {
    await open(page, `n=${n}`);
    await fromMenu(page, "Save word…");
    await button(page, `Save superperm_n${n}.txt`).click();
  }

  test("a download is the paper's file, and a range is that range", async ({ page }) => {
    await withoutPicker(page);
    const [whole] = await Promise.all([page.waitForEvent("download"), start(page, 9)]);
    expect(whole.suggestedFilename()).toBe("superperm_n9.txt");
    expect(
      createHash("sha256")
        .update(readFileSync(await whole.path()))
        .digest("hex"),
    ).toMatch(/^c8e0a0b67e4a5b10/);

    await open(page, "n=14");
    await fromMenu(page, "Save word…");
    await expect(page.locator("dialog")).toContainText("93.9 GB on disk");
    await expect(page.locator("dialog code")).toHaveText("beadwork generate 14 -o superperm_n14.txt");
    await page.getByLabel("From letter").fill("15,083,981,779");
    await page.getByLabel("To letter").fill("15,093,981,778");
    const [range] = await Promise.all([page.waitForEvent("download"), button(page, "Save superperm_n14.txt").click()]);
    const text = readFileSync(await range.path(), "utf8");
    expect([text.length, text.slice(0, 14)]).toEqual([10_000_000, "DB412386C579AE"]);
  });

  test("a stream is closed once it is whole", async ({ page }) => {
    await withPicker(page, 1e15);
    await start(page, 11);
    await expect(page.locator("dialog")).toContainText("Saved 43,954,713 letters as mine.txt");
    expect(await page.evaluate(() => window.disk)).toEqual({ written: 43_954_713, log: ["close"] });
  });

  test("the page stays live, and Cancel says that a file of that name is gone", async ({ page }) => {
    await withPicker(page, 1e15);
    await start(page, 20);
    await page.waitForFunction(() => window.disk.written > 0);
    await press(page, "Escape", "End");
    await expectBead(page, "JIHGFEDCBA987654321K");
    await button(page, /^Saving/).click();
    await button(page, "Cancel").click();
    await expect(page.locator("dialog")).toContainText("If there was a file mine.txt before, it is gone");
    expect(await page.evaluate(() => window.disk.log)).toEqual(["abort", "remove"]);
  });

  test("a long save warns first, and a short one does not", async ({ page }) => {
    await withPicker(page, 1e15);
    await open(page, "n=12");
    await fromMenu(page, "Save word…");
    await expect(page.locator("dialog .note")).toContainText("Your browser empties a file that exists");
    await page.getByLabel("To letter").fill("1.000");
    await expect(page.locator("dialog")).toContainText("1,000 letters");
    await expect(page.locator("dialog .note")).toHaveCount(0);
  });

  test("where the emptied file cannot be removed, that is told", async ({ page }) => {
    await withPicker(page, 1e7, { canRemove: false });
    await start(page, 12);
    await expect(page.getByRole("alert")).toContainText("The file mine.txt is empty");
  });

  test("a failure says why and leaves nothing", async ({ page }) => {
    await withPicker(page, 1e7);
    await start(page, 12);
    await expect(page.getByRole("alert")).toContainText("the disk is full");
    expect(await page.evaluate(() => window.disk.log)).toEqual(["abort", "remove"]);
  });
});
