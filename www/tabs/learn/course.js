// Where the class is in the lessons. The shell's route says where a press leads from there.

import { Stepper } from "../../state/stepper.js";
import { concealAnswers } from "../../state/work.js";
import { clearRefusals } from "../../ui/fields.js";
import { isNumbered } from "./script.js";

/** @import { Lesson, Screen, LessonSlide } from "./script.js" */

/** @typedef {{ lesson: Lesson, screen: Screen, step: number, slide: LessonSlide, milliseconds?: number }} Place */

/**
 * What Learn is told of that route.
 * @typedef {object} Route
 * @property {Course} course
 * @property {Screen[]} screens Those that it goes through.
 * @property {(direction: Direction) => boolean} goesOn
 * @property {(direction: Direction) => void} press
 */

/** @param {Lesson} lesson @returns {Place[]} */
const placesIn = (lesson) =>
  lesson.screens.flatMap((screen) =>
    screen.slides.map((slide, step) => ({ lesson, screen, step, slide, milliseconds: slide.milliseconds })),
  );

/** Forgets what was typed on a lesson's slides. @param {Lesson} lesson */
export function clean({ screens }) {
  for (const { kept } of screens) kept?.read({})();
}

export class Course {
  /** Whether the list of lessons is in front of the slide. */
  isListing = false;
  /** Whether an exit question's answer is in sight. */
  isAnswered = false;

  /** @param {App} app @param {Lesson[]} lessons */
  constructor(app, lessons) {
    this.app = app;
    this.lessons = lessons;
    this.screens = lessons.flatMap(({ screens }) => screens);
    this.stepper = new Stepper(lessons.flatMap(placesIn));
    this.stepper.go(this.stepper.steps.findIndex(({ lesson }) => isNumbered(lesson)));
  }

  get place() {
    return this.stepper.step;
  }

  /** Shows a slide as it was left. @param {number} index */
  resume(index) {
    this.stepper.go(index);
    this.isListing = false;
  }

  /** Sets out the slide that the stepper has come to. */
  arrive(startsLesson = false) {
    if (startsLesson) clean(this.place.lesson);
    this.isListing = false;
    this.isAnswered = false;
    clearRefusals();
    this.place.slide.enter?.();
    this.app.update({ problem: undefined });
  }

  /** There is no screen past either end. @param {Screen | undefined} screen */
  open(screen, step = 0, isPlayed = false) {
    const index = this.stepper.steps.findIndex((place) => place.screen === screen && place.step === step);
    if (index < 0) return;
    if (isPlayed) this.stepper.play(index);
    else this.stepper.go(index);
    this.arrive();
  }

  /** A new class finds nothing that the last one was shown. @param {Lesson} lesson */
  start(lesson) {
    concealAnswers(this.app.work);
    clean(lesson);
    this.open(lesson.screens[0]);
  }
}
