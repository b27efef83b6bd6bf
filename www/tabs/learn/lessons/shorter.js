// Lesson 8: how short a word can be, and how detours beat ours by one letter.

import { Word } from "../../../engine/word.js";
import { FINDING_SETTINGS, Finding } from "../../../state/finding.js";
import { mix } from "../../../state/motion.js";
import { exact } from "../../../text/format.js";
import { say } from "../../../text/say.js";
import { button } from "../../../ui/buttons.js";
import { onPaper } from "../../../ui/paper.js";
import { pair } from "../../../ui/stage.js";
import { detourDrawing, stopsOf } from "../../../views/shorter/detour.js";
import { ShorterView } from "../../../views/shorter/shorter.js";
import { episodesPicture } from "../pictures/episodes.js";
import { frontier, recordOf, recordsPicture, sumPicture, tablePicture } from "../pictures/figures.js";
import { words } from "../script.js";

/** @import { Lesson, Screen, Showing } from "../script.js" */

/** @typedef {ReturnType<typeof stopsOf>} Stops */

const EPISODES = 14;

/** @returns {Screen} */
function episodesScreen() {
  const word = new Word(EPISODES);
  const rows = () => [
    { cells: [say("episodes-row.plain"), exact(word.writtenOut)] },
    { cells: [say("episodes-row.ours"), exact(word.length)], kind: "lit" },
    { cells: [say("episodes-row.bound"), exact(word.lowerBound())] },
  ];
  return {
    id: "episodes",
    title: "topic.episodes",
    word,
    slides: [
      { ...words("episodes-start", { n: word.n }), picture: () => episodesPicture(word) },
      {
        ...words("episodes-bound", {}),
        picture: () => tablePicture({ width: 25, height: 8 }, { caption: say("episodes-caption"), rows: rows() }),
      },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function recordsScreen(word) {
  const { beaten } = frontier();
  return {
    id: 10,
    title: "topic.shortest",
    word,
    slides: [
      {
        ...words("records-small", recordOf(beaten)),
        picture: () => recordsPicture({ upTo: beaten, toldUpTo: beaten - 1 }),
      },
      {
        ...words("records-beaten", recordOf(beaten)),
        picture: () => recordsPicture({ upTo: beaten, provedUpTo: beaten - 1 }),
      },
    ],
  };
}

/**
 * A part of the detour, between two of its stops.
 * @param {ShorterView} view
 * @param {keyof Stops} from
 * @param {keyof Stops} to
 * @returns {Showing}
 */
const detouring = (view, from, to) => ({
  milliseconds: 3000,
  picture(share) {
    const stops = stopsOf(view.finding.found.firstDetour);
    return view.detour({ share: mix(stops[from], stops[to], share) });
  },
});

/** @param {ShorterView} view @returns {Screen} */
function detourScreen(view) {
  const { word, finding } = view;
  const figures = () => finding.figures;
  function leaving() {
    const { steps, entries } = finding.found.firstDetour;
    return { ...finding.figures, added: steps[0], entry: entries[0], last: entries[0].slice(-1) };
  }
  return {
    id: "detour",
    title: "topic.detour",
    word,
    slides: [
      { ...words("detour-trunk", figures), picture: () => view.trunk() },
      { ...words("detour-opened", {}), ...detouring(view, "start", "leaving"), milliseconds: 800 },
      { ...words("detour-leaves", leaving), ...detouring(view, "leaving", "firstBead") },
      { ...words("detour-second", figures), ...detouring(view, "firstBead", "secondBead") },
      { ...words("detour-last", figures), ...detouring(view, "secondBead", "lastBead") },
    ],
  };
}

/** @param {ShorterView} view @returns {Screen} */
function searchScreen(view) {
  const { word, finding } = view;
  const figures = () => finding.figures;
  function sum() {
    const { trunkLength, detours, cost, length } = finding.figures;
    return sumPicture([
      { value: trunkLength, label: say("ledger-trunk") },
      { sign: "+", value: detours, times: cost, label: say("search-term") },
      { sign: "=", value: length, label: say("ledger-total") },
    ]);
  }
  const another = () => button(say("shorter-another"), () => finding.findAnother());
  const kept = {
    /** @param {Link} link */
    read(link) {
      const { seed } = FINDING_SETTINGS.read(link);
      return () => Object.assign(finding, { seed });
    },
    link: () => FINDING_SETTINGS.write(finding),
  };
  return {
    id: "shorter",
    title: "topic.search",
    word,
    kept,
    slides: [
      {
        ...words("search-task", figures),
        ...detouring(view, "lastBead", "end"),
        task: 4,
        sheet: (isSummed) =>
          onPaper(330, (size) => detourDrawing(word, finding.found.firstDetour, { share: 1, isSummed }, size)),
      },
      { ...words("search-sum", figures), picture: sum },
      {
        ...words("search-found", figures),
        milliseconds: 5000,
        picture: (share) =>
          pair({ wide: 0.58, tall: 0.6 }, view.tree(share), share === 1 ? view.foundWord(another()) : []),
      },
    ],
  };
}

/** @param {Word} word @returns {Screen} */
function openScreen(word) {
  const { beaten, open } = frontier();
  const picture = () => recordsPicture({ upTo: open });
  const slides = [
    { ...words("open-nobody", recordOf(beaten)), picture },
    { ...words("open-exit", recordOf(open)), picture },
  ];
  return { id: "open", title: "topic.open", word, slides };
}

/** @param {App} app @returns {Lesson} */
export function shorterLesson(app) {
  const view = new ShorterView(app, new Finding());
  const { word } = view;
  return {
    id: 8,
    screens: [episodesScreen(), recordsScreen(word), detourScreen(view), searchScreen(view), openScreen(word)],
  };
}
