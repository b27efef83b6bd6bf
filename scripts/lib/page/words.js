// The catalogue's words in the page's own HTML, which is read where no script runs.

import { Catalogue } from "../../../www/text/catalogue.js";
import { ENGLISH, localeOf, sourceOf, translations } from "../catalogue.js";
import { readFiles } from "../messages.js";

/** As references, which keep any text as text, and the page in ASCII. @param {string} text */
export const escaped = (text) => text.replace(/[^ -~]|[&<>"]/gu, (character) => `&#${character.codePointAt(0)};`);

/** The files are read afresh, since a server that builds the page outlasts many edits. @param {string} folder */
function catalogueIn(folder) {
  const files = readFiles(folder);
  return new Catalogue(localeOf(files), sourceOf(files));
}

/** A message as HTML. @param {string} id @param {Record<string, string | number>} [values] */
export const sayInHtml = (id, values) => escaped(catalogueIn(ENGLISH).text(id, values));

/** With no script nothing can choose a language, so the way out is given in each. */
function adviceInEachLanguage() {
  const all = translations().map(({ code, folder }) => ({ code, catalogue: catalogueIn(folder) }));
  const able = all.filter(({ catalogue }) => catalogue.has("still-no-scripts"));
  return able.map(({ code, catalogue }) => `<p lang="${code}">${escaped(catalogue.text("still-no-scripts"))}</p>`);
}

/** Puts each message in place of its id in double braces. @param {string} html */
export const withMessages = (html) =>
  html
    .replace(/\{\{ (\S+) \}\}/g, (_, id) => sayInHtml(id))
    .replace("<noscript></noscript>", () => `<noscript>${adviceInEachLanguage().join("")}</noscript>`);
