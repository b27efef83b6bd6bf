// What the browser tests share. Every test fails on an exception or on any request to a network.

import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { PAGE } from "../../scripts/lib/sources.js";
import { hurry } from "../hurry.js";
import { unfold } from "../reference.js";

export * from "../reference.js";
export { expect };

export const ADDRESS = pathToFileURL(PAGE).href;

/** The details of a test that belongs to `npm run sweep`, and not to `npm test`. */
export const SWEEP = { tag: "@sweep" };

/** For a test that is made for several cases: `npm test` runs the usual one, and the sweep the rest. */
export const sweepUnless = (isUsual) => (isUsual ? {} : SWEEP);

/** Gives a list that grows by each exception in the page, and by each request to a network. */
export function watchForFaults(page) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on(
    "request",
    (request) => /^(file|blob|data):|^http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
  );
  return faults;
}

export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = watchForFaults(page);
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** A page that refuses a link shows another view, on which a test of that link could pass. */
const expectOpened = (page, link) => expect(page.locator(".notice"), link).toHaveCount(0);

export async function open(page, link = "") {
  // A new hash alone would not load the page again.
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(`${ADDRESS}#${link}`);
  await expect(page.locator("main")).toBeVisible();
  await expectOpened(page, link);
}

/** For a test that must see movements end, and is not about their pace. Call it before `open`. */
export const hurryClock = (page) => page.addInitScript(hurry);

/** Waits until the page has drawn what was last done. */
export const nextFrame = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Waits until the page has taken the new address in. */
async function setAddress(page, link) {
  await page.evaluate(async (hash) => {
    if (location.hash === `#${hash}`) return;
    await new Promise((done) => {
      addEventListener("hashchange", done, { once: true });
      location.hash = hash;
    });
  }, link);
  await nextFrame(page);
}

/** Follows a link in an open page. */
export async function edit(page, link) {
  await setAddress(page, link);
  await expectOpened(page, link);
}

/** Gives an open page a link that it must refuse. */
export async function editBadly(page, link) {
  await setAddress(page, link);
  await expect(page.locator(".notice"), link).toBeVisible();
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });

/** Chooses something from the More menu. */
export async function fromMenu(scope, name) {
  await button(scope, "More").click();
  await button(scope.locator("dialog"), name).click();
}

export const PROJECTOR = { width: 1280, height: 720, word: true, flags: "&present=1" };
export const PHONE = { width: 390, height: 664 };

/** The windows that schools really have, and whether the word has room in them. */
export const WINDOWS = [
  { width: 1366, height: 625, word: true },
  { width: 1280, height: 585, word: true },
  { width: 1920, height: 950, word: true },
  { width: 1024, height: 690, word: true },
  { width: 820, height: 1106, word: true },
  PROJECTOR,
  { width: 1024, height: 768, word: true, flags: "&present=1" },
  { width: 1280, height: 1024, word: true, flags: "&present=1" },
  { width: 800, height: 600, word: true, flags: "&present=1" },
  { width: 760, height: 640, flags: "&embed=1" },
  PHONE,
  { width: 844, height: 340 },
  { width: 911, height: 417 },
];

export const settled = (page) => expect(page.locator('[data-moving="true"]')).toHaveCount(0);

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function submit(page, label, text) {
  const field = page.getByRole("textbox", { name: label });
  await field.fill(text);
  await field.press("Enter");
}

export const expectBead = (page, name) => expect(page.getByTestId("current-bead")).toHaveText(unfold(name));

/** Every visible piece of text, with its size on the screen and its box. */
export const texts = (page) =>
  page.evaluate(() => {
    const found = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const element = node.parentElement;
      // A folded picture has the names of the other half too, but cuts them off.
      if (
        !node.data.trim() ||
        element.closest(".unseen, h1, .folded") ||
        !element.checkVisibility({ visibilityProperty: true })
      )
        continue;
      const range = new Range();
      range.selectNode(node);
      const size = Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
      const panel = (element.closest(".panel, button, dialog") ?? document.body).getBoundingClientRect();
      // The rings can be dragged and zoomed, so their text may pass the drawing's edge.
      const drawing = element.closest(".rings") ? null : element.closest("svg");
      const cuts = drawing && getComputedStyle(drawing).overflow !== "visible";
      const edge = (cuts ? drawing : element.closest(".staged .figure"))?.getBoundingClientRect();
      const heading = element.closest("tbody")?.parentElement.querySelector("thead th")?.getBoundingClientRect().bottom;
      const scrollers = [...document.querySelectorAll(".scrolls")]
        .filter((scroller) => scroller.contains(element))
        .map((scroller) => scroller.getBoundingClientRect());
      for (const { left, right, top, bottom } of range.getClientRects()) {
        // What has scrolled out of its box, or under a table's heading, is not in sight.
        if (scrollers.some((box) => top < Math.max(box.top, heading ?? 0) - 1 || bottom > box.bottom + 1)) continue;
        const isCutOff = edge && (left < edge.left - 1 || right > edge.right + 1);
        const leavesPanel =
          !element.closest(".scrolls") &&
          (left < panel.left - 1 || right > panel.right + 1 || top < panel.top - 1 || bottom > panel.bottom + 1);
        found.push({
          text: node.data.trim(),
          size,
          left,
          right,
          middle: (top + bottom) / 2,
          clipped: leavesPanel || isCutOff,
          letters: !!element.closest("text.letters, .whole-word .letters") && !element.closest(".tag"),
          inRings: !!element.closest(".rings"),
        });
      }
    }
    return found;
  });

/** Whether two pieces of text lie on each other, by more than their empty edges. */
function collide(one, other) {
  const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
  return across > 1.5 && Math.abs(one.middle - other.middle) < (one.size + other.size) * 0.4;
}

/** Text that is too small, leaves its panel or lies on other text, and any scrolling. */
export async function untidy(page, { scrollsDown = false } = {}) {
  const all = await texts(page);
  const collisions = all.flatMap((one, i) => {
    const under = all.slice(0, i).filter((other) => collide(one, other));
    return under.map((other) => `collide: ${one.text}, ${other.text}`);
  });
  const [across, down] = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });
  return [
    ...all.filter(({ size }) => size < 13.95).map(({ text, size }) => `small: ${text} at ${size}`),
    ...all.filter(({ clipped }) => clipped).map(({ text }) => `clipped: ${text}`),
    ...collisions,
    ...(across > 0 || (down > 0 && !scrollsDown) ? [`scrolls by ${across}, ${down}`] : []),
  ];
}

export const expectTidy = async (page, what, options) => expect.soft(await untidy(page, options), what).toEqual([]);

/** What is out of sight or too small to use, and the controls that a click at their middle would miss. */
export const unusable = (page, needed) =>
  page.evaluate((selectors) => {
    const outside = (element) => {
      const { left, top, right, bottom, width, height } = element?.getBoundingClientRect() ?? {};
      return !(
        left >= 0 &&
        top >= 0 &&
        right <= innerWidth + 0.5 &&
        bottom <= innerHeight + 0.5 &&
        width > 100 &&
        height > 15
      );
    };
    const missed = (control) => {
      const { x, y, width, height } = control.getBoundingClientRect();
      return !control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    const scope = document.querySelector("dialog[open]") ?? document;
    const controls = [...scope.querySelectorAll("button, input, [role=slider]")].filter((each) =>
      each.checkVisibility({ visibilityProperty: true }),
    );
    return [
      ...selectors
        .filter((selector) => outside(document.querySelector(selector)))
        .map((each) => `out of sight: ${each}`),
      ...controls.filter(missed).map((control) => `missed: ${control.ariaLabel ?? control.textContent.trim()}`),
    ];
  }, needed);

export async function expectUsable(page, what, needed) {
  expect.soft((await Promise.all([unusable(page, needed), untidy(page)])).flat(), what).toEqual([]);
}
