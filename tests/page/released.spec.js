// What releases have promised of the page's links, keys and hooks. Add rows; never edit or remove one.
// Only the hooks, the address and what a screen reader is given are read, so the markup is free to change.

import { createHash } from "node:crypto";
import { ADDRESS, button, edit, editBadly, expect, open, press, test } from "./page.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const settingsOf = (link) => Object.fromEntries(new URLSearchParams(link));

/** The ways in which a row says what the page shows. */
const CHECKS = {
  bead: (page, letters) => expect(page.getByTestId("current-bead")).toHaveText(letters),
  overlap: (page, letters) => expect(page.getByTestId("overlap")).toHaveText(letters),
  // The start of the word's SHA-256.
  async found(page, hash) {
    const word = await page.getByTestId("found-word").textContent();
    expect(createHash("sha256").update(word).digest("hex").slice(0, hash.length)).toBe(hash);
  },
  // The address may gain settings.
  address: (page, link) => expect.poll(() => settingsOf(page.url().split("#")[1])).toMatchObject(settingsOf(link)),
  tab: (page, name) => expect(page).toHaveTitle(new RegExp(name)),
  topic: (page, name) => expect(page.getByRole("heading", { name }).first()).toBeVisible(),
  says: (page, pattern) => expect.poll(() => page.getByRole("main").ariaSnapshot()).toMatch(pattern),
  offers: (page, name) => expect(button(page, name)).toBeVisible(),
  lacks: (page, name) => expect(button(page, name)).toHaveCount(0),
  dialog: (page, name) => expect(page.getByRole("dialog", { name })).toBeVisible(),
  lesson: (page, id) => expect(page.getByTestId("slide")).toHaveAttribute("data-lesson", id),
  slide: (page, words) => expect(page.getByTestId("slide")).toContainText(words),
  language: (page, code) => expect(page.locator("html")).toHaveAttribute("lang", code),
};

async function expectShown(page, shown) {
  for (const [check, expected] of Object.entries(shown)) await CHECKS[check](page, expected);
  await expect(page.getByRole("alert")).toHaveCount(0);
}

const LINKS = {
  "any tab": [
    ["", { tab: "Watch", bead: "1234123", address: "n=4", offers: "Learn" }],
    ["n=1", { bead: "1" }],
    ["n=20", { bead: "123456789ABCDEFGHIJK123456789ABCDEFGHIJ" }],
    ["symbols=ABC", { bead: "ABCAB", address: "n=3&symbols=ABC" }],
    ["n=3&symbols=A,B%20C", { bead: "ABCAB", address: "symbols=ABC" }],
    ["symbols=%F0%9F%8D%8E%26%23", { bead: "🍎&#🍎&" }],
    ["view=watch", { tab: "Watch" }],
    ["view=learn", { tab: "Learn" }],
    ["view=try", { tab: "Try" }],
    ["view=compare", { tab: "Compare" }],
    ["view=check", { tab: "Check" }],
    ["present=1", { address: "present=1", offers: "Stop presenting" }],
    ["embed=1", { address: "embed=1", bead: "1234123", lacks: "Learn" }],
  ],
  Watch: [
    ["n=5&bead=9", { bead: "312453124", overlap: "31" }],
    ["n=20&bead=121645100408832000", { bead: "JIHGFEDCBA987654321KJIHGFEDCBA987654321" }],
    ["n=5&letter=46", { bead: "142351423", address: "bead=7&letter=46" }],
    ["n=5&find=31542", { bead: "423154231", address: "bead=8&find=31542" }],
    ["symbols=ABC&find=CBA", { bead: "BACBA", address: "bead=2&find=CBA" }],
  ],
  "Watch's phases": [
    ["n=5&bead=9&phase=pick", { address: "bead=9&phase=pick", says: /status: "?Pick/ }],
    ["n=5&bead=9&phase=mirror", { address: "bead=9&phase=mirror", says: /status: "?Mirror/ }],
    ["n=5&bead=9&phase=shift", { address: "bead=9&phase=shift", says: /status: "?Shift/ }],
    ["n=5&bead=9&phase=overlap", { address: "bead=9&phase=overlap", overlap: "31" }],
    ["n=5&bead=9&phase=write", { bead: "312453124", says: /45 of 120/ }],
    ["n=5&bead=9&phase=1", { address: "phase=pick" }],
    ["n=5&bead=9&phase=2", { address: "phase=mirror" }],
    ["n=5&bead=9&phase=3", { address: "phase=shift" }],
    ["n=5&bead=9&phase=4", { address: "phase=overlap" }],
    ["n=5&bead=9&phase=5", { bead: "312453124", says: /45 of 120/ }],
  ],
  Learn: [
    ["view=learn&screen=1", { topic: /puzzle/i }],
    ["view=learn&screen=2", { topic: /a bead/i }],
    ["view=learn&screen=3", { topic: /overlap/i }],
    ["view=learn&screen=4", { topic: /1-ring/i }],
    ["view=learn&screen=5", { topic: /rings of rings/i }],
    ["view=learn&screen=6", { topic: /forgotten bead/i }],
    ["view=learn&screen=7", { topic: /algorithm/i }],
    ["view=learn&screen=8", { topic: /palindrome/i }],
    ["view=learn&screen=9", { topic: /how long/i }],
    ["view=learn&screen=10", { topic: /shortest/i }],
    ["view=learn&screen=name", { topic: /name/i }],
    ["view=learn&screen=stuck", { topic: /stuck/i }],
    ["view=learn&screen=leading", { topic: /leading beads/i }],
    ["view=learn&screen=twice", { topic: /two rings close/i }],
    ["view=learn&screen=rule", { topic: /mirror-shift/i }],
    ["view=learn&screen=shorter&seed=8&step=3", { topic: /short/i, address: "seed=8&step=3", says: /872/ }],
    ["view=learn&screen=6&step=6", { topic: /forgotten bead/i }],
    ["view=learn&screen=2&step=3", { address: "step=3", says: /3 ?4 ?1 ?2/ }],
    ["view=learn&screen=9&step=20", { address: "step=20", says: /2,561,327,494,111,820,313/ }],
    ["view=learn&letters=12312", { topic: /puzzle/i, address: "letters=12312", says: /3 of 6/ }],
  ],
  languages: [
    ["lang=en", { language: "en", address: "lang=en", offers: "Learn" }],
    ["lang=es", { language: "es", address: "lang=es", lacks: "Learn" }],
    ["lang=fr", { language: "fr", address: "lang=fr", lacks: "Learn" }],
    ["lang=de", { language: "de", address: "lang=de", lacks: "Learn" }],
    ["lang=zh", { language: "zh", address: "lang=zh", lacks: "Learn" }],
    ["view=learn&lang=es-MX", { language: "es", address: "lang=es", lesson: "1" }],
    ["lang=tlh", { language: "en" }],
  ],
  "text that was pasted": [
    ["n=5&amp;bead=9", { bead: "312453124" }],
    ["n=5&bead=9.", { bead: "312453124" }],
    ["symbols=ab.", { bead: "ab.ab" }],
    ["n=8&bead=1,000", { address: "bead=1000" }],
  ],
  "what a screen keeps": [
    ["view=learn&screen=demo&letters=12312", { lesson: "demo", address: "letters=12312", says: /3 of 6/ }],
    ["view=learn&screen=finish&letters=12341", { address: "letters=12341", says: /2 of 24/ }],
    ["view=learn&screen=missing&letters=54321", { address: "screen=missing&letters=54321" }],
    ["view=learn&screen=shorter&step=3", { address: "seed=7", found: "b83e93bd7d79c535" }],
    ["view=learn&screen=9&step=5", { slide: "153" }],
    ["view=learn&screen=lessons", { address: "screen=lessons", topic: "Lessons" }],
  ],
  "lesson 7 in Watch and Try": [
    ["view=learn&screen=watch", { lesson: "7", tab: "Watch", address: "n=5&bead=1&class=1" }],
    ["view=learn&screen=predict", { lesson: "7", tab: "Try", address: "n=5&view=try&seed=18225&class=1" }],
    ["n=5&bead=4&class=1", { lesson: "7", slide: "41235", bead: "412354123", address: "bead=4&class=1" }],
    ["n=5&view=try&seed=18225&question=3&class=1", { lesson: "7", slide: "13425", address: "question=3&class=1" }],
    ["n=5&bead=9&class=1", { offers: "Play", bead: "312453124", address: "bead=9&class=1" }],
    ["n=5&bead=4&phase=pick&class=1", { offers: "Play", address: "phase=pick&class=1" }],
    ["n=5&view=try&seed=7&class=1", { topic: /Question 1 /, address: "seed=7&class=1" }],
  ],
  "Compare's steps": [
    ["view=compare&part=recursive&step=beads", { address: "part=recursive&step=beads" }],
    ["view=compare&part=recursive&step=orderings", { address: "part=recursive&step=orderings" }],
    ["view=compare&part=recursive&step=7", { address: "part=recursive&step=7" }],
    ["view=compare&part=shorter&step=1", { address: "step=1", says: /147 letters/ }],
    ["view=compare&part=shorter&step=4", { address: "step=4", says: /145/ }],
  ],
  Try: [
    ["view=try", { address: "n=5&task=predict", topic: /Question 1 / }],
    ["view=try&task=predict", { address: "task=predict&seed=1", topic: /Question 1 / }],
    ["view=try&seed=1", { address: "n=4&seed=1", topic: /Question 1 / }],
    ["view=try&question=2", { address: "n=4&seed=1&question=2", topic: /Question 2 / }],
    ["n=5&view=try&seed=7&question=score", { address: "seed=7&question=score", offers: "Same questions again" }],
    ["n=5&view=try&seed=7&question=3", { address: "task=predict&seed=7&question=3", topic: /Question 3 / }],
    ["n=5&view=try&task=shift&bead=2", { address: "task=shift&bead=2", says: /2 ?3 ?4 ?1 ?5/ }],
    ["n=5&view=try&task=shift&bead=2&shift=MS4", { address: "bead=2&shift=MS4", says: /23415 \w+ 41325/ }],
    ["n=5&view=try&task=shift&shift=MU4", { address: "shift=MU4", says: /12345 \w+ 43125/ }],
    ["n=5&view=try&task=shift&shift=SS3", { address: "shift=SS3", says: /12345 \w+ 23145/ }],
    ["n=5&view=try&task=shift&bead=5&shift=SU3", { address: "shift=SU3", says: /23145 \w+ 12345/ }],
    ["view=try&task=build&letters=12341", { address: "task=build&letters=12341", says: /2 of 24/ }],
  ],
  Compare: [
    ["view=compare&part=measure&size=7", { address: "part=measure&size=7", says: /Run .* n = 7/ }],
    ["view=compare&part=recursive&step=2", { address: "part=recursive&step=2", says: /231 \w+ 2314231/ }],
    ["view=compare&part=graph&step=13", { address: "part=graph&step=13", says: /2134.* 20 letters/ }],
    ["view=compare&part=records", { address: "part=records", says: /872/ }],
    ["view=compare&part=measure&variants=1", { address: "variants=1", says: /greedy/ }],
    ["view=compare&part=shorter&seed=7", { address: "part=shorter&seed=7", found: "b83e93bd7d79c535" }],
    ["view=compare&part=shorter&step=2", { address: "part=shorter&seed=7&step=2", says: /29 letters/ }],
  ],
};

for (const [where, rows] of Object.entries(LINKS)) {
  test(`the released links for ${where}`, async ({ page }) => {
    for (const [link, shown] of rows) {
      await test.step(`#${link}`, async () => {
        await open(page, link);
        await expectShown(page, shown);
      });
    }
  });
}

/** Each lesson's screens, with a part of each one's title. The aside has no hook. */
const SCREENS = {
  demo: { demo: /lock/i, "demo-four": /four/i, "demo-five": /more/i },
  1: { 1: /puzzle/i },
  2: { 2: /a bead/i, 3: /overlap/i, name: /name/i },
  3: { move: /bead to bead/i, 4: /1-ring/i, stuck: /stuck/i, finish: /finish/i },
  4: { nine: /three/i, proof: /four/i },
  5: { grow: /one more/i, missing: /missing/i, 9: /how long/i, fold: /fold/i, 8: /palindrome/i },
  6: { 5: /rings of rings/i, moves: /moves/i, rule: /mirror-shift/i },
  aside: { leading: /leading beads/i, twice: /two rings close/i, long: /long way/i },
  7: { memory: /usual/i, 6: /forgotten/i, 7: /algorithm/i, watch: /watch/i, predict: /predict/i, machine: /machine/i },
  8: { episodes: /episodes/i, 10: /shortest/i, detour: /way on|detour/i, shorter: /shorter/i, open: /shortest/i },
};

test("every released screen opens its topic, in its lesson, and so does a step past its end", async ({ page }) => {
  await open(page);
  for (const [lesson, screens] of Object.entries(SCREENS)) {
    for (const [screen, topic] of Object.entries(screens)) {
      for (const step of ["", "&step=99"]) {
        await edit(page, `view=learn&screen=${screen}${step}`);
        await expectShown(page, lesson === "aside" ? { topic } : { topic, lesson });
      }
    }
  }
});

test("a link may have ? for #", async ({ page }) => {
  await page.goto(`${ADDRESS}?n=5&bead=9`);
  await CHECKS.bead(page, "312453124");
});

const BAD_LINKS = ["n=0", "n=21", "symbols=ABCA", "view=none", "n=4&bead=7", "phase=6", "find=1123"];

test("a bad link shows its fault and changes nothing", async ({ page }) => {
  for (const link of BAD_LINKS) {
    await open(page, "n=5&bead=9");
    await editBadly(page, link);
    await expect(page.getByRole("alert"), link).toBeVisible();
    await CHECKS.bead(page, "312453124");
  }
});

const ASKS = { ring: /\bring\b.*\?/, overlap: /overlap.*\?/, bead: /next bead.*\?/ };

/** For each question: what it asks, and the bead that it starts from. */
const QUESTIONS = {
  "n=3&seed=1": "ring 123, overlap 123, bead 123",
  "n=4&seed=1": `ring 3124, overlap 2314, bead 1324, ring 2134, overlap 1234, bead 2314,
    ring 1324, overlap 2134, bead 3124`,
  "n=5&seed=7": `ring 41235, overlap 43125, bead 31425, ring 31245, overlap 24315, bead 14325,
    ring 43125, overlap 42135, bead 41235`,
  "n=6&seed=999999999": `ring 514236, overlap 543126, bead 534216, ring 432516, overlap 534126, bead 215436,
    ring 542136, overlap 541326, bead 543126`,
};

for (const [link, list] of Object.entries(QUESTIONS)) {
  test(`the questions of ${link}`, async ({ page }) => {
    const questions = list.split(/,\s+/).map((question) => question.split(" "));
    await open(page);
    for (const [i, [asks, bead]] of questions.entries()) {
      await edit(page, `view=try&${link}&question=${i + 1}`);
      const question = page.getByRole("region", { name: `Question ${i + 1} of ${questions.length}` });
      await expect(question).toHaveAccessibleName(ASKS[asks]);
      await expect(question).toContainText(new RegExp([...bead].join("\\s*")));
    }
  });
}

const KEYS = {
  Watch: [
    ["n=5&bead=2", ["Space"], { offers: "Pause" }],
    ["n=5&bead=2", ["Space", "Space"], { offers: "Play" }],
    ["n=5&bead=2", ["ArrowRight"], { bead: "341253412" }],
    ["n=5&bead=2&phase=pick", ["ArrowRight"], { bead: "234152341", says: /10 of 120/ }],
    ["n=5&bead=2", ["ArrowLeft"], { bead: "123451234" }],
    ["n=5&bead=9&phase=mirror", ["PageDown"], { address: "bead=9&phase=shift" }],
    ["n=5&bead=9&phase=mirror", ["PageUp"], { address: "bead=9&phase=pick" }],
    ["n=5&bead=2", ["Shift+ArrowRight"], { bead: "231452314" }],
    ["n=5&bead=7", ["Shift+ArrowLeft"], { bead: "231452314" }],
    ["n=5&bead=9", ["Home"], { bead: "123451234" }],
    ["n=5&bead=9", ["End"], { bead: "432154321" }],
    ["n=5&bead=2", ["+"], { says: /\b2×/ }],
    ["n=5&bead=2", ["-"], { says: /(0\.5|½)×/ }],
    ["n=5&bead=24&class=1&present=1", ["PageDown"], { tab: "Try" }],
    ["n=5", ["?"], { dialog: /help/i }],
    ["n=5", ["f"], { offers: "Stop presenting" }],
  ],
  Learn: [
    ["view=learn&screen=2", ["Space"], { address: "screen=2&step=2" }],
    ["view=learn&screen=2", ["PageDown"], { address: "screen=2&step=2" }],
    ["view=learn&screen=2&step=3", ["PageUp"], { address: "screen=2&step=2" }],
    ["view=learn&screen=2&step=4", ["PageDown"], { topic: /overlap/i }],
    ["view=learn&screen=2", ["ArrowRight"], { topic: /overlap/i }],
    ["view=learn&screen=2", ["ArrowLeft"], { topic: /puzzle/i }],
    ["view=learn&screen=5", ["Home"], { topic: /puzzle/i }],
    ["view=learn&screen=5", ["End"], { topic: /shortest/i }],
    ["view=learn&screen=2&present=1", ["ArrowRight", "ArrowDown"], { address: "screen=2&step=3" }],
    ["view=learn&screen=2&step=4&present=1", ["ArrowLeft", "ArrowUp"], { address: "screen=2&step=2" }],
    ["view=learn", ["?"], { dialog: /help/i }],
    ["view=learn", ["f"], { offers: "Stop presenting" }],
  ],
  "the route": [
    ["view=learn&screen=1&step=99", ["PageUp", "PageDown"], { lesson: "1" }],
    ["view=learn&screen=2", ["PageUp"], { lesson: "1" }],
    ["view=learn&screen=memory", ["PageUp"], { lesson: "6" }],
    ["view=learn&screen=demo-five&step=99", ["PageDown"], { lesson: "demo" }],
    ["view=learn&screen=1", ["PageUp"], { lesson: "1" }],
    ["n=5&bead=9&class=1", ["PageDown"], { lesson: "7", bead: "431254312" }],
    ["n=5&bead=9&class=1", ["PageUp"], { lesson: "7", bead: "231452314" }],
    ["n=5&view=try&seed=7&class=1", ["PageDown", "PageUp"], { topic: /Question 1 /, lacks: "Next question" }],
    ["n=5&view=try&seed=7&class=1", ["PageUp"], { lesson: "7", tab: "Watch" }],
    ["n=5&view=try&seed=7&question=score&class=1", ["PageDown"], { lesson: "7", topic: /machine/i }],
  ],
  "Predict and Present": [
    ["n=5&view=try&seed=7", ["PageDown"], { offers: "Next question" }],
    ["n=5&view=try&seed=7", ["PageDown", "PageDown"], { address: "question=2" }],
    ["n=5&view=try&seed=7", ["PageDown", "PageUp"], { lacks: "Next question" }],
    ["n=5&view=try&seed=7&present=1", ["ArrowDown", "ArrowRight"], { address: "question=2" }],
    ["n=5&bead=2&present=1", ["b", "ArrowRight"], { bead: "234152341" }],
    ["n=5&bead=2&present=1", [".", "ArrowRight", "ArrowRight"], { bead: "341253412" }],
    ["n=5&present=1", ["Escape"], { offers: "Stop presenting" }],
  ],
};

for (const [where, rows] of Object.entries(KEYS)) {
  test(`the released keys in ${where}`, async ({ page }) => {
    for (const [link, keys, shown] of rows) {
      await test.step(`${keys.join(", ")} at #${link}`, async () => {
        await open(page, link);
        await press(page, ...keys);
        await expectShown(page, shown);
      });
    }
  });
}

const HOOKS = [
  '[data-testid="rings"]',
  '[data-testid="step"]',
  '[data-bead="9"]',
  '[data-thread="9"]',
  '[data-ring="1:3"]',
  '[data-ring="2:2"]',
];

test("the released hooks on the drawings", async ({ page }) => {
  await open(page, "n=5&bead=9");
  for (const hook of HOOKS) await expect(page.locator(hook), hook).toHaveCount(1);
  await expect(page.locator('[data-bead="9"]')).toHaveText("31245");
});

test("Page Down at the end folds the picture, which takes the hooks away, and unfolds it", async ({ page }) => {
  await open(page, "n=5&bead=24");
  for (const count of [0, 1]) {
    await press(page, "PageDown");
    await expect(page.locator('[data-bead="9"]')).toHaveCount(count);
  }
});

test("the released hooks on the lessons", async ({ page }) => {
  await open(page, "view=learn&screen=lessons");
  for (const lesson of ["demo", ..."12345678"]) {
    await expect(page.locator(`a[data-lesson="${lesson}"]`)).toHaveAttribute("data-minutes", /^\d+$/);
  }
  await page.locator('a[data-lesson="demo"]').click();
  await CHECKS.lesson(page, "demo");
  await edit(page, "view=learn&screen=finish");
  await expect(page.getByTestId("slide")).toHaveAttribute("data-task-minutes", /^\d+$/);
});

test("the released hook on the orderings of an opened bead", async ({ page }) => {
  await open(page, "n=5&view=compare&part=recursive&step=orderings");
  await expect(page.locator("[data-ordering]")).toHaveCount(24);
  await expect(page.locator('[data-ordering="2341"]')).toHaveCount(1);
});

test("the released hook on the text that Check has read", async ({ page }) => {
  await open(page, "view=check");
  await page.getByRole("textbox").first().fill("Ann: 123121321");
  await button(page.getByRole("main"), "Check").click();
  await expect(page.getByTestId("read-text")).toContainText("Ann: 123121321");
  await expect(page.getByTestId("read-text").locator("mark")).toHaveText(["123121321"]);
});
