// Inside a course page, which may forbid almost anything.

import { readFileSync } from "node:fs";
import { PAGE } from "../../scripts/lib/sources.js";
import { serve } from "../server.js";
import { button, expect, expectBead, fromMenu, open, test, wordOf } from "./page.js";

let server;

test.beforeAll(async () => {
  const course = '<!doctype html><link rel="icon" href="data:,"><body style="height:300vh">';
  server = await serve((path) => (path === "/beadwork.html" ? readFileSync(PAGE) : course));
});

test.afterAll(() => server.close());

async function openFramed(page, attributes) {
  await page.goto(server.origin);
  await page.evaluate((given) => {
    document.body.append(Object.assign(document.createElement("iframe"), { width: 1200, height: 680, ...given }));
  }, attributes);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("main")).toBeVisible();
  return frame;
}

const sandboxed = (page, link) => openFramed(page, { sandbox: "allow-scripts", src: `/beadwork.html#${link}` });

test("it works with no storage, clipboard or full screen", async ({ page }) => {
  const frame = await sandboxed(page, "n=4&bead=5");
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

test("the plain wheel over the rings scrolls the course page, and with Ctrl it zooms", async ({ page }) => {
  const frame = await sandboxed(page, "n=7");
  const level = await frame.locator(".zoom").getAttribute("data-level");
  await frame.locator(".rings").hover();
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(frame.locator(".zoom")).toHaveAttribute("data-level", level);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 120);
  await expect(frame.locator(".zoom")).toHaveAttribute("data-level", String(Number(level) + 1));
});

test("the plain wheel also scrolls the page itself, where that is taller than its window", async ({ page }) => {
  await open(page, "n=7");
  await page.evaluate(() => document.documentElement.style.setProperty("height", "300vh"));
  await page.locator(".rings").hover();
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("where downloads are forbidden, nothing is called saved, and there is a way out", async ({ page }) => {
  const frame = await sandboxed(page, "n=4&bead=4");
  const dialog = frame.locator("dialog");
  for (const [entry, save] of [
    ["Save word…", "Save superperm_n4.txt"],
    ["Save picture…", "The rings as PNG"],
  ]) {
    await fromMenu(frame, entry);
    await button(frame, save).click();
    await expect(dialog).toContainText("If no file has come, the page around this one may forbid downloads");
    await expect(dialog).not.toContainText("Saved");
    await expect(dialog.getByRole("link")).toHaveAttribute("href", `${server.origin}/beadwork.html#n=4&bead=4`);
    if (entry.includes("picture")) await expect(dialog.getByRole("img", { name: "The rings" })).toBeVisible();
    await page.keyboard.press("Escape");
  }
});

test("where printing is forbidden, the button says so", async ({ page }) => {
  const frame = await sandboxed(page, "view=try&seed=7");
  await button(frame, "Print a worksheet").click();
  await expect(frame.locator(".way-out")).toContainText("Printing has not started");
  await expect(frame.getByRole("link", { name: "Open Beadwork in its own tab" })).toHaveAttribute("href", /seed=7/);
});

test("from srcdoc, Share offers no address that does not exist", async ({ page }) => {
  const frame = await openFramed(page, { srcdoc: readFileSync(PAGE, "utf8") });
  await button(frame, "Next bead").click();
  await expectBead(frame, "2314");
  await fromMenu(frame, "Share");
  await expect(frame.locator("dialog")).toContainText("it has no address to share");
  await expect(frame.locator("dialog input")).toHaveValue("#n=4&bead=2");
});
