// The middle of the lesson: getting stuck, the two reasons for the mirror, and what it saves.
//
// A screen's `words` are by step. Each says what has just happened, and asks what the next press will show.

import { exact } from "../format.js";
import { say } from "../say.js";
import { capitalised, counted, countedInWords, inWords, prose } from "./english.js";

/** @import { Attempt } from "../../../build/bindings.js" */

/** How many of the orderings the word holds. @typedef {{ found: bigint, of: bigint }} Count */

/** @param {Count} count */
const soFar = ({ found, of }) => `${exact(found)} of the ${exact(of)} orderings`;

export const ringScreenText = {
  title: "A 1-ring",
  /** @param {number} n @param {bigint} all */
  idea: (n, all) => [
    prose`A straight-shift gives the longest overlap, so let us use it again and again.`,
    prose`Each new bead brings ${inWords(n)} new orderings. Will we find all ${exact(all)} this way?`,
  ],
  shift: "Straight-shift",
  /** @param {Letters} name @param {{ shifts: number, hasComeRound: boolean }} way @param {Count} count */
  words(name, { shifts, hasComeRound }, count) {
    const ask = prose`What will the next name be?`;
    if (shifts === 0) return { result: prose`We start at ${name}, with ${soFar(count)}.`, ask };
    if (!hasComeRound) return { result: prose`${name} is new. That makes ${soFar(count)}.`, ask };
    return {
      result: prose`Back at ${name}! These ${inWords(shifts)} beads go round in a circle, a 1-ring.
        We are stuck, with ${soFar(count)}.`,
    };
  },
};

export const stuckText = {
  title: "Stuck!",
  /** @param {Letters} name */
  idea: (name) => [
    prose`We need another way on from ${name}.`,
    prose`The next bead keeps some letters from the end of ours, and adds the rest in any order.
      We always leave ${name.slice(-1)} last in a name.`,
  ],
  keeping: "How many letters to keep",
  ordering: "The order of the rest",
  add: "Add",
  /** @param {Record<"longer" | "inOrder" | "mirrored", Attempt>} attempts */
  words: ({ longer, inOrder, mirrored }) => [
    { result: prose`The more we keep, the shorter the word.`, ask: prose`How many letters shall we keep?` },
    {
      result: prose`Keep ${longer.kept}, and only ${longer.added} is left to add.
        That makes ${longer.bead.name}: written already.`,
      ask: prose`What else can we try?`,
    },
    {
      result: prose`Keep just ${inOrder.kept}. That leaves ${inOrder.added.slice(0, 1)} and ${inOrder.added.slice(1)}.`,
      ask: prose`In which order shall we add them?`,
    },
    {
      result: prose`Adding ${inOrder.added} as they came makes ${inOrder.bead.name}: written already.`,
      ask: prose`What is left to try?`,
    },
    {
      result: prose`${mirrored.bead.name} is new, and opens a second 1-ring!
        ${inOrder.added} had to become ${mirrored.added}, its mirror image.`,
    },
  ],
};

export const nestingText = {
  title: "Rings of rings",
  /** @param {bigint} all */
  idea: (all) => [
    prose`With four symbols, two 1-rings hold everything. Now take five symbols, which have ${exact(all)} orderings.`,
    prose`When a 1-ring closes, let us mirror two letters again.`,
  ],
  mirror: "Mirror two letters",
  /** @param {Shift[]} shifts One from the end of each 1-ring. @param {Count} count */
  words: ([first, second, third], count) => [
    {
      result: prose`Straight-shifts have taken us round a 1-ring, to ${first.from.name}.`,
      ask: prose`Will the next bead be new?`,
    },
    {
      result: prose`Yes: ${first.to.name} opens a second 1-ring. We go round it to ${second.from.name}.`,
      ask: prose`Will it work again?`,
    },
    {
      result: prose`Yes: ${second.to.name} opens a third. We go round it to ${third.from.name}.`,
      ask: prose`And again?`,
    },
    {
      result: prose`No: we are back at ${third.to.name}. Three 1-rings go round in a circle too, a 2-ring.
        Stuck again, with ${soFar(count)}.`,
    },
  ],
};

export const leadingText = {
  title: "Leading beads",
  idea: [
    prose`The first bead of a ring is its leading bead.`,
    prose`A straight-shift goes round the beads of a 1-ring. Is there a shift that goes round a 2-ring?`,
  ],
  flag: "leading",
  buttons: ["Show the move", "Do it twice more"],
  /** @param {Shift[]} shifts One from each leading bead. */
  words: ([first]) => [
    {
      result: prose`Here are the three leading beads.`,
      ask: prose`How does ${first.from.name} turn into ${first.to.name}?`,
    },
    {
      result: prose`By a straight-shift in which ${first.head} stops one place sooner.`,
      ask: prose`Where will two more of those lead?`,
    },
    {
      result: prose`Round the 2-ring, and back. So each level of ring has its own straight-shift:
        one level up, the letter stops one place sooner.`,
    },
  ],
};

export const twiceText = {
  title: "Two rings close at once",
  /** @param {Letters} name */
  idea: (name) => [
    prose`${name} is the last bead of its 1-ring and of its 2-ring.`,
    prose`Use each level's own straight-shift in turn. Each stops one place sooner.`,
  ],
  buttons: ["The 1-ring's shift", "The 2-ring's shift", "The next level's shift", "Compare the two rows"],
  rows: ["before", "now"],
  /** @param {Shift[]} strides @param {Shift} whole */
  words: ([first, second, third], whole) => [
    {
      result: prose`First comes the 1-ring's shift, of ${first.head}.`,
      ask: prose`Where on the rings will we land?`,
    },
    {
      result: prose`At ${first.to.name}: round the 1-ring, to its leading bead.`,
      ask: prose`Now ${second.head} stops in front of ${first.head}. Where will we land?`,
    },
    {
      result: prose`At ${second.to.name}: round the 2-ring, to its leading bead.`,
      ask: prose`Now ${third.head} stops in front of ${second.head}. Where will we land?`,
    },
    {
      result: prose`At ${third.to.name}, which is new! It opens the next 2-ring.`,
      ask: prose`What has become of ${whole.head}, and why?`,
    },
    {
      result: prose`One shift for each ring that closes, and one more. Each letter stops in front of the one before,
        so ${whole.head} lands mirrored, as ${whole.mirroredHead}.`,
    },
  ],
};

export const ruleText = {
  title: "The mirror-shift",
  idea: [prose`Do those shifts all at once:`, [say("rule")]],
  buttons: ["Mirror-shift", "Mirror-shift"],
  /** @param {Shift} crossing @param {Shift} within */
  words: (crossing, within) => [
    { result: prose`Two rings close at ${crossing.from.name}.`, ask: prose`Which letters does the rule pick?` },
    {
      result: prose`It picks ${crossing.head}, and reaches ${crossing.to.name} in one move.`,
      ask: prose`Now no ring closes. Which letters does it pick?`,
    },
    {
      result: prose`Just ${within.head}. One letter is its own mirror image, so our straight-shift was a mirror-shift
        all along.`,
    },
  ],
};

export const forgetText = {
  title: "The forgotten bead",
  /** @param {Letters} leading */
  idea: (leading) => [
    prose`We saw that a ring can be made from the leading bead of the ring before, here ${leading}.`,
    prose`But then every level of ring has a leading bead to remember.`,
  ],
  forgotten: "forgotten",
  buttons: ["Mirror-shift", "An aside: the long way"],
  /** @param {Shift} shift @param {Shift[]} longWay */
  words: (shift, longWay) => [
    {
      result: prose`We are at ${shift.from.name}, where a 1-ring closes.`,
      ask: prose`Which of the written beads does the mirror-shift need?`,
    },
    {
      result: prose`Only the one that we were at. It needs no leading bead, so we can forget them all.
        That is the point of Ajmera's paper.`,
    },
    {
      result: prose`The long way round undoes ${countedInWords(longWay.length - 1, "shift")} to find the leading bead,
        and then uses the 2-ring's shift: ${countedInWords(longWay.length, "move")}
        to reach the same ${shift.to.name}.`,
    },
  ],
};

export const algorithmScreenText = {
  title: "The whole algorithm",
  idea: [
    prose`Back to four symbols. Keep one name, and one counter for each level of ring, like the digits of a clock.`,
    prose`When a counter wraps round, a ring closes. That tells us how many letters to pick.`,
  ],
  /** @param {boolean} isFirst */
  ask: (isFirst) => (isFirst ? prose`Which of the two grows with the next step?` : prose`How many will it pick next?`),
  step: "Take a step",
  /** @param {Step} step @param {bigint} length @param {number} memory */
  result({ shift, closes }, length, memory) {
    const closed = closes.length > 0 ? capitalised(countedInWords(closes.length, "ring")) : "No ring";
    const picked = shift ? `${closed} closed, so it picked ${inWords(shift.head.length)}. ` : "";
    return prose`${picked}The word has ${counted(length, "letter")}. The memory is ${memory} numbers.`;
  },
};
