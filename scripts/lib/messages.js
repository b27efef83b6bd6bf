// Reads a language's catalogue: its messages, the values that each names, and the messages that each refers to.

import { readdirSync, readFileSync } from "node:fs";
import { parse, Visitor } from "@fluent/syntax";
import { inProject } from "./shell.js";

/** @import { BaseNode, FunctionReference, Junk, MessageReference, Pattern, VariableReference } from "@fluent/syntax" */

/** Both include those of the messages that it refers to. @typedef {{ values: string[], refersTo: string[] }} Needs */

/** The text of each of a language's files, by its path. @param {string} folder */
export function readFiles(folder) {
  const names = readdirSync(inProject(folder)).filter((name) => name.endsWith(".ftl"));
  const read = (/** @type {string} */ name) => readFileSync(inProject(folder, name), "utf8").replaceAll("\r\n", "\n");
  return Object.fromEntries(names.sort().map((name) => [`${folder}/${name}`, read(name)]));
}

class References extends Visitor {
  /** @type {string[]} */
  values = [];
  /** @type {string[]} */
  messages = [];
  /** @type {string[]} */
  functions = [];

  /** @param {FunctionReference} call */
  visitFunctionReference(call) {
    this.functions.push(call.id.name);
    this.genericVisit(call);
  }

  /** @param {VariableReference} reference */
  visitVariableReference({ id }) {
    this.values.push(id.name);
  }

  /** @param {MessageReference} reference */
  visitMessageReference({ id, attribute }) {
    this.messages.push(attribute ? `${id.name}.${attribute.name}` : id.name);
  }
}

/** The values and the messages that a piece of syntax names itself. @param {BaseNode} syntax */
export function referencesIn(syntax) {
  const references = new References();
  references.visit(syntax);
  return references;
}

/** @param {string} path @param {string} text @param {Junk} junk */
function syntaxError(path, text, { annotations: [{ message, span }] }) {
  const line = text.slice(0, span?.start).split("\n").length;
  return new Error(`${path}, line ${line}: ${message}`);
}

/** Each pattern by its id: `a` for a message, and `a.b` for an attribute. @param {Record<string, string>} files */
export function patternsIn(files) {
  /** @type {Map<string, Pattern>} */
  const patterns = new Map();
  const names = new Set();
  for (const [path, text] of Object.entries(files)) {
    for (const entry of parse(text, { withSpans: true }).body) {
      if (entry.type === "Junk") throw syntaxError(path, text, entry);
      if (entry.type !== "Message") continue;
      const { name } = entry.id;
      if (names.has(name)) throw new Error(`${path}: there is already a message ${name}`);
      names.add(name);
      if (entry.value) patterns.set(name, entry.value);
      for (const { id, value } of entry.attributes) patterns.set(`${name}.${id.name}`, value);
    }
  }
  return patterns;
}

/**
 * Throws on bad syntax, on an id that comes twice, and on a reference that leads nowhere or in a circle.
 * @param {Record<string, string>} files
 * @returns {Map<string, Needs>} By id.
 */
export function messagesIn(files) {
  const patterns = patternsIn(files);

  /** @param {string} id @param {string[]} way The messages that led here. @returns {Needs} */
  function needsOf(id, way) {
    const pattern = patterns.get(id);
    if (!pattern) throw new Error(`${way.at(-1)} refers to ${id}, and there is no such message`);
    if (way.includes(id)) throw new Error(`${id} refers to itself`);
    const own = referencesIn(pattern);
    const others = own.messages.map((other) => needsOf(other, [...way, id]));
    return {
      values: [...new Set([...own.values, ...others.flatMap(({ values }) => values)])],
      refersTo: [...own.messages, ...others.flatMap(({ refersTo }) => refersTo)],
    };
  }

  return new Map([...patterns.keys()].map((id) => [id, needsOf(id, [])]));
}
