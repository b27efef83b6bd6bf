// What the formatter and the linter cannot check in the sources.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { inProject } from "../../scripts/lib/shell.js";

const scriptsIn = (folder) =>
  readdirSync(inProject(folder), { recursive: true }).filter((file) => file.endsWith(".js"));

/** A folder of www/ may import only from those before it, and no tab from another. */
const LAYERS = ["remember.js", "text", "engine", "state", "ui", "export", "views", "tabs", "shell", "main.js"];

test("imports in the front end point one way, those of types too", () => {
  const files = scriptsIn("www");
  const wrong = files.flatMap((file) => {
    const from = file.split(/[\\/]/);
    const paths = readFileSync(inProject("www", file), "utf8").match(/(?<= from "|import\(")\.[^"]+/g) ?? [];
    const targets = paths.map((path) => posix.join(...from, "..", path).split("/"));
    const upward = (to) =>
      LAYERS.indexOf(to[0]) > LAYERS.indexOf(from[0]) || (to[0] === "tabs" && from[0] === "tabs" && to[1] !== from[1]);
    return targets.filter(upward).map((to) => `${file} → ${to.join("/")}`);
  });
  assert.ok(files.length > 50);
  assert.deepEqual(wrong, []);
});

test("a query about a size has its reason in a comment", () => {
  const styles = readdirSync(inProject("www"), { recursive: true }).filter((file) => file.endsWith(".css"));
  const queries = styles.flatMap((file) => {
    const css = readFileSync(inProject("www", file), "utf8");
    return css.match(/^.*\n *@(media|container) .*(width|height|aspect-ratio|orientation).*/gm) ?? [];
  });
  assert.ok(queries.length > 0);
  for (const query of queries) assert.match(query, /\*\/\n/);
});

/** Biome wraps code to this width, but leaves templates and comments as they are. */
const { lineWidth } = JSON.parse(readFileSync(inProject("biome.json"), "utf8")).formatter;

test("no line of JavaScript is longer than the formatter's limit", () => {
  const files = ["www", "scripts", "benches", "tests"].flatMap((folder) =>
    scriptsIn(folder).map((file) => join(folder, file)),
  );
  const tooLong = files.flatMap((file) => {
    const lines = readFileSync(inProject(file), "utf8").split(/\r?\n/);
    return lines.flatMap((line, i) => ([...line].length > lineWidth ? `${file}:${i + 1}` : []));
  });
  assert.ok(files.length > 100);
  assert.deepEqual(tooLong, []);
});

test("each stage of reading uses only those that its table lists before it", () => {
  const read = (name) => readFileSync(inProject("src", "check", "reading", `${name}.rs`), "utf8");
  const stages = read("mod").match(/(?<=^\/\/! \|.*`)\w+(?=`)/gm);
  assert.deepEqual(stages.toSorted(), read("mod").match(/(?<=^mod )\w+/gm));
  for (const [place, stage] of stages.entries()) {
    const used = read(stage).match(/(?<=super::)\w+/g) ?? [];
    assert.deepEqual(
      used.filter((other) => !stages.slice(0, place).includes(other)),
      [],
      stage,
    );
  }
});
