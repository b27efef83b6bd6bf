// Which language the page speaks. English is in the script, and each other one is a block of the page that is unpacked
// only when it is needed.

import { negotiateLanguages } from "@fluent/langneg";
import { NAME } from "../../build/catalogue.js";
import { textIn } from "../engine/packed.js";
import { Catalogue } from "../text/catalogue.js";
import { english, useCatalogue } from "../text/say.js";

const ENGLISH = { code: "en", name: NAME, load: async () => english() };

/** @param {Element} block */
function languageIn(block) {
  const [code, name, locale] = ["language", "name", "locale"].map((part) => block.getAttribute(`data-${part}`) ?? "");
  return { code, name, load: async () => new Catalogue(locale, await textIn(block), english) };
}

export const languages = () => [ENGLISH, ...[...document.querySelectorAll("script[data-language]")].map(languageIn)];

/** The code of the first that we have, as `es` for `es-MX`. @param {readonly string[]} wishes */
function firstOf(wishes) {
  const codes = languages().map(({ code }) => code);
  return /** @type {string | undefined} */ (negotiateLanguages(wishes, codes, { strategy: "matching" })[0]);
}

/**
 * A language that we lack is no fault in a link, but no choice either.
 * @type {import("./settings.js").Setting<string | undefined>}
 */
export const LANGUAGE = {
  name: "lang",
  read: (text) => firstOf(text.match(/^[\w-]+/) ?? []),
  usual: () => undefined,
  write: (code) => code,
};

/** It is read before the rest of the link, so that even a bad link is refused in its own language. */
export function languageInAddress() {
  const [, text = ""] = (location.hash + location.search).match(/[#?&;]lang=([^&]*)/) ?? [];
  return LANGUAGE.read(text, "lang", undefined);
}

/** @type {string | undefined} */
let wanted;

/**
 * Turns to the chosen language, or else to the browser's. One whose block is damaged gives way to English.
 * @param {string | undefined} chosen
 */
export async function speak(chosen) {
  const code = chosen ?? firstOf(navigator.languages) ?? ENGLISH.code;
  wanted = code;
  const language = languages().find((each) => each.code === code) ?? ENGLISH;
  const loaded = await language.load().catch(console.warn);
  if (wanted !== code) return;
  useCatalogue(loaded ?? english());
  document.documentElement.lang = loaded ? code : ENGLISH.code;
}
