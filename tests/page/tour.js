// A tour of every view but the slides, by ways that are the same in every language.

import { edit, nextFrame, press, wordOf } from "./page.js";

const LIST = "A: 1234123142312431213421324132143211\nB: 12341234\nC: 123l2341\nD: 123412314231243121342132413214321";

const WATCHED = ['[data-testid="rings"]', '[data-testid="step"]', ".transport", ".so-far"];

const click =
  (selector, nth = 0) =>
  (page) =>
    page.locator(selector).nth(nth).click();

const answer = (text) => async (page) => {
  await page.locator("main input:visible").fill(text);
  await page.keyboard.press("Enter");
};

/** The first items of Watch's menu open its map and its panels. */
const fromMenu = (item) => async (page) => {
  await page.locator("button.more").click();
  await page.locator("dialog section button").nth(item).click();
};

async function checkList(page) {
  await page.locator("#word").fill(LIST);
  await page.locator(".answers .primary").click();
  await page.locator(".attempt-list").waitFor();
}

/** These fill the window. Each is a link, what must be in sight, and what to do there. */
const FITTED = [
  ...["n=4", "n=4&bead=4&phase=overlap", "n=4&bead=6", "n=5&bead=2&phase=mirror", "n=5&bead=13&phase=pick"],
  ...["n=5&bead=13&phase=overlap", "n=5&bead=13", "n=5&bead=24", "n=8&bead=2&phase=overlap", "n=20"],
  ...["n=20&bead=60822550204416001&phase=pick", "n=20&bead=121645100408832000"],
].map((link) => ({ link, needed: WATCHED }));

const STOPS = [
  ...FITTED,
  { link: "n=4&bead=6", act: (page) => press(page, "PageDown") },
  { link: "n=5&bead=13", act: fromMenu(1), needed: [...WATCHED, ".extra"] },
  { link: "n=4&bead=4", act: fromMenu(0), needed: [".map"] },
  ...[1, 2, 4].map((question) => ({ link: `view=try&n=5&question=${question}` })),
  { link: "view=try&n=6&question=3", act: answer("543216") },
  { link: "view=try&n=6&question=3", act: answer("534216") },
  { link: "view=try&n=5&task=shift&shift=MS4" },
  { link: "view=try&n=4&task=build&letters=123412314231" },
  { link: `view=try&n=4&task=build&letters=${wordOf(4)}1` },
  { link: "view=try&n=5&question=score" },
  ...[
    { link: "view=learn&screen=lessons" },
    { link: "view=compare&size=20" },
    ...["recursive", "graph", "records"].map((part) => ({ link: `view=compare&part=${part}` })),
    ...[1, 2, 3, 4].map((step) => ({ link: `view=compare&part=shorter&step=${step}` })),
    { link: "view=check", act: checkList },
    { link: "view=check", act: click(".attempt-list button", 1) },
  ].map((stop) => ({ ...stop, scrollsDown: true })),
];

/** `visit` gets a name for each stop, and what must hold there. It needs reduced motion. */
export async function visitEveryView(page, flags, visit) {
  for (const { link, act, needed = [], scrollsDown = false } of STOPS) {
    await edit(page, link + flags);
    await act?.(page);
    await nextFrame(page);
    await visit(link + (act ? ", after a move" : ""), { needed, scrollsDown });
  }
}

/** Opens the More menu on a link, and then each of its items that leaves the tab as it is. */
export async function visitTheMenu(page, link, visit) {
  const items = page.locator("dialog.menu section button:not(:has(kbd))");
  for (let item = 0, count = 1; item < count; item++) {
    await edit(page, link);
    await page.locator("button.more").click();
    count = await items.count();
    if (item === 0) await visit("the menu");
    await items.nth(item).click();
    await nextFrame(page);
    await visit(`item ${item + 1} of the menu`);
    if (await page.locator("dialog[open]").count()) await press(page, "Escape");
    await edit(page, "n=3");
  }
}
