// The browsers that the tests drive: those already on the machine, or Debian's.

import { existsSync, readdirSync } from "node:fs";
import * as debian from "./debian.js";
import { onPath, say } from "./shell.js";

const BROWSERS = {
  chromium: {
    setting: "CHROMIUM",
    names: ["chromium", "chromium-browser", "google-chrome", "chrome"],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome.exe",
    ],
    debian: "chromium",
  },
  chromedriver: { setting: "CHROMEDRIVER", names: ["chromedriver"], places: [], debian: "chromium-driver" },
  firefox: {
    setting: "FIREFOX",
    names: ["firefox-esr", "firefox"],
    places: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:/Program Files/Mozilla Firefox/firefox.exe"],
    debian: "firefox-esr",
  },
  webkit: { setting: "WEBKIT_DRIVER", names: ["WebKitWebDriver"], places: [], debian: "webkit2gtk-driver" },
};

/** @typedef {keyof typeof BROWSERS} Name */

/** These keep Chromium from calling home. */
export const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** @param {Name} name */
export function browserPath(name) {
  const { setting, names, places } = BROWSERS[name];
  return process.env[setting] ?? onPath(...names) ?? places.find(existsSync);
}

/** @param {Name[]} names */
export async function installBrowsers(...names) {
  const missing = names.filter((name) => !browserPath(name));
  if (missing.length === 0) return;
  const packages = missing.map((name) => BROWSERS[name].debian);
  if (debian.canInstall()) return debian.install(packages);
  const settings = missing.map((name) => BROWSERS[name].setting).join(" and ");
  const command = debian.installCommand(packages);
  throw new Error(`${missing.join(" and ")} not found. Put the path in ${settings}, or on Debian run\n  ${command}`);
}

/** The browser that WebKit's driver starts. Debian keeps it in a folder named after the processor. */
export function miniBrowserPath() {
  const folders = existsSync("/usr/lib") ? readdirSync("/usr/lib") : [];
  const places = folders.map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);
  return process.env.MINI_BROWSER ?? places.find(existsSync);
}

/** WebKitGTK has no headless mode, so it also needs a virtual screen. */
export const hasWebKit = () =>
  [browserPath("webkit"), miniBrowserPath(), onPath("xvfb-run"), onPath("xauth")].every(Boolean);

/** Not every system has WebKitGTK, so its tests may be skipped, but never silently. */
export async function installWebKitIfPossible() {
  const packages = [BROWSERS.webkit.debian, "xvfb", "xauth"];
  if (!hasWebKit() && debian.canInstall()) await debian.install(packages).catch((error) => say(error.message));
  if (hasWebKit()) return;
  say(
    `SKIPPING WebKit, the engine of Safari: it is not installed. On Debian run\n  ${debian.installCommand(packages)}`,
  );
}

/** What Playwright needs to start this machine's Chromium. */
export const chromiumOptions = () => ({ executablePath: browserPath("chromium"), args: QUIET_FLAGS });
