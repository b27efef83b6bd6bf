// The lessons, in the order of the list.

import { asideLesson } from "./aside.js";
import { beadsLesson } from "./beads.js";
import { demonstration } from "./demonstration.js";
import { growLesson } from "./grow.js";
import { lockLesson } from "./lock.js";
import { memoryLesson } from "./memory.js";
import { proofLesson } from "./proof.js";
import { ruleLesson } from "./rule.js";
import { shorterLesson } from "./shorter.js";
import { stuckLesson } from "./stuck.js";

/** @param {App} app @returns {import("../script.js").Lesson[]} */
export const allLessons = (app) => [
  demonstration(),
  lockLesson(),
  beadsLesson(),
  stuckLesson(),
  proofLesson(),
  growLesson(),
  ruleLesson(),
  asideLesson(),
  memoryLesson(app),
  shorterLesson(app),
];
