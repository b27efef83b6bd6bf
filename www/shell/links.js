// A link names the whole state of the page, and the page can be put into the state that a link names.

import { MAX_N, Word } from "../engine/word.js";
import { USUAL_N, VIEWS } from "../state/app.js";
import {
  flagSetting,
  formatLink,
  parseLink,
  readChoice,
  readCount,
  readFlag,
  splitQuery,
  withFewerMarks,
} from "../state/link.js";
import { say } from "../text/say.js";

/** The parameters that every tab takes. */
const COMMON = ["n", "symbols", "view", "present", "embed", "class"];

/** @param {Link} link */
function readWord({ n, symbols }) {
  const count = n === undefined ? undefined : readCount(n, "n", MAX_N);
  const word = new Word(symbols ?? Number(count ?? USUAL_N));
  if (count !== undefined && count !== BigInt(word.n))
    throw new Error(say("problem-mismatch", { n: count, count: word.n }));
  return word;
}

/** @param {Word} word */
const wordSettings = ({ n, source }) => ({ n, symbols: typeof source === "string" ? source : undefined });

/** @param {App} app */
const parametersOf = (app) => [...COMMON, ...Object.values(app.makers).flatMap(({ parameters }) => parameters)];

/** Checks all of a link before any of it takes effect. @param {App} app @param {string} hash */
function follow(app, hash) {
  const link = parseLink(hash, parametersOf(app));
  const word = readWord(link);
  const view = readChoice(link.view ?? "watch", "view", VIEWS);
  const present = readFlag(link, "present");
  const embed = readFlag(link, "embed");
  const inClass = readFlag(link, "class");
  // A link to any tab may also say where Watch stands.
  const placesWatch = app.makers.watch.parameters.some((name) => name in link);
  const tabs = new Set([...(placesWatch ? [app.tab("watch")] : []), app.tab(view)]);
  const changes = [...tabs].map((tab) => tab.read?.(link, word));
  app.open(view);
  app.use(word);
  app.update({ present, embed, inClass, dialog: undefined });
  for (const apply of changes) apply?.();
}

/**
 * Follows a link that came in some text. Marks at its end are taken for the text's only if it fails with them, since
 * they may be symbols.
 * @param {App} app
 * @param {string} hash
 */
export function followPasted(app, hash) {
  const faults = [];
  for (const shorter of withFewerMarks(hash)) {
    try {
      return follow(app, shorter);
    } catch (error) {
      faults.push(error);
    }
  }
  throw faults[0];
}

/** A server may use a name such as `view` or `size` for its own ends. These settings can only be the page's. */
const SURELY_OWN = new RegExp(`^((n|symbols|bead)=|view=(${VIEWS.join("|")})\\b)`);

/** A link may have been typed with "?" for "#". Gives that link, and the query without it. @param {App} app */
export function readQuery(app) {
  const { own, others } = splitQuery(location.search, parametersOf(app));
  if (!own.some((pair) => SURELY_OWN.test(pair))) return { link: "", rest: location.search };
  return { link: own.join("&"), rest: others.length > 0 ? `?${others.join("&")}` : "" };
}

/**
 * Goes to another part of the page, in the same layout, and with the same symbols unless it needs others.
 * @param {App} app
 * @param {import("../state/link.js").Settings} place
 */
export function goTo(app, place) {
  const symbols = "n" in place ? {} : wordSettings(app.word);
  follow(app, formatLink({ ...symbols, present: flagSetting(app.present), embed: flagSetting(app.embed), ...place }));
}

/** The link to this moment. @param {App} app @param {Pick<App, "present" | "embed" | "inClass">} flags */
export const currentLink = (app, { present, embed, inClass } = app) =>
  formatLink({
    ...wordSettings(app.shownWord),
    view: app.view === "watch" ? undefined : app.view,
    ...app.tab().link?.(),
    class: flagSetting(inClass),
    present: flagSetting(present),
    embed: flagSetting(embed),
  });
