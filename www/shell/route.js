// Where Page Down goes next: the one route through the lessons.
//
// Released links run through Watch and Try, with `class=1`. So some slides have the address of a place in one of those
// tabs, and any other such link opens its tab, from which a press joins the route. The tabs know nothing of this.

import { VIEWS } from "../state/app.js";
import { formatLink } from "../state/link.js";
import { Course } from "../tabs/learn/course.js";
import { allLessons } from "../tabs/learn/lessons/all.js";
import { isNumbered } from "../tabs/learn/script.js";
import { followPasted, placeInTab } from "./links.js";

/** @import { LinkValues } from "../state/link.js" */
/** @import { Place } from "../tabs/learn/course.js" */

/** @param {LinkValues} address */
const viewOf = ({ view }) => VIEWS.find((each) => each === view) ?? "watch";

/** A tab stays on the route for as long as this stays the same. @param {LinkValues} address */
const activityOf = ({ n, symbols, view, task }) => formatLink({ n, symbols, view, task });

/** Letters that are lit make no difference. @param {LinkValues} one @param {LinkValues} other */
const isSamePlace = (one, other) => formatLink(one) === formatLink({ ...other, letter: undefined, find: undefined });

/** Whether a tab has passed a slide. @param {LinkValues} tab @param {LinkValues} slide */
const hasPassed = (tab, slide) => (slide.bead ? BigInt(tab.bead ?? 0) > BigInt(slide.bead) : tab.question === "score");

export class Route {
  /** @type {Course | undefined} */
  #course;
  /** The activity that a link with `class=1` has opened. @type {string | undefined} */
  #joined;

  /** @param {App} app */
  constructor(app) {
    this.app = app;
  }

  /** The lessons are built when they are first needed. */
  get course() {
    this.#course ??= new Course(this.app, allLessons(this.app));
    return this.#course;
  }

  get #slide() {
    return this.app.view === "learn" && !this.course.isListing ? this.course.place.slide : undefined;
  }

  get #isJoined() {
    return this.#joined !== undefined && this.#joined === activityOf(placeInTab(this.app));
  }

  /** Whether a clicker follows it now, and does not just work the open tab. */
  get isFollowed() {
    return this.#slide !== undefined || this.#isJoined;
  }

  /** Where the address bar says that the page is. */
  get address() {
    const borrowed = this.#slide?.address;
    return { place: borrowed ?? placeInTab(this.app), inClass: borrowed !== undefined || this.#isJoined };
  }

  /** The tab that this address is in. */
  get view() {
    return this.#slide?.address ? viewOf(this.#slide.address) : this.app.view;
  }

  /** The demonstration stands alone, and the aside is only ever left. @param {Place} place */
  #includes = ({ lesson, slide }) => {
    const here = this.course.place.lesson;
    return !slide.isPassedBy && (lesson === here || (isNumbered(lesson) && here.id !== "demo"));
  };

  get screens() {
    return [...new Set(this.course.stepper.steps.filter(this.#includes).map(({ screen }) => screen))];
  }

  /** @param {Direction} direction */
  goesOn(direction) {
    return this.course.stepper.neighbour(direction, this.#includes) !== undefined;
  }

  /** The slides that have an address in the open tab, and where each is among all slides. */
  #slidesOfTab() {
    return this.course.stepper.steps.flatMap(({ slide: { address, isDue } }, index) =>
      address && viewOf(address) === this.app.view ? { address, isDue, index } : [],
    );
  }

  /** Throws if the link is bad. @param {string} hash */
  follow(hash) {
    const { inClass } = followPasted(this.app, hash);
    const place = placeInTab(this.app);
    const slides = inClass ? this.#slidesOfTab() : [];
    const found = slides.findLast(({ address, isDue }) => isSamePlace(address, place) && (isDue?.() ?? true));
    this.#joined = slides.length > 0 && !found ? activityOf(place) : undefined;
    if (!found) return;
    this.course.resume(found.index);
    this.app.open("learn");
  }

  /** Leaves it for a tab. That of a slide's address opens at the slide's place. @param {App["view"]} view */
  leaveFor(view) {
    const { app } = this;
    const { place } = this.address;
    if (view !== app.view && view === this.view) this.follow(formatLink(place));
    this.#joined = undefined;
    app.open(view);
  }

  /** From a tab, it goes on from between the slides that the tab has passed and the rest. */
  #leaveTab(/** @type {Direction} */ direction) {
    const place = placeInTab(this.app);
    const slides = this.#slidesOfTab();
    const passed = slides.filter(({ address }) => hasPassed(place, address));
    this.course.stepper.go(slides[0].index + passed.length - (direction > 0 ? 1 : 0));
    this.#joined = undefined;
    this.app.open("learn");
  }

  /** Predict first does what it has left to do. @param {Direction} direction @param {KeyboardEvent} [event] */
  press(direction, event) {
    const { app, course } = this;
    if (app.view === "try" && event && app.tab().keys()[direction > 0 ? "PageDown" : "PageUp"]?.(event)) return;
    if (app.view !== "learn") this.#leaveTab(direction);
    const { lesson } = course.place;
    if (course.stepper.press(direction, this.#includes)) course.arrive(direction > 0 && course.place.lesson !== lesson);
  }
}
