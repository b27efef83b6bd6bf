// Keeps the address bar and the page in step, without adding to the history.

import { Model } from "../engine/model.js";
import { formatLink, parseLink, readChoice, readCount } from "../state/link.js";
import { MAX_N, messageOf, USUAL_N, VIEWS } from "../state/session.js";
import { problems } from "../text/problems.js";

/** @import { Link } from "../state/link.js" */
/** @import { Session, Tab } from "../state/session.js" */

/** @typedef {Record<Session["view"], Tab>} Tabs */

/** Safari refuses more than a hundred changes of address in thirty seconds. */
const REST_MILLISECONDS = 350;

/** @param {Link} link */
function readModel({ n, symbols }) {
  const count = n === undefined ? undefined : readCount(n, "n", MAX_N);
  const model = new Model(symbols ?? Number(count ?? USUAL_N));
  if (count !== undefined && count !== BigInt(model.n)) throw new Error(problems.mismatch(count, model.n));
  return model;
}

/** Checks all of a link before any of it takes effect. @param {Session} session @param {Tabs} tabs @param {string} hash */
function follow(session, tabs, hash) {
  const own = Object.values(tabs).flatMap((tab) => tab.parameters);
  const link = parseLink(hash, ["n", "symbols", "view", "present", "embed", ...own]);
  const model = readModel(link);
  const view = readChoice(link.view ?? "watch", "view", VIEWS);
  const [present, embed] = ["present", "embed"].map((flag) => readChoice(link[flag] ?? "0", flag, ["0", "1"]) === "1");
  const changes = [...new Set([tabs.watch, tabs[view]])].map((tab) => tab.read(link, model));
  if (view !== session.view) tabs[session.view].leave?.();
  session.use(model);
  session.update({ view, present, embed, dialog: undefined });
  for (const apply of changes) apply();
}

/** The link to this moment. @param {Session} session @param {Tabs} tabs */
export function currentLink({ model, view, present, embed }, tabs, flags = { present, embed }) {
  return formatLink({
    n: model.n,
    symbols: typeof model.source === "string" ? model.source : undefined,
    view: view === "watch" ? undefined : view,
    ...tabs[view].link(),
    present: flags.present ? 1 : undefined,
    embed: flags.embed ? 1 : undefined,
  });
}

/** Opens the address that the page has, and gives what to call after each change. @param {Session} session @param {Tabs} tabs */
export function trackAddress(session, tabs) {
  let known = "";
  let written = "";
  let resting = false;

  function read() {
    known = location.hash;
    written = known;
    try {
      follow(session, tabs, known);
    } catch (error) {
      session.update({ problem: problems.link(messageOf(error)) });
    }
  }

  function write() {
    if (resting) return;
    const wanted = currentLink(session, tabs);
    // An address that is not the known one was just edited, and its event is on the way.
    if (wanted === written || location.hash !== known) return;
    written = wanted;
    try {
      history.replaceState(null, "", location.href.split("#")[0] + wanted);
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
