// Keeps the browser's history and the page in step. Each tab and each screen of the lesson gets an entry of its own.
// What a reload must keep, and a link should not pass on, is in that entry's state: the theme and the work in Try.

import { isFramed } from "../state/embedding.js";
import { readWork } from "../state/work.js";
import { messageOf } from "../text/problems.js";
import { say } from "../text/say.js";
import { linkTo, readQuery } from "./links.js";

/** @import { Route } from "./route.js" */

/**
 * Safari refuses more than a hundred changes of address in thirty seconds. So after a burst of them,
 * a link that changes within one place waits its turn.
 */
const LIMIT = { burst: 30, milliseconds: 30_000, waitMilliseconds: 600 };

/** @typedef {{ place: string, link: string, state: string }} Entry */

/** The page's own address, with no link after it. @param {App} app */
export const pageAddress = (app) => location.href.split(/[?#]/)[0] + readQuery(app).rest;

/** @param {Route} route @returns {Entry} */
const entryOf = ({ app, address }) => ({
  place: `${app.view} ${app.tab().link().screen}`,
  link: linkTo(address, app),
  state: JSON.stringify({ theme: app.theme, ...app.work }),
});

/** Whatever in the state makes no sense is left out. @param {App} app */
function restore(app) {
  const { theme } = Object(history.state);
  app.theme = theme === "light" || theme === "dark" ? theme : undefined;
  app.work = readWork(history.state);
}

export class AddressBar {
  /** What the address bar last held, which is not always what it was given. */
  #hashInBar = "";
  /** @type {Entry | undefined} */
  #written;
  /** An entry that waits for its turn. @type {Entry | undefined} */
  #waiting;
  #recentWrites = 0;
  #isThrottled = false;

  /** Opens the address that the page has. @param {Route} route */
  constructor(route) {
    this.route = route;
    this.app = route.app;
    restore(this.app);
    addEventListener("hashchange", () => this.#readAgain());
    this.#read();
  }

  /** A typed address has no state. One that has was reached by Back or Forward, which keep Present and the language. */
  #readAgain() {
    const { present, language } = this.app;
    const wasVisited = history.state !== null;
    this.#read();
    if (wasVisited) this.app.update({ present, language });
  }

  #read() {
    this.#hashInBar = location.hash;
    this.#written = undefined;
    this.#waiting = undefined;
    try {
      this.route.follow(this.#hashInBar || readQuery(this.app).link);
    } catch (error) {
      // A bad link stays in the bar to be corrected, until the user moves on.
      this.app.player.pause();
      this.#written = entryOf(this.route);
      this.app.update({ problem: say("problem-link", { cause: messageOf(error) }) });
    }
  }

  /** Call it after each change. */
  update() {
    // An address that is not the known one was just edited, and its event is on the way.
    if (location.hash !== this.#hashInBar) return;
    const entry = entryOf(this.route);
    const before = this.#written;
    if (before && before.place !== entry.place) {
      // Back must find the place as it was left. In a frame, Back belongs to the page round it.
      if (this.#waiting) this.#write(this.#waiting, "replaceState");
      this.#write(entry, isFramed() ? "replaceState" : "pushState");
    } else if (before?.link === entry.link && before.state === entry.state) {
      this.#waiting = undefined;
    } else if (this.#isThrottled && before?.state === entry.state) {
      this.#waiting = entry;
    } else {
      this.#write(entry, "replaceState");
    }
  }

  /** @param {Entry} entry @param {"pushState" | "replaceState"} how */
  #write(entry, how) {
    try {
      history[how](JSON.parse(entry.state), "", pageAddress(this.app) + entry.link);
    } catch {
      // A sandboxed frame may have no address of its own to change.
    }
    this.#hashInBar = location.hash;
    this.#written = entry;
    this.#waiting = undefined;
    this.#countWrite();
  }

  #countWrite() {
    this.#recentWrites++;
    setTimeout(() => this.#recentWrites--, LIMIT.milliseconds);
    if (this.#recentWrites < LIMIT.burst || this.#isThrottled) return;
    this.#isThrottled = true;
    setTimeout(() => {
      this.#isThrottled = false;
      this.update();
    }, LIMIT.waitMilliseconds);
  }
}
