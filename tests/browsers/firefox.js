// Firefox, driven through Puppeteer. webkit.js gives the same few actions.

import puppeteer from "puppeteer-core";
import { browserPath } from "../../scripts/lib/browsers.js";

export async function startFirefox(viewport) {
  const executablePath = browserPath("firefox");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  const page = await browser.newPage();
  await page.setViewport(viewport);
  return {
    version: await browser.version(),
    goTo: (address) => page.goto(address),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: (selector) => page.click(selector),
    press: (key) => page.keyboard.press(key),
    type: (selector, text) => page.type(selector, text),
    chooseFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
    screenshot: () => page.screenshot(),
    stop: () => browser.close(),
  };
}
