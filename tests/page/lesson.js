// Walking through the lessons' slides.

import { edit, nextFrame, press, WINDOWS } from "./page.js";

/** The screens at which the three routes start: the demonstration, lessons 1 to 8, and the aside. */
export const ROUTES = ["demo", "1", "leading"];

/** The projector, and the tightest window of each shape. */
const TIGHTEST = ["1280 720", "800 600", "820 1106", "390 664", "844 340"];
export const SLIDE_WINDOWS = WINDOWS.filter(({ width, height }) => TIGHTEST.includes(`${width} ${height}`));

/** What every slide must have in sight. */
export const SLIDE_PARTS = ['[data-testid="stage"]', ".words", ".pages", ".whereabouts"];

export const slide = (page) => page.getByTestId("slide");

/** How much higher a slide's words are than their room. */
export const spillOfWords = (page) =>
  page.evaluate(() => {
    const words = document.querySelector('[data-testid="slide"]');
    return [...words.children].reduce((sum, each) => sum + each.offsetHeight, 0) - words.offsetHeight;
  });

/** The share of the stage's width or height that what is drawn spans, and the smallest of its letters. */
export const measureStage = (page) =>
  page.evaluate(() => {
    const stage = document.querySelector('[data-testid="stage"]');
    const inSight = (selector) =>
      [...stage.querySelectorAll(selector)].filter((each) => each.checkVisibility({ opacityProperty: true }));
    const hasText = (element) => [...element.childNodes].some((node) => node.nodeValue?.trim() && node.nodeType === 3);
    const lettered = inSight(":not(.unseen, .unseen *)").filter(hasText);
    const boxes = [...inSight("path, rect, circle, .lock, .counter"), ...lettered].map((element) => {
      const contents = new Range();
      contents.selectNodeContents(element);
      return (hasText(element) ? contents : element).getBoundingClientRect();
    });
    const drawn = boxes.filter(({ width, height }) => width + height > 0);
    const span = (from, to) => Math.max(...drawn.map((box) => box[to])) - Math.min(...drawn.map((box) => box[from]));
    const sizeOf = (each) => Number.parseFloat(getComputedStyle(each).fontSize) * (each.getScreenCTM?.().a ?? 1);
    return {
      share: Math.max(span("left", "right") / stage.clientWidth, span("top", "bottom") / stage.clientHeight),
      smallest: Math.min(...lettered.map(sizeOf)),
    };
  });

/** What a slide is known by, with its words. */
export async function slideNow(page) {
  await nextFrame(page);
  return page.evaluate(() => {
    const words = document.querySelector('[data-testid="slide"]');
    return {
      lesson: words.dataset.lesson,
      task: Number(words.dataset.taskMinutes ?? 0),
      text: words.textContent.replace(/\s+/g, " ").trim(),
      font: Number.parseInt(getComputedStyle(words.querySelector(".result")).fontSize, 10),
      progress: document.querySelector(".progress-strip").ariaLabel,
      tab: document.title.split(" ")[0],
    };
  });
}

/**
 * Goes on from the open slide until nothing changes, and gives each slide on the way. It needs reduced motion, so that
 * no press only finishes a move.
 */
export async function walk(page, { go = () => press(page, "PageDown"), visit, isOver } = {}) {
  const slides = [];
  for (;;) {
    const now = await slideNow(page);
    const last = slides.at(-1);
    if ((last?.progress === now.progress && last.lesson === now.lesson) || isOver?.(now)) return slides;
    slides.push(now);
    await visit?.(`${now.lesson ?? "aside"}, ${now.progress}`, now);
    await go();
  }
}

/** Visits every slide that a clicker can come to. */
export async function visitEverySlide(page, flags, visit) {
  for (const screen of ROUTES) {
    await edit(page, `view=learn&screen=${screen}${flags}`);
    await walk(page, { visit, isOver: ({ lesson }) => screen === "leading" && lesson !== undefined });
  }
}
