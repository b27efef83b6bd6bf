// A made-up language, for the tests alone: the English with every letter accented, and a third longer. Whatever still
// shows in plain letters has not come from the catalogue.

import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parse, serialize, Visitor } from "@fluent/syntax";
import { ENGLISH } from "../../scripts/lib/catalogue.js";
import { readFiles } from "../../scripts/lib/messages.js";
import { packedLanguage } from "../../scripts/lib/page/blocks.js";
import { PAGE } from "../../scripts/lib/sources.js";

/** ISO 639 keeps this code for private use. */
export const MADE_UP = "qaa";

const ACCENTED = "åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž";

const disguised = (text) =>
  text
    .replace(/[aeiou]/g, "$&$&")
    .replace(/[a-z]/gi, (letter) => ACCENTED[letter.toLowerCase().charCodeAt(0) - "a".charCodeAt(0)]);

class Disguise extends Visitor {
  visitMessage(message) {
    // Russian has no Latin letters in its dates and lists either.
    if (message.id.name === "language-locale") message.value.elements[0].value = "ru";
    else this.genericVisit(message);
  }

  visitTextElement(element) {
    element.value = disguised(element.value);
  }

  /** The text in TERM() and LETTERS(), but not the options of a call. */
  visitCallArguments({ positional }) {
    for (const literal of positional.filter(({ type }) => type === "StringLiteral"))
      literal.value = disguised(literal.value);
  }
}

export function madeUpFiles() {
  const files = Object.entries(readFiles(ENGLISH)).map(([path, text]) => {
    const syntax = parse(text, {});
    new Disguise().visit(syntax);
    return [path, serialize(syntax, {})];
  });
  return Object.fromEntries(files);
}

/** Writes a copy of the page that has one language more, and gives its address. */
export async function pageWith(files, path) {
  const block = await packedLanguage(MADE_UP, files);
  writeFileSync(
    path,
    readFileSync(PAGE, "utf8").replace("</head>", () => `${block}</head>`),
  );
  return pathToFileURL(path).href;
}

/** Every word in plain letters that is seen or heard, apart from the word's own letters and what a user typed. */
export const plainWords = (page) =>
  page.evaluate(() => {
    const isOwn = (element) => !element.closest("style, script, textarea, code, pre, bdi, [lang]:not(html)");
    const elements = [...document.body.querySelectorAll("*")].filter(isOwn);
    const said = elements.flatMap((element) => [
      ...[...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data),
      ...["aria-label", "aria-valuetext", "title", "placeholder", "alt"].map(
        (name) => element.getAttribute(name) ?? "",
      ),
    ]);
    return [document.title, ...said].flatMap((text) => text.match(/[A-Za-z]{2,}/g) ?? []);
  });
