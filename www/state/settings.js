// The settings of a link. Each is declared once, beside what uses it, with how it is read, its default and how it is
// written.

import { readChoice, readCount } from "./link.js";

/**
 * @template Value
 * @template [Context=unknown] What it depends on, such as the word.
 * @typedef {object} Setting
 * @property {(text: string, name: string, context: Context) => Value} read Throws if the text is no such value.
 * @property {(context: Context) => Value} usual Its value where a link does not give it.
 * @property {(value: NonNullable<Value>, context: Context) => string | number | bigint} write
 * @property {boolean} [isAlwaysWritten] Any other is left out of a link while it has its usual value.
 * @property {string} [name] What a link calls it, where the code calls it something else.
 */

/**
 * @template {Record<string, Setting<any, any>>} Declared
 * @typedef {{ [Key in keyof Declared]: ReturnType<Declared[Key]["read"]> }} Values
 */

/**
 * @template {Record<string, Setting<any, any>>} Declared
 * @typedef {Declared[keyof Declared] extends Setting<any, infer Context> ? Context : never} ContextOf
 */

/** @template {Record<string, Setting<any, any>>} Declared Settings that are read and written together, in order. */
export class Settings {
  #declared;

  /** @param {Declared} declared */
  constructor(declared) {
    this.#declared = Object.entries(declared).map(([key, setting]) => ({ key, name: key, ...setting }));
    this.names = this.#declared.map(({ name }) => name);
  }

  /** Whether a link gives any of them. @param {Link} link */
  areIn(link) {
    return this.names.some((name) => name in link);
  }

  /** @param {Link} link @param {ContextOf<Declared>} [context] @returns {Values<Declared>} */
  read(link, context) {
    const entries = this.#declared.map(({ key, name, read, usual }) => {
      const text = link[name];
      return [key, text === undefined ? usual(context) : read(text, name, context)];
    });
    return Object.fromEntries(entries);
  }

  /**
   * @param {Partial<Values<Declared>>} values
   * @param {ContextOf<Declared>} [context]
   * @returns {import("./link.js").LinkValues}
   */
  write(values, context) {
    const entries = this.#declared.flatMap(({ key, name, write, usual, isAlwaysWritten }) => {
      const value = values[key];
      const isSaid = value !== undefined && (isAlwaysWritten || value !== usual(context));
      return isSaid ? [[name, write(value, context)]] : [];
    });
    return Object.fromEntries(entries);
  }
}

/**
 * @template Value, Context
 * @param {Setting<Value, Context>} setting
 * @returns {Setting<Value, Context>}
 */
export const alwaysWritten = (setting) => ({ ...setting, isAlwaysWritten: true });

/** It is off unless a link has it as 1. @type {Setting<boolean>} */
export const FLAG = {
  read: (text, name) => readChoice(text, name, ["0", "1"]) === "1",
  usual: () => false,
  write: Number,
};

/** @type {Setting<string | undefined>} */
export const TEXT = { read: (text) => text, usual: () => undefined, write: (text) => text };

/** One of some names, and the first unless a link says otherwise. @template {string} T @param {readonly T[]} names */
export const oneOf = (names) =>
  /** @type {Setting<T>} */ ({
    read: (text, name) => readChoice(text, name, names),
    usual: () => names[0],
    write: (chosen) => chosen,
  });

/**
 * A whole number from 1 on.
 * @template {number | undefined} Usual
 * @param {{ most: number, usual: Usual }} range
 * @returns {Setting<number | Usual>}
 */
export const count = ({ most, usual }) => ({
  read: (text, name) => Number(readCount(text, name, most)),
  usual: () => usual,
  write: (value) => value,
});

/** A bead of the word. @type {Setting<bigint, Word>} */
export const BEAD = alwaysWritten({
  read: (text, name, word) => readCount(text, name, word.beadCount) - 1n,
  usual: () => 0n,
  write: (bead) => bead + 1n,
});
