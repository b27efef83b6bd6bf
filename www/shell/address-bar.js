// Keeps the address bar and the page in step, without adding to the history.

import { MAX_N, Word } from "../engine/word.js";
import { USUAL_N, VIEWS } from "../state/app.js";
import { formatLink, parseLink, readChoice, readCount } from "../state/link.js";
import { messageOf, problems } from "../text/problems.js";

/** Safari refuses more than a hundred changes of address in thirty seconds. */
const REST_MILLISECONDS = 350;

/** The parameters that every tab takes. */
const COMMON = ["n", "symbols", "view", "present", "embed"];

/** @param {Link} link */
function readWord({ n, symbols }) {
  const count = n === undefined ? undefined : readCount(n, "n", MAX_N);
  const word = new Word(symbols ?? Number(count ?? USUAL_N));
  if (count !== undefined && count !== BigInt(word.n)) throw new Error(problems.mismatch(count, word.n));
  return word;
}

/** @param {Link} link @param {string} name */
const readFlag = (link, name) => readChoice(link[name] ?? "0", name, ["0", "1"]) === "1";

/** Checks all of a link before any of it takes effect. @param {App} app @param {string} hash */
function follow(app, hash) {
  const ofTabs = Object.values(app.makers).flatMap(({ parameters }) => parameters);
  const link = parseLink(hash, [...COMMON, ...ofTabs]);
  const word = readWord(link);
  const view = readChoice(link.view ?? "watch", "view", VIEWS);
  const flags = { present: readFlag(link, "present"), embed: readFlag(link, "embed") };
  // Every link also says where Watch stands.
  const tabs = new Set([app.tab("watch"), app.tab(view)]);
  const changes = [...tabs].map((tab) => tab.read?.(link, word));
  app.open(view);
  app.use(word);
  app.update({ ...flags, dialog: undefined });
  for (const apply of changes) apply?.();
}

/** The link to this moment. @param {App} app @param {{ present: boolean, embed: boolean }} flags */
export function currentLink(app, { present, embed } = app) {
  const { n, source } = app.word;
  return formatLink({
    n,
    symbols: typeof source === "string" ? source : undefined,
    view: app.view === "watch" ? undefined : app.view,
    ...app.tab().link?.(),
    present: present ? 1 : undefined,
    embed: embed ? 1 : undefined,
  });
}

/** The page's own address, with no link after it. */
export const pageAddress = () => location.href.split("#")[0];

/** Opens the address that the page has, and gives what to call after each change. @param {App} app */
export function trackAddress(app) {
  /** What the address bar last held, which is not always what it was asked to. */
  let known = "";
  let asked = "";
  let resting = false;

  function read() {
    known = location.hash;
    asked = known;
    try {
      follow(app, known);
    } catch (error) {
      app.update({ problem: problems.link(messageOf(error)) });
    }
  }

  function write() {
    if (resting) return;
    const wanted = currentLink(app);
    // An address that is not the known one was just edited, and its event is on the way.
    if (wanted === asked || location.hash !== known) return;
    asked = wanted;
    try {
      history.replaceState(null, "", pageAddress() + wanted);
    } catch {
      // A sandboxed frame may have no address of its own to change.
    }
    known = location.hash;
    resting = true;
    setTimeout(() => {
      resting = false;
      write();
    }, REST_MILLISECONDS);
  }

  addEventListener("hashchange", read);
  read();
  return write;
}
