// Everything in dist/, with the set-up that it needs.

import { buildCatalogue } from "./catalogue.js";
import { say } from "./shell.js";
import { PAGE, PAGE_SOURCES } from "./sources.js";
import { whenStale } from "./stamps.js";
import { buildWasm } from "./wasm.js";

export async function buildAll() {
  await buildWasm();
  await buildCatalogue();
  await whenStale("bundle", PAGE_SOURCES, PAGE, async () => {
    say("bundling the page and the module");
    // These two use the npm packages, which may have only just arrived.
    const [{ bundleModule }, { bundlePage }] = await Promise.all([import("./module.js"), import("./page/page.js")]);
    await bundleModule();
    await bundlePage();
  });
}
