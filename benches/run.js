// `npm run bench`: every figure from one run, as a ratio beside its target.

import { cpus } from "node:os";
import { installBrowsers } from "../scripts/lib/browsers.js";
import { buildAll } from "../scripts/lib/bundle.js";
import { ask, main, say } from "../scripts/lib/shell.js";

const FRAME_MILLISECONDS = 1000 / 60;

/** Each play has brisk steps, in which no frame rests, and ring boundaries. For n = 20 it crosses the highest ring. */
const PLAYS = [
  { n: 5, link: "n=5&bead=6", leastRate: 55 },
  { n: 6, link: "n=6&bead=37", leastRate: 55 },
  { n: 20, link: "n=20&bead=60822550204415998", leastRate: 50 },
];

const GROWN_SIZES = [4, 5, 6];

function nativeRates() {
  const lines = ask(["cargo", "bench", "--quiet", "--locked", "--bench", "native"]);
  if (!lines) throw new Error("the native benchmark failed: run cargo bench to see why");
  return Object.fromEntries(lines.split("\n").map((line) => [line.split(" ")[0], Number(line.split(" ")[1])]));
}

/** @param {number} rate */
const speed = (rate) => `${(rate / 1e9).toFixed(rate < 1e9 ? 2 : 1)} GB/s`;

/** @param {number} rate */
const each = (rate) => `${(1e9 / rate).toFixed(rate > 1e7 ? 1 : 0)} ns`;

/** @param {number} rate */
const perByte = (rate) => `${each(rate)} a byte`;

/** @param {number} seconds */
const milliseconds = (seconds) => `${(seconds * 1000).toFixed(1)} ms`;

/**
 * @param {string} what
 * @param {number} one
 * @param {number} other
 * @param {(value: number) => string} show
 * @param {string} target
 */
const ratio = (what, one, other, show, target) => [
  what,
  `${(one / other).toFixed(2)}×`,
  target,
  `${show(one)} against ${show(other)}`,
];

main(async () => {
  await buildAll();
  await installBrowsers("chromium");
  const [{ wasmRates }, { slowedFrameRates, slowedGrowingRates, slowFrames }, { BASELINE, firstPictures }] =
    await Promise.all([import("./wasm.js"), import("./frames.js"), import("./first-picture.js")]);
  say("measuring natively, in wasm and in Chromium (about four minutes)");
  const native = nativeRates();
  const wasm = await wasmRates();
  const links = PLAYS.map(({ link }) => link);
  const [frames, rates] = [await slowFrames(links), await slowedFrameRates(links)];
  const growing = await slowedGrowingRates(GROWN_SIZES);
  const wait = await firstPictures();
  const maps = await (await import("./map.js")).mapWaits();
  /** @param {string} where @param {Record<string, number>} rates */
  const jumps = (where, rates) =>
    ratio(
      `jump to the last bead of n = 20, against the second, ${where}`,
      1 / rates.jumpLast,
      1 / rates.jumpSecond,
      (time) => each(1 / time),
      "≤ 2×",
    );
  const rows = [
    ["what", "result", "target (aim)", "measured"],
    ["---", "---", "---", "---"],
    ratio("`chunks()` for n = 12 in wasm, against a typed-array copy", wasm.write12, wasm.copy, speed, "(0.6×)"),
    ratio("native writer for n = 12, against `memcpy`", native.write12, native.copy, speed, "≥ 0.7× (0.9×)"),
    ratio("n = 20 against n = 12, wasm", wasm.write20, wasm.write12, speed, "≥ 0.4× (0.7×)"),
    ratio("n = 20 against n = 12, native", native.write20, native.write12, speed, "≥ 0.4× (0.7×)"),
    ratio("native writer, against the plain bead-by-bead walk", native.write12, native.walk12, speed, "baseline"),
    ratio("Egan's word, against the plain bead-by-bead walk", native.egan12, native.walk12, speed, "reported"),
    [
      "search for 872 letters, the slowest of 1,000 seeds",
      milliseconds(native.searchSlowest),
      "< 50 ms",
      `${(native.searchSlowest / native.searchMedian).toFixed(1)}× the median, ${milliseconds(native.searchMedian)}`,
    ],
    [
      "peak memory writing n = 13, less n = 9",
      `${native.peak13 - native.peak9} KiB`,
      "within 1 MB",
      `${native.peak13} KiB against ${native.peak9} KiB`,
    ],
    ratio(
      "checker for n = 10, against a hash set",
      native.check10,
      native.plain10,
      (rate) => `${each(rate)} a letter`,
      "≥ 100× (200×)",
    ),
    ratio(
      "checker for ten times as many small words",
      native.checkMany,
      native.checkFew,
      (rate) => `${each(rate)} a letter`,
      "about 1×",
    ),
    ratio(
      "checker for n = 11, against n = 10",
      native.check11,
      native.check10,
      (rate) => `${each(rate)} a letter`,
      "reported",
    ),
    ratio("refusing 10 MB of prose, against 1 MB", native.proseLong, native.proseShort, perByte, "about 1×"),
    ratio("refusing a million lines of `1`, against a tenth", native.onesLong, native.onesShort, perByte, "about 1×"),
    ratio(
      "time to refuse 100 MB of prose, against 10 MB",
      100e6 / native.proseEndless,
      10e6 / native.proseLong,
      milliseconds,
      "≤ 2×",
    ),
    jumps("wasm", wasm),
    jumps("native", native),
    ...(BASELINE ? [ratio(`first picture, against ${BASELINE}`, wait.now, wait.before, milliseconds, "≤ 1×")] : []),
    ratio(
      "first picture in German, against English, slowed four times",
      wait.translated,
      wait.now,
      milliseconds,
      "≤ 1.1×",
    ),
    ratio("a choice on the map for n = 5, slowed, against its budget", maps.choice, 0.05, milliseconds, "≤ 1×"),
    ratio("the first map of 872 letters, from the verdict, likewise", maps.word, 0.3, milliseconds, "≤ 1×"),
    ratio("the maps of a class of 40 for n = 5, likewise", maps.list, 1, milliseconds, "≤ 1×"),
    ...PLAYS.map(({ n }, i) => [
      `script and layout of a frame for n = ${n}, 95th percentile`,
      `${(frames[i].work / FRAME_MILLISECONDS).toFixed(2)}× a frame`,
      "≤ 0.5× (0.25×)",
      `${frames[i].work.toFixed(1)} ms of work; ${frames[i].clock.toFixed(1)} ms by the clock`,
    ]),
    ...PLAYS.map(({ n, leastRate }, i) => [
      `frames a second for n = ${n}, processor slowed four times`,
      rates[i].toFixed(1),
      `≥ ${leastRate}`,
      `${(rates[i] / 60).toFixed(2)}× the screen's 60`,
    ]),
    ...GROWN_SIZES.map((n, i) => [
      `frames a second while n = ${n - 1} grows to ${n}, slowed likewise`,
      growing[i].rate.toFixed(1),
      "≥ 55",
      `${(growing[i].rate / 60).toFixed(2)}× the screen's 60; starts in ${growing[i].wait.toFixed(0)} ms`,
    ]),
  ];
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}, ${ask(["rustc", "--version"])}\n`);
  for (const row of rows) console.log(`| ${row.join(" | ")} |`);
});
