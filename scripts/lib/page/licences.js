// The page is copied from hand to hand, so it carries the licences of the libraries and the typeface inside it.

import { readFileSync } from "node:fs";
import { inProject } from "../shell.js";

/** Each file lies in node_modules. */
const FILES = {
  "lit-html": "lit-html/LICENSE",
  dequal: "dequal/license",
  gifenc: "gifenc/LICENSE.md",
  "d3-hierarchy": "d3-hierarchy/LICENSE",
  Inter: "@fontsource-variable/inter/LICENSE",
  // Their packages name the Apache License 2.0 and have no copy of it. This one is the bare text.
  "@fluent/bundle and @fluent/langneg, by Mozilla and its contributors": "typescript/LICENSE",
};

export function licences() {
  const texts = Object.entries(FILES).map(
    ([name, file]) => `${name}\n${readFileSync(inProject("node_modules", file), "utf8").replaceAll("\r\n", "\n")}`,
  );
  return `<!--\n${texts.join("\n")}-->`;
}
