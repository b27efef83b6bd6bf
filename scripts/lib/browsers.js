// The browsers that the tests drive: those already on the machine, or Debian's.

import { existsSync, readdirSync } from "node:fs";
import * as debian from "./debian.js";
import { ask, onPath, say } from "./shell.js";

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
  // Chromium without its windows and toolbars, in which the tests take half the time.
  shell: { setting: "CHROMIUM", names: ["chromium-headless-shell"], places: [], debian: "chromium-headless-shell" },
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
const QUIET_FLAGS = [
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

/** @param {Name} name @param {AbortSignal} [signal] */
export async function installBrowsers(name, signal) {
  if (browserPath(name)) return;
  const { setting, debian: inDebian } = BROWSERS[name];
  if (debian.canInstall()) return debian.install([inDebian], signal);
  const command = debian.installCommand([inDebian]);
  throw new Error(`${name} not found. Put its path in ${setting}, or on Debian run\n  ${command}`);
}

/**
 * Installs what the tests can do without, where that is possible.
 * @param {string[]} packages
 * @param {AbortSignal} signal
 */
async function tryToInstall(packages, signal) {
  if (!debian.canInstall()) return;
  try {
    await debian.install(packages, signal);
  } catch (error) {
    signal.throwIfAborted();
    say(/** @type {Error} */ (error).message);
  }
}

/**
 * The headless shell if it can be had, and otherwise any Chromium. The whole browser comes with the shell, since it
 * adds little and the other commands need it.
 * @param {AbortSignal} signal
 */
export async function installTestChromium(signal) {
  if (!browserPath("shell")) await tryToInstall([BROWSERS.shell.debian, BROWSERS.chromium.debian], signal);
  if (!browserPath("shell")) await installBrowsers("chromium", signal);
}

/** Without one, Chinese is drawn as boxes, and the tests of its layout mean little. @param {AbortSignal} signal */
export async function installChineseFont(signal) {
  if (onPath("fc-list") && !ask(["fc-list", ":lang=zh"])) await tryToInstall(["fonts-wqy-microhei"], signal);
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

/**
 * Firefox and WebKit. Not every system has WebKitGTK, so its tests may be skipped, but never silently.
 * @param {AbortSignal} signal
 */
export async function installOtherBrowsers(signal) {
  await installBrowsers("firefox", signal);
  const packages = [BROWSERS.webkit.debian, "xvfb", "xauth"];
  if (!hasWebKit()) await tryToInstall(packages, signal);
  if (hasWebKit()) return;
  say(
    `SKIPPING WebKit, the engine of Safari: it is not installed. On Debian run\n  ${debian.installCommand(packages)}`,
  );
}

/** What Playwright needs to start this machine's Chromium. */
export const chromiumOptions = () => ({ executablePath: browserPath("chromium"), args: QUIET_FLAGS });

/** The same for the tests, which take the headless shell where there is one. */
export const testChromiumOptions = () => ({
  executablePath: browserPath("shell") ?? browserPath("chromium"),
  args: QUIET_FLAGS,
});
