// The messages of one language, which are written in Fluent: https://projectfluent.org/fluent/guide/

import { FluentBundle, FluentNumber, FluentResource } from "@fluent/bundle";
import { remember } from "../remember.js";
import { asLetters } from "./letters.js";

/** @import { FluentValue, FluentVariable } from "@fluent/bundle" */

/** @typedef {string | number | bigint | Date} Value */

/** Unicode keeps these for a program's own use. They part a formatted message into its text, letters and terms. */
const MARK = { part: "\ufdd0", letters: "\ufdd1", term: "\ufdd2" };

/** @param {string} mark @param {string} content */
const marked = (mark, content) => MARK.part + mark + content + MARK.part;

/** Fluent hands a number's options to `Intl.PluralRules` too. @type {Intl.PluralRulesOptions} */
const ORDINAL = { type: "ordinal" };

const KEPT_MESSAGES = 1000;

/** A bigint, which Fluent does not take. It chooses its plural as the nearest number does, and shows every digit. */
class ExactNumber extends FluentNumber {
  /** @param {bigint} count @param {Intl.NumberFormat} grouping */
  constructor(count, grouping) {
    super(Number(count));
    this.toString = () => grouping.format(count);
  }
}

export class Catalogue {
  #bundle;
  #fallback;
  /**
   * The page says most of its messages again in every frame.
   * @type {(key: string, id: string, values: Record<string, Value | Letters>) => string}
   */
  #said = remember((_key, id, values) => this.#format(id, this.#variablesOf(values)), KEPT_MESSAGES);

  /**
   * @param {string} locale
   * @param {string} source All of the language's files.
   * @param {() => Catalogue} [fallback] Says whatever this one lacks, or has with wrong values.
   */
  constructor(locale, source, fallback) {
    this.locale = locale;
    this.#fallback = fallback;
    /** @type {Record<string, (given: FluentValue[], named: Record<string, FluentValue>) => string>} */
    const functions = {
      WORDS: ([count], { form = "" }) => this.#format("number-in-words", { count, form }),
      ORDINAL: ([place], { form = "" }) =>
        this.#format("number-ordinal", { place: new FluentNumber(Number(place), ORDINAL), form }),
      CAPITAL: ([text]) => String(text).replace(/^./u, (first) => first.toLocaleUpperCase(locale)),
      LETTERS: ([text]) => asLetters(String(text)),
      TERM: ([text]) => marked(MARK.term, String(text)),
    };
    this.grouping = new Intl.NumberFormat(locale);
    this.#bundle = new FluentBundle(locale, { functions, useIsolating: false });
    this.#bundle.addResource(new FluentResource(source));
    /** What stands between two sentences, and where a message goes on in a new line. */
    this.space = this.has("language-space") ? this.#format("language-space", {}) : " ";
  }

  /** @param {string} id Such as `a` for a message, or `a.b` for one of its attributes. */
  #patternOf(id) {
    const [name, attribute] = id.split(".");
    const message = this.#bundle.getMessage(name);
    return attribute ? message?.attributes[attribute] : message?.value;
  }

  /** @param {string} id @returns {boolean} */
  has(id) {
    return Boolean(this.#patternOf(id) || this.#fallback?.().has(id));
  }

  /** Throws if there is no such message, or if it lacks a value. @param {string} id @returns {string} */
  #format(id, /** @type {Record<string, FluentVariable>} */ values) {
    try {
      const pattern = this.#patternOf(id);
      if (!pattern) throw new Error(`the catalogue has no message ${id}`);
      return this.#bundle.formatPattern(pattern, values);
    } catch (error) {
      if (!this.#fallback) throw error;
      const other = this.#fallback();
      // Its lines are joined as its own script needs.
      return other.#format(id, values).replaceAll("\n", this.space ? "\n" : " \n");
    }
  }

  /** @param {string} id @param {Record<string, Value | Letters>} values */
  #formatWith(id, values) {
    return this.#said(`${id} ${Object.values(values)}`, id, values);
  }

  /** @param {Record<string, Value | Letters>} values @returns {Record<string, FluentVariable>} */
  #variablesOf(values) {
    const variables = Object.entries(values).map(([name, value]) => {
      if (Array.isArray(value)) return [name, marked(MARK.letters, name)];
      return [name, typeof value === "bigint" ? new ExactNumber(value, this.grouping) : value];
    });
    return Object.fromEntries(variables);
  }

  /** A message, line by line as the catalogue has it. @param {string} id @param {Record<string, Value>} values */
  rows(id, values = {}) {
    return this.#formatWith(id, values).replaceAll(MARK.part, "").replaceAll(MARK.term, "").split("\n");
  }

  /** @param {string} id @param {Record<string, Value>} [values] */
  text(id, values) {
    return this.rows(id, values).join(this.space);
  }

  /** @param {string} id @param {Record<string, Value | Letters>} values @returns {Prose} */
  prose(id, values = {}) {
    const parts = this.#formatWith(id, values).replaceAll("\n", this.space).split(MARK.part);
    return parts.map((part) => {
      const [mark, content] = [part[0], part.slice(1)];
      if (mark === MARK.letters) return /** @type {Letters} */ (values[content]);
      return mark === MARK.term ? { term: content } : part;
    });
  }
}
