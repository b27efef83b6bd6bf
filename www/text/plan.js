// The teacher's plan.

import { oneLine } from "./learn/english.js";

export const planText = {
  open: "Teacher's plan",
  title: "Superpermutations: a 45-minute class",
  start: "Present the class from its start",
  print: "Print this plan",
  before: oneLine`For students of about 15 and up, who know that n things have n! orderings. While you present, a
    clicker's forward key runs the whole class, and its back key undoes a press. Each screen asks before it shows, so
    take answers before you press.`,
  columns: { minutes: "Minutes", part: "Part", ask: "Ask", listen: "Listen for" },
  parts: {
    puzzle: {
      title: "The puzzle",
      ask: "How short can you make it? Pairs try on paper. Type in the best, and then press for ours.",
      listen: "18 letters is easy. Orderings can share letters, and 9 is the least.",
    },
    bead: {
      title: "Beads and overlap",
      ask: "What will the window show next? Take a vote: can two beads share three letters?",
      listen: "No: only one symbol is left to come next, so it is the same bead again.",
    },
    ring: {
      title: "Names, and a 1-ring",
      ask: "How does one name turn into the next? Will shifting find all 24 orderings?",
      listen: "Three letters take turns at the front, so three shifts come back to the start. That is only 12.",
    },
    stuck: {
      title: "Stuck!",
      ask: "How many letters shall we keep? In which order shall we add the rest? Try what the class says.",
      listen: "Keeping two fails, and so does the old order. Let them be the ones to say “swap them”.",
    },
    mirror: {
      title: "Five symbols, and the rule",
      ask: "Will mirroring two letters always work? What goes round a 2-ring? What became of 431?",
      listen:
        "One level up, the letter stops a place sooner, so they land backwards. Ask for the rule before it shows.",
    },
    memory: {
      title: "Nothing to remember",
      ask: "Which of the written beads does the next step need?",
      listen: "Only the one that we are at. The word grows, and the memory does not.",
    },
    watch: {
      title: "Watch five symbols",
      ask: "Before each step: how many rings close, and so how many letters do we pick?",
      listen: "The more rings close, the shorter the overlap. “Why?” shows what else could have been tried.",
    },
    predict: {
      title: "Predict",
      ask: "Nine questions. Everyone answers on paper or on the worksheet, and then you press for the answer.",
      listen: "“Shifted but not mirrored” is the usual slip. The last letter never moves.",
    },
    shortest: {
      title: "The finished word",
      ask: "How long is the word for six symbols? Is it the shortest? Guess its length for n = 14.",
      listen: "It grows by 6! = 720, to 873. A word of 872 exists, and for seven symbols nobody knows the shortest.",
    },
    shorter: {
      title: "Find the shortest word",
      ask: "Must we finish a bead? How many detours bring 100 beads, and how long is the word?",
      listen: "25 detours, and 147 + 25 × 29 = 872. They never pay for the step across the middle.",
    },
  },
  after: oneLine`Beforehand, print the worksheet from Predict: its first page is for the class, and its second is the
    key. Those who finish early can reach targets in Shift by hand, or build a word of 33 letters. Both are under Try.`,
};
