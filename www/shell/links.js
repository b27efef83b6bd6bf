// A link names the whole state of the page, and the page can be put into the state that a link names.

import { MAX_N, Word } from "../engine/word.js";
import { USUAL_N, VIEWS } from "../state/app.js";
import { LANGUAGE } from "../state/language.js";
import { formatLink, parseLink, splitQuery, withFewerMarks } from "../state/link.js";
import { count, FLAG, oneOf, Settings, TEXT } from "../state/settings.js";
import { WATCH_SETTINGS } from "../tabs/watch/link.js";
import { say } from "../text/say.js";

/** @import { LinkValues } from "../state/link.js" */

const WORD_SETTINGS = new Settings({ n: count({ most: MAX_N, usual: undefined }), symbols: TEXT });
const TAB_SETTINGS = new Settings({ view: oneOf(VIEWS) });

/** It is the route's. */
const CLASS_SETTINGS = new Settings({ inClass: { ...FLAG, name: "class" } });

/** Each is the app's own field of that name. */
const PAGE_SETTINGS = new Settings({ present: FLAG, embed: FLAG, language: LANGUAGE });

/** @param {Link} link */
function readWord(link) {
  const { n, symbols } = WORD_SETTINGS.read(link);
  const word = new Word(symbols ?? n ?? USUAL_N);
  if (n !== undefined && n !== word.n) throw new Error(say("problem-mismatch", { n, count: word.n }));
  return word;
}

/** @param {Word} word */
const writeWord = ({ n, source }) =>
  WORD_SETTINGS.write({ n, symbols: typeof source === "string" ? source : undefined });

/** The name of every setting that a link may have. @param {App} app */
function settingNames(app) {
  const ofTabs = Object.values(app.makers).flatMap(({ settings }) => settings);
  return [WORD_SETTINGS, TAB_SETTINGS, CLASS_SETTINGS, PAGE_SETTINGS, ...ofTabs].flatMap(({ names }) => names);
}

/** Checks all of a link before any of it takes effect. @param {App} app @param {string} hash */
function follow(app, hash) {
  const link = parseLink(hash, settingNames(app));
  const word = readWord(link);
  const { view } = TAB_SETTINGS.read(link);
  const ofRoute = CLASS_SETTINGS.read(link);
  const ofPage = PAGE_SETTINGS.read(link);
  // A link to any tab may also say where Watch stands.
  const tabs = new Set([...(WATCH_SETTINGS.areIn(link) ? [app.tab("watch")] : []), app.tab(view)]);
  const changes = [...tabs].map((tab) => tab.read(link, word));
  app.open(view);
  app.use(word);
  app.update({ ...ofPage, language: ofPage.language ?? app.language, dialog: undefined });
  for (const apply of changes) apply();
  return ofRoute;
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
  const { own, others } = splitQuery(location.search, settingNames(app));
  if (!own.some((pair) => SURELY_OWN.test(pair))) return { link: "", rest: location.search };
  return { link: own.join("&"), rest: others.length > 0 ? `?${others.join("&")}` : "" };
}

/** The symbols, the open tab and the place in it. @param {App} app @returns {LinkValues} */
export const placeInTab = (app) => ({ ...writeWord(app.shownWord), ...TAB_SETTINGS.write(app), ...app.tab().link() });

/**
 * @param {{ place: LinkValues, inClass?: boolean }} address
 * @param {Pick<Partial<App>, "present" | "embed" | "language">} page
 */
export const linkTo = (address, page) =>
  formatLink({ ...address.place, ...CLASS_SETTINGS.write(address), ...PAGE_SETTINGS.write(page) });
