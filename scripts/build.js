// Builds dist/. With --release, also refreshes the committed copy of the page.

import { copyFileSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { buildAll } from "./lib/bundle.js";
import { main } from "./lib/shell.js";
import { PAGE, RELEASE } from "./lib/sources.js";

main(async () => {
  await buildAll();
  if (!process.argv.includes("--release")) return;
  mkdirSync(dirname(RELEASE), { recursive: true });
  copyFileSync(PAGE, RELEASE);
});
