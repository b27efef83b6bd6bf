// What the page, the module and the development server share.

import { inProject } from "./shell.js";

/** @type {import("vite").InlineConfig} */
export const COMMON = { root: inProject(), configFile: false, logLevel: "warn", publicDir: false };

export const BROWSERS = ["chrome111", "firefox121", "safari16.4"];
