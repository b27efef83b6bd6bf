// The Learn tab: the lesson's links, its keys, and what a screen reader hears of it.

import { Draft } from "../../state/draft.js";
import { USUAL_SEED } from "../../state/finding.js";
import { readChoice, readIndex } from "../../state/link.js";
import { readSeed } from "../../state/seeds.js";
import { learnText as text } from "../../text/learn/frame.js";
import { plain } from "../../text/letters.js";
import { focusSoon } from "../../ui/buttons.js";
import { draftKeys } from "../../views/draft/draft.js";
import { FINALE } from "./finale.js";
import { lessonView } from "./frame.js";
import { Lesson } from "./lesson.js";

/** A link may name any step up to this one. Past a screen's end, it opens that end. */
export const PAST_EVERY_STEP = 999_999_999;

/** A link names a screen by a number or by a word. @param {Lesson} lesson @param {string} given */
function readScreen({ screens }, given) {
  const ids = screens.map(({ id }) => id);
  const names = ids.filter((id) => typeof id === "string");
  if (/^[a-z]/i.test(given)) return ids.indexOf(readChoice(given, "screen", names));
  return ids.indexOf(readIndex(given, "screen", ids.length - names.length) + 1);
}

/** Checks a link, and gives what applies it. @param {Lesson} lesson @param {Link} link */
function read(lesson, link) {
  const index = readScreen(lesson, link.screen ?? "1");
  const { stops, lastStep = stops[stops.length - 1] } = lesson.screens[index];
  const step = link.step === undefined ? undefined : Math.min(readIndex(link.step, "step", PAST_EVERY_STEP), lastStep);
  const { word, best } = lesson.draft;
  const isPuzzle = index === 0;
  // The puzzle's step is how much it shows of the shortest word. A link to another screen leaves its word alone.
  const letters = link.letters ?? (isPuzzle ? word.spell(best.letters.slice(0, step ?? 0)) : undefined);
  const draft = letters === undefined ? lesson.draft : new Draft(word, letters);
  const seed = lesson.screens[index].id === FINALE ? readSeed(link, USUAL_SEED) : lesson.finding.seed;
  return () => {
    lesson.finding.seed = seed;
    lesson.draft = draft;
    lesson.open(index, step);
  };
}

/** @param {Lesson} lesson */
function linkOf({ index, screen, step, draft, finding }) {
  if (index === 0) return { screen: screen.id, letters: draft.text || undefined };
  return {
    screen: screen.id,
    seed: screen.id === FINALE ? finding.seed : undefined,
    step: step === screen.stops[0] ? undefined : step + 1,
  };
}

/** @param {Lesson} lesson */
function keysOf(lesson) {
  /** @param {Direction} direction */
  const click = (direction) => lesson.click(direction) || lesson.turn(direction);
  return {
    ...(lesson.index === 0 ? draftKeys(lesson.draft) : {}),
    PageDown: () => click(1),
    PageUp: () => click(-1),
    " ": () => click(1),
    ArrowRight: () => lesson.open(lesson.index + 1),
    ArrowLeft: () => lesson.open(lesson.index - 1),
    Home: () => lesson.open(0),
    End: () => lesson.open(lesson.screens.length - 1),
  };
}

/**
 * A screen reader hears the idea when a screen opens, and after that only what has changed.
 * @param {Lesson} lesson
 * @param {import("./screen.js").Words} words
 */
function announcementOf({ screen, screens, index, isFresh, draft }, { result, ask = [] }) {
  const { word, title, idea } = screen;
  const hasTyped = index === 0 && draft.canUndo;
  const opening = isFresh && !hasTyped ? [[`${text.count(index, screens.length)}: ${title}.`], ...idea] : [];
  return [...opening, result, ask]
    .map((each) => plain(word, each))
    .join(" ")
    .trim();
}

/** @param {App} app @returns {import("../../state/app.js").Tab} */
function build(app) {
  const lesson = new Lesson(app);
  let announcement = "";
  return {
    render() {
      const shown = lesson.screen.show(lesson.now);
      if (!lesson.moving) announcement = announcementOf(lesson, shown);
      return lessonView(app, lesson, shown);
    },
    announcement: () => announcement,
    read: (link) => read(lesson, link),
    link: () => linkOf(lesson),
    keys: () => keysOf(lesson),
    click: (direction) => lesson.click(direction),
    turn: (direction) => lesson.turn(direction),
    takeFocus: () => focusSoon(lesson.textElement),
  };
}

export const learnTab = { parameters: ["screen", "step", "letters", "seed"], build };
