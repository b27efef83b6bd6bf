// The Learn tab: ten screens, each with one idea.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { Model } from "../../engine/model.js";
import { Draft } from "../../state/draft.js";
import { readCount } from "../../state/link.js";
import { Tween } from "../../state/tween.js";
import { plain } from "../../text/format.js";
import { learnText as text } from "../../text/learn.js";
import { sentence } from "../../ui/marks.js";
import { draftKeys } from "../../views/draft/draft.js";
import { beadScreen, overlapScreen, puzzleScreen } from "./beads.js";
import { algorithmScreen, forgetScreen, nestingScreen, straightScreen } from "./rings.js";
import { lengthScreen, palindromeScreen, recordsScreen } from "./word.js";

/** @import { Session, Tab } from "../../state/session.js" */
/** @import { Screen } from "./screen.js" */

/** @param {Session} session @returns {Tab} */
export function learnTab(session) {
  let draft = new Draft(new Model(3));
  const screens = [
    puzzleScreen(() => draft),
    ...[beadScreen, overlapScreen, straightScreen, nestingScreen, forgetScreen, algorithmScreen].map((make) => make()),
    ...[palindromeScreen, lengthScreen, recordsScreen].map((make) => make()),
  ];
  let index = 0;
  const step = new Tween(0, 1);
  /** A screen reader hears the idea when a screen opens, and after that only what changes. */
  let fresh = true;
  let result = "";

  /** @param {number} wanted @param {number} [at] */
  function open(wanted, at = screens[wanted].stops[0]) {
    [index, fresh] = [wanted, true];
    step.milliseconds = screens[index].milliseconds ?? 1;
    step.set(at);
  }

  /** Only the next step is animated, and it starts from the end of the last. @param {number} to */
  function go(to) {
    fresh = false;
    screens[index].onStep?.(to);
    if (to === step.goal + 1 && screens[index].milliseconds) step.go(to, step.goal);
    else step.set(to);
  }

  /** @param {1 | -1} direction */
  const turn = (direction) => screens[index + direction] && open(index + direction);

  /** A clicker does what the screen asks, and then turns the page. @param {1 | -1} direction */
  function click(direction) {
    const { stops, standing } = screens[index];
    const at = standing ? standing() : step.goal;
    const stop =
      at === undefined
        ? undefined
        : direction > 0
          ? stops.find((each) => each > at)
          : stops.findLast((each) => each < at);
    if (stop !== undefined) go(stop);
    else if (direction > 0) turn(1);
    else if (index > 0) open(index - 1, screens[index - 1].stops.at(-1));
  }

  /** In a small window the text scrolls, so that the picture and the buttons stay in sight. @param {Screen} screen */
  const lessonPanel = ({ title, idea }) =>
    html`<section class="panel lesson scrolls" tabindex="0" aria-labelledby="lesson-title">
      <p class="hint">${text.count(index, screens.length)}</p>
      <h2 id="lesson-title">${title}</h2>
      ${idea.map((each) => html`<p class="sentence">${sentence(each)}</p>`)}
    </section>`;

  /** With no header there are no tabs, so the first screen leads back to Watch, which offers the lesson. */
  function backButton() {
    const leaves = index === 0 && (session.embed || session.present);
    const back = () => (leaves ? session.update({ view: "watch" }) : turn(-1));
    return html`<button aria-disabled=${index === 0 && !leaves} @click=${back}>${leaves ? text.watch : text.back}</button>`;
  }

  function navigation() {
    const last = index === screens.length - 1;
    return html`<nav class="pages" aria-label=${text.region}>
      ${backButton()}
      <div class="choices">
        ${screens.map(({ title }, i) => html`<button aria-label=${text.goTo(i, title)} title=${title} aria-current=${i === index ? "step" : nothing} @click=${() => open(i)}>${i + 1}</button>`)}
      </div>
      <button class="primary" @click=${() => (last ? session.update({ view: "try" }) : turn(1))}>${last ? text.onward : text.next}</button>
    </nav>`;
  }

  return {
    parameters: ["screen", "step", "letters"],
    read(link) {
      const wanted = Number(readCount(link.screen ?? "1", "screen", screens.length)) - 1;
      const { stops, most = stops[stops.length - 1] } = screens[wanted];
      const at = link.step === undefined ? undefined : Number(readCount(link.step, "step", most + 1)) - 1;
      const typed = new Draft(draft.model, link.letters);
      return () => {
        draft = typed;
        open(wanted, at);
      };
    },
    link: () => ({
      screen: index + 1,
      step: index === 0 || step.goal === screens[index].stops[0] ? undefined : step.goal + 1,
      letters: (index === 0 && draft.text) || undefined,
    }),
    get keys() {
      return {
        ...(index === 0 ? draftKeys(draft) : {}),
        PageDown: () => click(1),
        PageUp: () => click(-1),
        " ": () => click(1),
        ArrowRight: () => turn(1),
        ArrowLeft: () => turn(-1),
        Home: () => open(0),
        End: () => open(screens.length - 1),
      };
    },
    announcement() {
      const { title, idea, task } = screens[index];
      return fresh && !(index === 0 && draft.canUndo)
        ? [`${text.count(index, screens.length)}: ${title}.`, ...idea.map(plain), task].join(" ")
        : result;
    },
    render() {
      const screen = screens[index];
      const shown = screen.show({ step: step.goal, moving: step.value, go });
      result = plain(shown.result);
      return html`<div class="learn split" data-moving=${step.value !== step.goal}>
        ${keyed(screen, lessonPanel(screen))}
        ${keyed(screen, html`<div class="panel stage screen-${index + 1}">${shown.picture}</div>`)}
        <div class="panel doing">
          <p class="ask">${screen.task}</p>
          ${shown.controls}
          <p class="sentence result">${sentence(shown.result)}</p>
        </div>
        ${navigation()}
      </div>`;
    },
  };
}
