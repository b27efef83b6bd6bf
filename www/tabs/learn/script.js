// What a lesson is made of. The list, the minutes, the strip, the notes and the handouts all follow from these records.

import { catalogue } from "../../text/say.js";

/** @import { Messages } from "../../../build/catalogue.js" */
/** @import { LinkValues } from "../../state/link.js" */
/** @import { Slide } from "../../state/stepper.js" */
/** @import { Value } from "../../text/catalogue.js" */
/** @import { Id } from "../../text/say.js" */

/**
 * @typedef {object} Words
 * @property {() => Prose} [asks] A question that the next press answers, or a task.
 * @property {() => Prose} [note] For the teacher: what to do, and what to listen for.
 * @property {() => Prose} [key] For the handout's key, where the slide is on the handout.
 * @property {() => Prose} [answer] Only an exit question has one, since no press comes to give it.
 */

/**
 * @typedef {object} Teaching
 * @property {(go: (step: number) => void) => unknown} [controls] They may lead to another slide of the screen.
 * @property {() => Record<string, (event: KeyboardEvent) => void>} [keys]
 * @property {() => string} [heard] What a screen reader is told of an answer, before the words.
 * @property {Word} [word] Whose symbols its sentences use, if not its screen's.
 * @property {number} [task] The minutes that pairs get for what it asks.
 * @property {(isSolved: boolean) => unknown} [sheet] Puts it on the handout, with this to write on.
 * @property {boolean} [isPassedBy] Only a link opens it.
 * @property {() => void} [enter] Hears that the class has come to it.
 * @property {LinkValues} [address] A place in another tab, whose link with `class=1` opens it.
 * @property {() => boolean} [isDue] Whether that link opens it now, and not the slide before, which has the same.
 */

/** @typedef {Slide & Words & Teaching} LessonSlide */
/** @typedef {Omit<LessonSlide, "says">} Showing */

/**
 * Slides on one topic, which a link can name. Its title is in sight, so it starts only once the topic has come up.
 * @typedef {object} Screen
 * @property {number | string} id What a link calls it. The numbers are promised, and are not its place.
 * @property {Extract<Id, `topic.${string}`>} title
 * @property {Word} word
 * @property {LessonSlide[]} slides
 * @property {{ read: (link: Link) => () => void, link: () => LinkValues }} [kept] What else
 *   its links hold. `read` checks a link, and gives what applies it.
 */

/**
 * @typedef {object} Lesson
 * @property {1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | "demo" | "aside"} id The clicker runs from one number on to the next.
 * @property {Screen[]} screens
 */

/** @template {Id} Each @typedef {Each extends `${infer Name}.says` ? Name : never} SlideOf */

/** @template {string} Name @typedef {Record<Messages[Extract<Id, `${Name}.${string}`>], Value | Letters>} ValuesOf */

/**
 * A slide's message, whose attributes are its words. Values that change, or take time to find, come from a function.
 * @template {SlideOf<Id>} Name
 * @param {Name} name
 * @param {ValuesOf<Name> | (() => ValuesOf<Name>)} values
 * @returns {Words & Pick<Slide, "says">}
 */
export function words(name, values) {
  /** @param {keyof Words | "says"} part */
  const told = (part) => () => catalogue().prose(`${name}.${part}`, typeof values === "function" ? values() : values);
  /** @param {keyof Words} part */
  const ifAny = (part) => (catalogue().has(`${name}.${part}`) ? told(part) : undefined);
  return { says: told("says"), asks: ifAny("asks"), note: ifAny("note"), key: ifAny("key"), answer: ifAny("answer") };
}

/** A press takes half a minute, a question one, and a task its own minutes and one more. @param {Showing} slide */
export function minutesOf({ task, asks }) {
  if (task) return task + 1;
  return asks ? 1 : 1 / 2;
}

/** The slides that a clicker comes to, each with its screen. @param {Lesson} lesson */
export const routeOf = ({ screens }) =>
  screens.flatMap((screen) => screen.slides.filter((slide) => !slide.isPassedBy).map((slide) => ({ screen, slide })));

/** @param {Lesson} lesson */
export const lessonMinutes = (lesson) =>
  Math.ceil(routeOf(lesson).reduce((sum, { slide }) => sum + minutesOf(slide), 0));

/** @param {Lesson} lesson */
export const isNumbered = ({ id }) => typeof id === "number";

/** What outside tests know it by. @param {Lesson} lesson */
export const hookOf = ({ id }) => (id === "aside" ? undefined : id);

/** @param {Lesson} lesson @param {"name" | "goal" | "terms"} part */
export const about = ({ id }, part) => catalogue().text(`lesson-${id}.${part}`);
