// The Learn tab: the lesson's links, its keys, and what a screen reader hears of it.

import { DRAFT_SETTINGS, Draft } from "../../state/draft.js";
import { FINDING_SETTINGS } from "../../state/finding.js";
import { readChoice, readCount, readIndex } from "../../state/link.js";
import { alwaysWritten, Settings } from "../../state/settings.js";
import { learnText as text } from "../../text/learn/frame.js";
import { plain } from "../../text/letters.js";
import { focusSoon } from "../../ui/buttons.js";
import { draftKeys } from "../../views/draft/draft.js";
import { FINALE } from "./finale.js";
import { lessonView } from "./frame.js";
import { Lesson } from "./lesson.js";

/** @import { Setting } from "../../state/settings.js" */
/** @import { Screen } from "./screen.js" */

/** A link may name any step up to this one. Past a screen's end, it opens that end. */
export const PAST_EVERY_STEP = 999_999_999;

/** A link names a screen by its id, a number or a word. @type {Setting<number, Screen[]>} */
const SCREEN = alwaysWritten({
  read(text, name, screens) {
    const ids = screens.map(({ id }) => id);
    const words = ids.filter((id) => typeof id === "string");
    const numbers = ids.length - words.length;
    return ids.indexOf(/^[a-z]/i.test(text) ? readChoice(text, name, words) : Number(readCount(text, name, numbers)));
  },
  usual: () => 0,
  write: (index, screens) => screens[index].id,
});

/** @type {Setting<number, Screen>} */
const STEP = {
  read: (text, name, { stops, lastStep }) =>
    Math.min(readIndex(text, name, PAST_EVERY_STEP), lastStep ?? stops[stops.length - 1]),
  usual: ({ stops }) => stops[0],
  write: (step) => step + 1,
};

const LESSON_SETTINGS = new Settings({ screen: SCREEN });
const SCREEN_SETTINGS = new Settings({ step: STEP });

/** Checks a link, and gives what applies it. @param {Lesson} lesson @param {Link} link */
function read(lesson, link) {
  const { screen: index } = LESSON_SETTINGS.read(link, lesson.screens);
  const screen = lesson.screens[index];
  const { step } = SCREEN_SETTINGS.read(link, screen);
  const { word, best } = lesson.draft;
  // The puzzle's step is how much it shows of the shortest word. A link to another screen leaves its word alone.
  const { letters = index === 0 ? word.spell(best.letters.slice(0, step)) : undefined } = DRAFT_SETTINGS.read(link);
  const draft = letters === undefined ? lesson.draft : new Draft(word, letters);
  const { seed } = screen.id === FINALE ? FINDING_SETTINGS.read(link) : lesson.finding;
  return () => {
    lesson.finding.seed = seed;
    lesson.draft = draft;
    lesson.open(index, step);
  };
}

/** @param {Lesson} lesson */
const linkOf = ({ index, screens, screen, step, draft, finding }) => ({
  ...LESSON_SETTINGS.write({ screen: index }, screens),
  ...(screen.id === FINALE && FINDING_SETTINGS.write(finding)),
  ...(index === 0 ? draft.link() : SCREEN_SETTINGS.write({ step }, screen)),
});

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

export const learnTab = { settings: [LESSON_SETTINGS, SCREEN_SETTINGS, DRAFT_SETTINGS, FINDING_SETTINGS], build };
