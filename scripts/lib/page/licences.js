// The page is copied from hand to hand, so it carries the licences of the libraries inside it.

import { readFileSync } from "node:fs";
import { inProject } from "../shell.js";

const FILES = {
  "lit-html": "LICENSE",
  dequal: "license",
  gifenc: "LICENSE.md",
  "d3-hierarchy": "LICENSE",
};

export function licences() {
  const texts = Object.entries(FILES).map(
    ([name, file]) => `${name}\n${readFileSync(inProject("node_modules", name, file), "utf8")}`,
  );
  return `<!--\n${texts.join("\n")}-->`;
}
