// Text as a block of data in the page, which www/engine/packed.js reads.

import { DIGITS } from "../../../www/engine/packed.js";
import { localeOf, nameOf, sourceOf, translations } from "../catalogue.js";
import { gzip } from "../gzip.js";
import { patternsIn, readFiles } from "../messages.js";
import { escaped } from "./words.js";

/** @param {Buffer} bytes */
function base85(bytes) {
  const lacking = (4 - (bytes.length % 4)) % 4;
  const padded = Buffer.concat([bytes, Buffer.alloc(lacking)]);
  const digits = [];
  for (let at = 0; at < padded.length; at += 4) {
    const number = padded.readUint32BE(at);
    for (let power = 4; power >= 0; power--) {
      digits.push(DIGITS[Math.floor(number / DIGITS.length ** power) % DIGITS.length]);
    }
  }
  return digits.slice(0, digits.length - lacking).join("");
}

/** @param {Record<string, string>} attributes @param {string} text */
export async function packed(attributes, text) {
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${escaped(value)}"`);
  return `<script type="text/plain" ${written.join(" ")}>${base85(await gzip(Buffer.from(text)))}</script>`;
}

/** It has all that the chooser needs on its outside. @param {string} code @param {Record<string, string>} files */
export function packedLanguage(code, files) {
  // The page would pass over bad syntax in silence, and this names its line.
  patternsIn(files);
  return packed({ "data-language": code, "data-name": nameOf(files), "data-locale": localeOf(files) }, sourceOf(files));
}

export async function packedLanguages() {
  const blocks = translations().map(({ code, folder }) => packedLanguage(code, readFiles(folder)));
  return (await Promise.all(blocks)).join("\n");
}
