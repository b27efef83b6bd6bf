// www/engine/ and build/ → dist/: the npm package's module and its types.

import { readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { inProject, nodeTool, run } from "./shell.js";
import { BROWSERS, COMMON } from "./vite-settings.js";

async function writeTypes() {
  await run([...nodeTool("typescript/bin/tsc"), "-p", "tsconfig.package.json"], { asProgress: true });
  const types = readFileSync(inProject("build", "types", "www", "engine", "package.d.ts"), "utf8");
  writeFileSync(inProject("dist", "beadwork.d.ts"), types.replaceAll("../../build/bindings.js", "./bindings.js"));
  // The data types come first. The classes after them are private, and need a newer TypeScript library.
  const [data] = readFileSync(inProject("build", "bindings.d.ts"), "utf8").split(/^export class /m);
  writeFileSync(inProject("dist", "bindings.d.ts"), data);
}

export async function bundleModule() {
  await build({
    ...COMMON,
    build: {
      lib: { entry: inProject("www", "engine", "package.js"), formats: ["es"], fileName: "beadwork" },
      target: BROWSERS,
      emptyOutDir: false,
      minify: false,
    },
  });
  await writeTypes();
}
