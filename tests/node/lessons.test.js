// The lessons' scripts, held to the rules for a slide and for time.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import "./no-page.js";
import { inProject } from "../../scripts/lib/shell.js";
import { loadWasm } from "../../www/engine/wasm.js";
import { Word } from "../../www/engine/word.js";
import { allLessons } from "../../www/tabs/learn/lessons/all.js";
import { QUIZ } from "../../www/tabs/learn/lessons/predicting.js";
import { about, isNumbered, lessonMinutes, minutesOf, routeOf } from "../../www/tabs/learn/script.js";
import { plain } from "../../www/text/letters.js";

await loadWasm();

const lessons = allLessons({ work: { answers: {} } });
const numbered = lessons.filter(isNumbered);
const [demonstration] = lessons;

const textOf = ({ screen, slide }, ...parts) =>
  parts
    .flatMap((part) => (slide[part] ? plain(slide.word ?? screen.word, slide[part]()) : []))
    .join(" ")
    .replace(/\p{Cf}/gu, "");

const everySlide = lessons.flatMap(({ screens }) =>
  screens.flatMap((screen) => screen.slides.map((slide) => ({ screen, slide }))),
);

const countWords = (text) => text.split(/\s+/).length;

test("a slide has about 20 words, and never over 30", () => {
  const shown = everySlide.flatMap((each) => [textOf(each, "says", "asks"), textOf(each, "answer")]).filter(Boolean);
  assert.deepEqual(
    shown.filter((text) => countWords(text) > 30),
    [],
  );
  const taught = lessons.flatMap(routeOf).map((each) => countWords(textOf(each, "says", "asks")));
  assert.ok(taught.reduce((sum, count) => sum + count) / taught.length <= 21);
});

test("a press takes half a minute, a question one, and a task its own and one more", () => {
  const asks = () => [];
  assert.deepEqual([{}, { asks }, { asks, task: 4 }].map(minutesOf), [0.5, 1, 5]);
});

test("the demonstration takes 10 minutes, no lesson over 20, and no period over 40", () => {
  assert.equal(lessonMinutes(demonstration), 10);
  assert.ok(routeOf(demonstration).every(({ slide }) => !slide.task));
  const minutes = numbered.map(lessonMinutes);
  assert.equal(minutes.length, 8);
  assert.ok(Math.max(...lessons.map(lessonMinutes)) <= 20);
  for (const period of [minutes.slice(0, 3), minutes.slice(3, 5), minutes.slice(5, 7)]) {
    assert.ok(period.reduce((sum, each) => sum + each) <= 40, String(period));
  }
});

test("a question comes at least every third press, and has a note", () => {
  for (const lesson of lessons) {
    const route = routeOf(lesson);
    assert.doesNotMatch(route.map(({ slide }) => (slide.asks ? "?" : ".")).join(""), /\.\.\./, `lesson ${lesson.id}`);
    for (const each of route) {
      assert.doesNotMatch(textOf(each, "says"), /\?/);
      if (each.slide.asks) assert.ok(textOf(each, "asks").includes("?") && each.slide.note, textOf(each, "asks"));
    }
  }
});

test("a lesson opens with its goal, has something to write on, and ends on its one exit question", () => {
  for (const lesson of numbered) {
    const route = routeOf(lesson);
    assert.ok(textOf(route[0], "says").includes(about(lesson, "goal")));
    assert.deepEqual(
      route.filter(({ slide }) => slide.answer),
      route.slice(-1),
    );
    assert.ok(route.slice(0, -1).some(({ slide }) => slide.sheet));
    for (const { slide } of route) {
      if (slide.task) assert.ok(slide.sheet);
      if (slide.sheet) assert.ok(slide.key ?? slide.answer);
    }
  }
});

test("a lesson brings at most four new words, and none is said in an earlier one", () => {
  const saidIn = (lesson) => routeOf(lesson).map((each) => textOf(each, "says", "asks", "answer"));
  for (const lesson of lessons) {
    const terms = about(lesson, "terms").split(", ");
    assert.ok(terms.length <= 4);
    const earlier = isNumbered(lesson) ? numbered.slice(0, lesson.id - 1).flatMap(saidIn) : [];
    for (const term of terms) {
      const mention = new RegExp(`\\b${term}`, "i");
      assert.match(saidIn(lesson).join(), mention);
      assert.doesNotMatch(earlier.join(), mention);
    }
  }
});

test("no slide has the paper's notation, or a word that no lesson explains", () => {
  const all = everySlide.map((each) => textOf(each, "says", "asks", "answer")).join();
  assert.doesNotMatch(all, /\b(MS|MU|SS|SU)|[₀-₉]|\bseed|\bthread|\bpermutation/);
});

test("no two screens have one link", () => {
  const ids = lessons.flatMap(({ screens }) => screens.map(({ id }) => id));
  assert.deepEqual(ids, [...new Set(ids)]);
});

test("of the four questions in Predict, two ask for a bead that needs a mirror", () => {
  const word = new Word(5);
  const asked = QUIZ.asked.map((index) => word.questions(QUIZ.seed)[index]);
  assert.deepEqual(
    asked.map(({ asks, bead }) => `${asks} ${bead}, moving ${word.step(bead).shift.head.length}`),
    ["ring 8, moving 2", "bead 14, moving 1", "bead 16, moving 2", "bead 20, moving 2"],
  );
});

test("each exit question has its right answer", () => {
  const answers = numbered.map((lesson) => textOf(routeOf(lesson).at(-1), "answer"));
  const right = [/321 is missing/, /name is 14325/, /: 1324\./, /is nine/, /523416/, /234156/, /312456/, /proof/];
  for (const [index, answer] of answers.entries()) assert.match(answer, right[index]);
});

test("the reference lists each lesson's screens", () => {
  const [table] = readFileSync(inProject("docs/reference.md"), "utf8").match(
    /(?<=`screen`, in order.*\n.*\n)(\|.*\n)+/,
  );
  const rows = table.trim().split("\n");
  assert.deepEqual(
    rows.map((row) => [...row.matchAll(/`(.+?)`/g)].map(([, id]) => id)),
    lessons.map(({ screens }) => screens.map(({ id }) => String(id))),
  );
});
