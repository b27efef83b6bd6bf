// Takes the indentation out of lit-html templates, which a minifier must leave alone.

import { parseSync, Visitor } from "vite";

const TAGS = ["html", "svg"];

/** HTML's own white space: a no-break space is text. After a backslash, a line break is an escape. */
const BROKEN_SPACE = /(?<!\\)[ \t]*\n[ \t\n]*/g;

/** An element that shows its white space, and has something in it. */
const KEEPS_SPACE = /<pre\b|<textarea\b[^>]*>(?!<\/textarea>)/;

/**
 * Turns each run of white space that has a line break into one space, in the markup of tagged templates alone.
 * @param {string} source
 */
export function collapseTemplates(source) {
  const code = source.replaceAll("\r\n", "\n");
  /** @type {{ start: number, end: number }[]} */
  const markup = [];
  new Visitor({
    TaggedTemplateExpression({ tag, quasi: { quasis } }) {
      const isMarkup = tag.type === "Identifier" && TAGS.includes(tag.name);
      if (isMarkup && !KEEPS_SPACE.test(quasis.map(({ value }) => value.raw).join("…"))) markup.push(...quasis);
    },
  }).visit(parseSync("module.js", code).program);

  // Working from the end keeps the earlier positions true.
  let collapsed = code;
  for (const { start, end } of markup.sort((one, other) => other.start - one.start)) {
    collapsed = collapsed.slice(0, start) + code.slice(start, end).replace(BROKEN_SPACE, " ") + collapsed.slice(end);
  }
  return collapsed;
}

/** @type {import("vite").Plugin} */
export const collapsedTemplates = {
  name: "collapsed-templates",
  transform: {
    filter: { id: { include: /\.js$/, exclude: /node_modules/ }, code: "lit-html" },
    handler: collapseTemplates,
  },
};
