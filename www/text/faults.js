// A fault from Rust, which is a code with values, as a sentence.

import { catalogue } from "./say.js";

/** @import { CheckError, Fault, TextFault } from "../../build/bindings.js" */
/** @import { Messages } from "../../build/catalogue.js" */

/** The faults that a user can cause. The others are a program's. @typedef {TextFault | CheckError} UsersFault */

/**
 * The values that a fault's message names and Rust does not give. `tsc` fails here if a code has no message.
 * @template {Fault} Each
 * @typedef {Each extends UsersFault ? Exclude<Messages[`fault.${Each["code"]}`], keyof Each["values"]> : never} Lacking
 */

/**
 * Gives nothing for a fault that has no message. It takes no fault at all unless every message has its values.
 * @param {[Lacking<Fault>] extends [never] ? Fault : never} fault
 */
export function faultMessage({ code, values }) {
  const id = `fault.${code}`;
  if (!catalogue().has(id)) return undefined;
  if (!("symbols" in values)) return catalogue().text(id, /** @type {{}} */ (values));
  // A checked word's symbols may be numbers such as 10.
  const symbols = values.symbols.join(code.startsWith("check-") ? " " : "");
  return catalogue().text(id, { ...values, symbols });
}
