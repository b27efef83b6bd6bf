// The catalogue, and its use. `tsc` checks each call's values too.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { ENGLISH, localeOf, sourceOf, translations } from "../../scripts/lib/catalogue.js";
import { messagesIn, readFiles } from "../../scripts/lib/messages.js";
import { packed } from "../../scripts/lib/page/blocks.js";
import { inProject } from "../../scripts/lib/shell.js";
import { faultsOf } from "../../scripts/lib/translation.js";
import { textIn } from "../../www/engine/packed.js";
import { Catalogue } from "../../www/text/catalogue.js";
import { say, sayInRows, tell } from "../../www/text/say.js";
import { wordsIn } from "../../www/text/words.js";

const messages = messagesIn(readFiles(ENGLISH));

const sourceIn = (folder) =>
  readdirSync(inProject(folder), { recursive: true })
    .filter((file) => /\.(js|html)$/.test(file))
    .map((file) => readFileSync(inProject(folder, file), "utf8"));

const code = ["www", "scripts/lib/page"].flatMap(sourceIn).join("\n");

/** A slide's message is named once, for all of these attributes. */
const OF_SLIDE = /\.(says|asks|note|key|answer)$/;

/** Code names a message in quotes or in double braces. It may choose an attribute in a template. */
function isNamed(id) {
  const [name] = id.split(".");
  const uses = [`"${id}"`, `{{ ${id} }}`, `\`${name}.\${`];
  if (OF_SLIDE.test(id)) uses.push(`words("${name}"`);
  return /^(lesson|still-wasm|still-failed|language-locale)\b/.test(name) || uses.some((use) => code.includes(use));
}

test("every message is used", () => {
  const named = [...messages.keys()].filter(isNamed);
  const used = new Set([...named, ...named.flatMap((id) => messages.get(id).refersTo)]);
  assert.ok(messages.size > 500);
  assert.deepEqual(
    [...messages.keys()].filter((id) => !used.has(id)),
    [],
  );
});

test("every id that the code asks for is in the catalogue", () => {
  const asked = code.match(/(?<=\b(?:say\w*|tell)\(")[^"]+|(?<=\{\{ )[\w-]+(?= \}\})/g);
  assert.ok(asked.length > 300);
  assert.deepEqual(
    asked.filter((id) => !messages.has(id)),
    [],
  );
});

for (const { code, folder } of [{ code: "en", folder: ENGLISH }, ...translations()]) {
  test(`every message in ${code} can be said, with any count`, () => {
    const files = readFiles(folder);
    const catalogue = new Catalogue(localeOf(files), sourceOf(files));
    const own = [...messages].filter(([id]) => catalogue.has(id) && id !== "language-space");
    for (const [id, { values }] of own) {
      for (const count of [0, 1, 2, 3, 21, 40]) {
        const said = catalogue.text(id, Object.fromEntries([...values, "form"].map((name) => [name, count])));
        assert.match(said, /^\S/, id);
        assert.doesNotMatch(said, /[{}\n\ufdd0-\ufdd2]| {2}/, id);
      }
    }
  });
}

test("what a translation lacks or has wrong is listed", () => {
  const english = {
    "a.ftl": "a = { $x } of { $y }\nb = { $n ->\n [one] one\n *[other] many\n }\nc = { a }\nd =\n .e = e\n",
  };
  const faults = (text) => faultsOf({ "a.ftl": text }, english);
  assert.deepEqual(faults("a = { $y }: { WORDS($x) }\nb = 多\nc = { a }\nd =\n .e = e\n"), []);
  assert.deepEqual(faults("a = { $x } { $z }\nb = { WORD($n) }\nc = { f }\nf = { d.e }\n"), [
    "d.e is missing",
    "a has $z, which it is not given",
    "a leaves out $y",
    "b calls WORD(), which does not exist",
    "f is no message of the English",
  ]);
});

test("a language may ask for a form of a number, and may have no spaces", () => {
  const source = `language-space = { "" }
number-in-words = { $form ->
  [feminine] una
 *[other] uno
  }
a = { WORDS($n, form: "feminine") }
  { WORDS($n) }
`;
  assert.equal(new Catalogue("es", source).text("a", { n: 1 }), "unauno");
});

test("a packed block of any length comes back whole, also when an editor has folded it", async () => {
  for (const text of ["", "a", "é中", "abc", "abcd", "\u{10ffff}".repeat(999)]) {
    const [, digits] = (await packed({}, text)).match(/>(.*)</);
    assert.equal(await textIn({ textContent: digits.replace(/.{7}/g, "$&\n  ") }), text);
  }
});

test("a line may break between words, also where no spaces part them", () => {
  assert.deepEqual(wordsIn("Voici\u00a0: un mot."), ["Voici\u00a0: ", "un ", "mot."]);
  assert.deepEqual(wordsIn("翻转它们：得到 321。"), ["翻转", "它们：", "得到 ", "321。"]);
});

test("a wrong id or a missing value is an error, and never a gap in a sentence", () => {
  assert.throws(() => say("shell-tab.wach"), /no message shell-tab.wach/);
  assert.throws(() => say("player-at", { number: 1 }), /\$total/);
});

test("a fault in a catalogue is named", () => {
  for (const [text, cause] of [
    ["a = one\nb = { $n ->\n  [one] x\n  }\n", /a\.ftl, line \d: .*default/],
    ["a = one\na = two\n", /already a message a/],
    ["a = { b.c }\nb = two\n", /a refers to b\.c/],
    ["a = { b }\nb = { a }\n", /a refers to itself/],
  ]) {
    assert.throws(() => messagesIn({ "a.ftl": text }), cause);
  }
});

test("a count is exact however large, and chooses its plural", () => {
  const letters = (count) => say("number-of-letters", { count });
  assert.deepEqual([1n, 2, 2n ** 61n + 1n].map(letters), [
    "1 letter",
    "2 letters",
    "2,305,843,009,213,693,953 letters",
  ]);
});

test("the catalogue makes words, capitals and places of counts", () => {
  assert.match(say("start-says", { n: 20, orderings: 1 }), /^Twenty symbols/);
  const moves = [1, 2, 3, 4, 11, 21].map((place) => say("attempts-move", { place }));
  assert.deepEqual(moves, ["1st move", "2nd move", "3rd move", "4th move", "11th move", "21st move"]);
});

test("letters and terms are parts of their own, and a label keeps its rows", () => {
  const [before, term, between, letters] = tell("shorter-idea", { last: [5] });
  assert.deepEqual([before, term, between, letters], ["The old word's ", { term: "1-rings" }, " all keep ", [5]]);
  assert.deepEqual(sayInRows("rings-whole-word"), ["whole", "word"]);
});

test("another language brings its own plurals, digits and order of words", () => {
  const source = "a = { $n ->\n  [few] { $x } ma { $n } litery\n *[many] { $n } liter ma { $x }\n  }\n";
  const polish = new Catalogue("pl", source);
  assert.deepEqual(polish.prose("a", { n: 22n, x: [0] }), ["", [0], " ma 22 litery"]);
  assert.equal(polish.text("a", { n: 12345n, x: "to" }), "12\u00a0345 liter ma to");
});
