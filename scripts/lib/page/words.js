// The catalogue's words in the page's own HTML, which is read where no script runs.

import { Catalogue } from "../../../www/text/catalogue.js";
import { ENGLISH, LOCALE, sourceOf } from "../catalogue.js";
import { readFiles } from "../messages.js";

/** As references, which keep any text as text, and the page in ASCII. @param {string} text */
const escaped = (text) => text.replace(/[^ -~]|[&<>"]/gu, (character) => `&#${character.codePointAt(0)};`);

/**
 * A message as HTML. The files are read afresh, since a server that builds the page outlasts many edits.
 * @param {string} id
 * @param {Record<string, string | number>} [values]
 */
export const sayInHtml = (id, values) => escaped(new Catalogue(LOCALE, sourceOf(readFiles(ENGLISH))).text(id, values));

/** Puts each message in place of its id in double braces. @param {string} html */
export const withMessages = (html) => html.replace(/\{\{ (\S+) \}\}/g, (_, id) => sayInHtml(id));
