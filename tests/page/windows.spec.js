// In each real window, all that is needed is in sight together, and every control can be hit.

import {
  button,
  edit,
  expect,
  expectTidy,
  expectUsable,
  fromMenu,
  open,
  press,
  SWEEP,
  submit,
  test,
  texts,
  unusable,
  WINDOWS,
} from "./page.js";

const MOMENTS = [
  "n=4",
  "n=4&bead=4&phase=overlap",
  "n=4&bead=6",
  "n=2",
  "n=5",
  "n=5&bead=2&phase=mirror",
  "n=5&bead=13&phase=overlap",
  "n=5&bead=24",
  "n=6&bead=61",
  "n=8&bead=2&phase=overlap",
  "n=20",
  "n=20&bead=60822550204416001&phase=pick",
  "n=20&bead=121645100408832000",
];

const TASKS = ["n=5&question=1", "n=6&question=3", "n=5&task=shift&shift=MS4", "n=4&task=build&letters=123412314231"];

const boxes = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

const DRAWINGS = ['[data-testid="rings"]', '[data-testid="step"]'];
const neededIn = ({ word }) => [...DRAWINGS, ".transport", ".so-far", ...(word ? [".word-panel"] : [])];

/** What must hold in every window. They share one load of the page, so each leaves no panel or dialog open. */
const CHECKS = {
  async "Watch fits at every kind of moment"(page, { flags = "", word }) {
    for (const moment of MOMENTS) {
      await edit(page, moment + flags);
      await expectUsable(page, moment, neededIn({ word }));
      // The chooser of the language comes on top of these.
      const controls = await page.locator("button:visible:not(.language), [role=slider]").count();
      expect(controls, moment).toBeLessThanOrEqual(/^n=[1-5]\b/.test(moment) ? 25 : 27);
    }
  },

  async "no panel changes size between steps"(page, { flags = "" }) {
    for (const [n, beads] of [
      [5, [2, 5, 13, 24]],
      [20, [2, 20, 60822550204416001n, 121645100408832000n]],
    ]) {
      await edit(page, `n=${n}${flags}`);
      const fixed = ".panel, .scrubber, .rings";
      const first = await boxes(page, fixed);
      const drawn = new Set();
      for (const [i, bead] of beads.entries()) {
        const link = `n=${n}&bead=${bead}&phase=${i % 2 ? "pick" : "overlap"}`;
        await edit(page, link + flags);
        expect(await boxes(page, fixed), link).toEqual(first);
        drawn.add(JSON.stringify(await boxes(page, ".step")));
      }
      expect(drawn.size).toBe(1);
    }
  },

  async "each panel opens in sight, and moves neither the drawings nor the controls"(page, { flags = "", word }) {
    for (const moment of ["n=5&bead=13", "n=20&bead=100000000000000001"]) {
      await edit(page, moment + flags);
      const still = `${DRAWINGS}, .transport`;
      const before = await boxes(page, still);
      for (const name of ["Algorithm", ...(word ? [] : ["The word"])]) {
        await fromMenu(page, name);
        await expect(page.getByRole("region", { name, exact: true })).toBeVisible();
        await expectUsable(page, `${moment}: ${name}`, [...neededIn({ word }), ".extra"]);
        expect(await boxes(page, still), name).toEqual(before);
      }
      await page.locator(".extra > button").click();
    }
    await button(page, "More").click();
    expect(await unusable(page, ["dialog"])).toEqual([]);
    await press(page, "Escape");
  },

  async "Why? fits"(page, { flags = "" }) {
    await edit(page, `n=5&bead=13${flags}`);
    await button(page, "Why?").click();
    await page.locator("dialog .attempts .new").scrollIntoViewIfNeeded();
    await expect(page.locator("dialog .attempts .new")).toBeInViewport({ ratio: 0.99 });
    expect(await page.locator("dialog").evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
    await press(page, "Escape");
  },

  async "Try has its pictures, its buttons and its answers in sight"(page, { flags = "" }) {
    for (const link of TASKS) {
      await edit(page, `view=try&${link}${flags}`);
      await expectUsable(page, link, link.includes("build") ? [".traced", ".map", ".result"] : DRAWINGS);
    }
    await edit(page, `view=try&n=6&question=3${flags}`);
    await submit(page, "Or type it", "543216");
    await expectUsable(page, "a hint", [...DRAWINGS, ".hinting"]);
    await submit(page, "Or type it", "534216");
    await expectUsable(page, "an answer", [...DRAWINGS, ".feedback .verdict"]);
  },

  async "the recursive method is tidy"(page, { flags = "", width }) {
    for (const place of ["n=3&step=3", "n=4&step=beads", "n=4&step=2", "n=5&step=orderings", "n=5&step=13", "n=6"]) {
      await edit(page, `view=compare&part=recursive&${place}${flags}`);
      await expectTidy(page, place, { scrollsDown: width < 960 });
    }
  },
};

for (const window of WINDOWS) {
  const { width, height, flags = "" } = window;
  test(`all fits ${width} × ${height}${flags}`, SWEEP, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page);
    for (const [what, check] of Object.entries(CHECKS)) await test.step(what, () => check(page, window));
  });
}

test("on a projector, the corner's buttons cover none of the orderings in Build your own", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "n=4&view=try&task=build&present=1");
  const [map, corner] = await Promise.all([".build .map", ".corner"].map((part) => page.locator(part).boundingBox()));
  expect(map.x + map.width).toBeLessThanOrEqual(corner.x);
});

test("in a course page the wheel scrolls past n = 5, and the lesson has a way back", async ({ page }) => {
  await page.setViewportSize({ width: 760, height: 640 });
  await open(page, "n=5&embed=1");
  const taken = await page
    .getByTestId("rings")
    .evaluate((rings) =>
      [100, -100].map(
        (deltaY) => !rings.dispatchEvent(new WheelEvent("wheel", { deltaY, bubbles: true, cancelable: true })),
      ),
    );
  expect(taken).toEqual([false, false]);
  await button(page, "10-minute demonstration").click();
  await button(page, "Lessons").click();
  await button(page, "Watch").click();
  await expect(button(page, "Play")).toBeVisible();
});

test("on a phone the word opens while letters are lit in it, and is folded in the step's place", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await open(page, "n=5&find=31542");
  await expect(page.locator(".word-extra .found")).toHaveText("starts at letter 46");
  await press(page, "ArrowRight");
  await expect(page.locator(".sentence")).toBeVisible();
  await press(page, "End", "PageDown");
  await expect(page.getByTestId("step")).toHaveClass(/both-ways/);
});

test("n = 5 has all its names in every larger window, at 18 px or more on a projector", SWEEP, async ({ page }) => {
  for (const { width, height, flags = "" } of WINDOWS.filter(({ word, width }) => word && width > 800)) {
    await page.setViewportSize({ width, height });
    await open(page, `n=5&bead=13${flags}`);
    await expect(page.locator(".rings .bead text")).toHaveCount(24);
    // A projector with fewer pixels fills the same wall.
    const least = flags ? (18 * width) / 1280 : 14;
    const names = (await texts(page)).filter(({ letters, inRings, text }) => letters && inRings && text.length === 5);
    expect(Math.min(...names.map(({ size }) => size)), `${width} × ${height}`).toBeGreaterThanOrEqual(least);
  }
});
