// The browsers that the tests drive: those already on the machine, or Debian's.

import { existsSync } from "node:fs";
import * as debian from "./debian.js";
import { onPath } from "./shell.js";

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

/** What Playwright needs to start this machine's Chromium. */
export const chromiumOptions = () => ({ executablePath: browserPath("chromium"), args: QUIET_FLAGS });
