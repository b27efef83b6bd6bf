// The Learn tab: the lessons' links, their keys, and what a screen reader hears of them.

import { DRAFT_SETTINGS } from "../../state/draft.js";
import { FINDING_SETTINGS } from "../../state/finding.js";
import { readChoice, readCount, readIndex } from "../../state/link.js";
import { alwaysWritten, Settings } from "../../state/settings.js";
import { plain } from "../../text/letters.js";
import { paragraph, say } from "../../text/say.js";
import { clean } from "./course.js";
import { listView } from "./list.js";
import { slideView, wordsShown } from "./slide.js";

/** @import { Setting } from "../../state/settings.js" */
/** @import { Course, Route } from "./course.js" */
/** @import { Screen } from "./script.js" */

/** A link may name any step up to this one. Past a screen's end, it opens that end. */
const PAST_EVERY_STEP = 999_999_999;

/** What a link calls the list of lessons. */
const LIST = "lessons";

/** A link names a screen by a number or a word. @type {Setting<Screen["id"], Screen[]>} */
const SCREEN = alwaysWritten({
  read(text, name, screens) {
    const words = screens.flatMap(({ id }) => (typeof id === "string" ? id : []));
    if (/^[a-z]/i.test(text)) return readChoice(text, name, [LIST, ...words]);
    return Number(readCount(text, name, screens.length - words.length));
  },
  usual: () => /** @type {Screen["id"]} */ (1),
  write: (id) => id,
});

/** @type {Setting<number, Screen | undefined>} */
const STEP = {
  read: (text, name, screen) => Math.min(readIndex(text, name, PAST_EVERY_STEP), (screen?.slides.length ?? 1) - 1),
  usual: () => 0,
  write: (step) => step + 1,
};

const COURSE_SETTINGS = new Settings({ screen: SCREEN });
const SCREEN_SETTINGS = new Settings({ step: STEP });

/** Checks a link, and gives what applies it. @param {Course} course @param {Link} link */
function read(course, link) {
  const { screen: id } = COURSE_SETTINGS.read(link, course.screens);
  const screen = course.screens.find((each) => each.id === id);
  const { step } = SCREEN_SETTINGS.read(link, screen);
  const keep = screen?.kept?.read(link);
  const started = course.lessons.find(({ screens }) => screens[0] === screen && step === 0);
  return () => {
    if (started) clean(started);
    keep?.();
    if (screen) course.open(screen, step);
    else course.isListing = true;
  };
}

/** @param {Course} course */
function linkOf({ isListing, screens, place: { screen, step } }) {
  if (isListing) return COURSE_SETTINGS.write({ screen: LIST }, screens);
  return {
    ...COURSE_SETTINGS.write({ screen: screen.id }, screens),
    ...screen.kept?.link(),
    ...SCREEN_SETTINGS.write({ step }, screen),
  };
}

/** The shell hears the clicker's own keys. @param {Route} route */
function keysOf(route) {
  const { course, screens } = route;
  const { screen, slide } = course.place;
  const index = screens.indexOf(screen);
  return {
    ...slide.keys?.(),
    " ": () => route.press(1),
    ArrowRight: () => course.open(screens[index + 1]),
    ArrowLeft: () => course.open(screens[index - 1]),
    Home: () => course.open(screens[0]),
    End: () => course.open(screens.at(-1)),
  };
}

/** A screen's title is heard with its first slide. @param {Course} course */
function announcementOf(course) {
  const { screen, slide, step } = course.place;
  const { says, asks = [] } = wordsShown(course);
  const heard = slide.heard?.();
  const title = step === 0 ? [say("learn-topic-heard", { topic: say(screen.title) })] : [];
  return plain(slide.word ?? screen.word, paragraph(heard ? [heard] : title, says, asks));
}

/** @param {Route} route @returns {Partial<import("../../state/app.js").Tab>} */
function build(route) {
  const { course } = route;
  return {
    render: () => (course.isListing ? listView(course) : slideView(route)),
    announcement: () => (course.isListing ? "" : announcementOf(course)),
    read: (link) => read(course, link),
    link: () => linkOf(course),
    keys: () => (course.isListing ? {} : keysOf(route)),
  };
}

export const learnTab = { settings: [COURSE_SETTINGS, SCREEN_SETTINGS, DRAFT_SETTINGS, FINDING_SETTINGS], build };
