import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import { inProject } from "../../scripts/lib/shell.js";

/** A folder of www/ may import only from those before it, and no tab from another. */
const LAYERS = ["text", "engine", "state", "ui", "export", "views", "tabs", "shell", "main.js"];

test("imports in the front end point one way", () => {
  const files = readdirSync(inProject("www"), { recursive: true }).filter((file) => file.endsWith(".js"));
  const wrong = files.flatMap((file) => {
    const from = file.split(/[\\/]/);
    const paths = readFileSync(inProject("www", file), "utf8").match(/(?<=^(?:import .*|\}) from ")\.[^"]+/gm) ?? [];
    const targets = paths.map((path) => posix.join(...from, "..", path).split("/"));
    const upward = (to) =>
      LAYERS.indexOf(to[0]) > LAYERS.indexOf(from[0]) || (to[0] === "tabs" && from[0] === "tabs" && to[1] !== from[1]);
    return targets.filter(upward).map((to) => `${file} → ${to.join("/")}`);
  });
  assert.ok(files.length > 50);
  assert.deepEqual(wrong, []);
});
