// The command that writes a word, quoted for the shells that schools have.

/** What means something within double quotes, to sh, to cmd or to PowerShell. */
const SPECIAL_IN_QUOTES = /["$`\\!%“”„]/;

/** @param {string} text */
const forSh = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** The program takes backslashes before quotes, and cmd takes carets before its own signs. @param {string} text */
function forCmd(text) {
  const forProgram = `"${text.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, "$1$1")}"`;
  return forProgram.replace(/["^&|<>()%!]/g, "^$&");
}

/**
 * One command for any shell, or where the symbols allow none, one for sh and one for cmd.
 * @param {{ n: number, source: number | string, length: bigint }} word
 * @param {{ offset: bigint, length: bigint }} range
 * @param {string} file
 * @returns {{ any?: string, sh?: string, cmd?: string }}
 */
export function commandsFor({ n, source, length: whole }, { offset, length }, file) {
  const range = length < whole ? ` --from ${offset} --length ${length}` : "";
  /** @param {string} [quoted] */
  const command = (quoted) => `beadwork generate ${n}${quoted ? ` --symbols ${quoted}` : ""}${range} -o ${file}`;
  if (typeof source !== "string") return { any: command() };
  if (!SPECIAL_IN_QUOTES.test(source)) return { any: command(`"${source}"`) };
  return { sh: command(forSh(source)), cmd: command(forCmd(source)) };
}
