import {
  BEADS,
  button,
  edit,
  expect,
  expectBead,
  fromMenu,
  hurryClock,
  open,
  overlapOf,
  press,
  SWEEP,
  settled,
  sweepUnless,
  test,
  texts,
  unfold,
  wordOf,
} from "./page.js";

const phase = (page) => page.locator('.phases [aria-current="step"]');

test("opens on the problem for n = 4, paused, with a way to start and a way to the demonstration", async ({ page }) => {
  await open(page);
  await expect(page.locator(".sentence")).toContainText("A superpermutation is");
  await button(page, "10-minute demonstration").click();
  await expect(page.locator("#lesson-title")).toHaveText("The lock");
  await button(page, "Watch").click();
  await expectBead(page, "1234");
  await settled(page);
  await button(page, "Watch it being built").click();
  await expectBead(page, "2314");
  await press(page, "Space");
  await expect(button(page, "Play")).toBeFocused();
});

for (const n of [4, 5]) {
  test(`steps through all of n = ${n} both ways`, sweepUnless(n === 4), async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page, `n=${n}`);
    const check = async (i) => {
      const name = BEADS[n][i];
      await expectBead(page, name);
      const finished = i === BEADS[n].length - 1;
      await expect(page.locator(".rings .bead.current")).toHaveText(finished ? [] : [name]);
      await expect(page.locator(".rings .bead.done")).toHaveCount(finished ? i + 1 : i);
      await expect(page.locator(".rings .stretch:not(.ahead) [data-thread]")).toHaveCount(i);
      await expect(page.locator(".so-far strong")).toHaveText(`${(i + 1) * n} of ${BEADS[n].length * n} orderings`);
      await expect(page.getByTestId("overlap")).toHaveText(i ? [overlapOf(unfold(BEADS[n][i - 1]), unfold(name))] : []);
      if (finished) return expect(page.getByTestId("whole-word")).toHaveText(wordOf(n));
      const tape = (await page.locator(".tape text.letters").allTextContents()).join("");
      expect(tape.endsWith(unfold(name)) && wordOf(n).includes(tape), tape).toBe(true);
    };
    for (const i of BEADS[n].keys()) {
      await check(i);
      await press(page, "ArrowRight");
    }
    for (const i of [...BEADS[n].keys()].reverse()) {
      await check(i);
      await press(page, "ArrowLeft");
    }
    await check(0);
  });
}

test("a clicker goes through the five phases and back", async ({ page }) => {
  await open(page, "n=5&bead=8");
  const sentences = {
    Pick: "The 1-ring closes, so pick the first two letters: 42",
    Mirror: "42 becomes 24",
    Shift: "24 just before the last letter",
    Overlap: "ends with 31",
    Write: "seven new letters",
  };
  for (const [name, words] of Object.entries(sentences)) {
    await press(page, "PageDown");
    await expect(phase(page)).toHaveText(name);
    await expect(page.locator(".sentence")).toContainText(words);
  }
  await press(page, "PageUp", "PageUp");
  await expect(phase(page)).toHaveText("Shift");
  await expect(page).toHaveURL(/#n=5&bead=9&phase=shift$/);
  await fromMenu(page, "Algorithm");
  await expect(page.locator(".algorithm [aria-current]")).toHaveText("put them just before the last");
  await press(page, "PageUp", "PageUp", "PageUp");
  await expectBead(page, "42315");
});

test("Why? shows the other ways to go on, and that only the step's own is new", async ({ page }) => {
  const rows = page.locator("dialog .attempts li:has(.outcome) p");
  await open(page, "n=4&bead=4");
  await button(page, "Why?").click();
  await expect(rows).toHaveText([
    /Keep two letters\s+✗ 1234 is\s+written already/,
    /Keep one, rest in order\s+✗ 2314 is\s+written already/,
    /Keep one, rest mirrored\s+✓ 2134 is\s+new/,
  ]);
});

test("the letters really travel", async ({ page }) => {
  await open(page, "n=5&bead=9&phase=mirror");
  const head = page.locator(".step rect.head").last();
  const start = Number(await head.getAttribute("x"));
  await head.evaluate((element) => {
    window.stops = new Set();
    new MutationObserver(() => window.stops.add(element.getAttribute("x"))).observe(element, { attributes: true });
  });
  await press(page, "PageDown");
  await settled(page);
  expect(Number(await head.getAttribute("x"))).toBeGreaterThan(start + 80);
  expect(await page.evaluate(() => window.stops.size)).toBeGreaterThan(5);
});

test("a click on a bead or on the scrubber goes there", async ({ page }) => {
  await open(page, "n=5&bead=2");
  await page.locator(".rings").getByText("34215").click();
  await expectBead(page, "34215");
  const { width } = await page.getByRole("slider").boundingBox();
  await page.getByRole("slider").click({ position: { x: width - 2, y: 20 } });
  await expectBead(page, "43215");
});

test("other symbols stop play, and start at their first bead", async ({ page }) => {
  await open(page, "n=5&bead=9");
  await press(page, "Space");
  await button(page, "4").click();
  await settled(page);
  await expectBead(page, "1234");
});

test("play runs to the end, where the word can be copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page);
  await press(page, "+", "+", "+", "+", "+", "Space");
  await expect(page.locator(".speed")).toHaveText("16×");
  await expect(page.locator(".narration h2")).toHaveText("All 24 orderings found");
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.locator(".sentence")).toContainText("in 33 letters, against 96 written out");
  await button(page, "Copy the word").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(wordOf(4));
});

test("the ending for n = 20 is exact", async ({ page }) => {
  await open(page, "n=20&bead=121645100408832000");
  await expect(page.locator(".sentence")).toContainText(
    "in 2,561,327,494,111,820,313 letters, against 48,658,040,163,532,800,000",
  );
});

test("folded, each bead meets its mirror image, and so does the word", async ({ page }) => {
  await hurryClock(page);
  await open(page, "n=4&bead=6");
  await press(page, "PageDown");
  await settled(page);
  await expect(page.locator(".rings .bead:has(text)").nth(1)).toHaveText("231132");
  const rows = await page.locator(".both-ways g:has(> .tint)").allTextContents();
  expect(rows.map((row) => row.replace(/\s/g, ""))).toEqual([wordOf(4).slice(0, 17), wordOf(4).slice(0, 17)]);
  await button(page, "Unfold it").click();
  await expect(page.getByTestId("whole-word")).toHaveText(wordOf(4));
});

test("nothing shows before its phase", async ({ page }) => {
  await open(page);
  const seen = async () => ({
    thread: await page.locator(".rings .stretch.current").count(),
    overlap: await page.locator(".overlap, .slot, .trail.shared").count(),
    told: /share|overlap:/.test((await texts(page)).map(({ text }) => text).join()),
    written: await page.locator(".so-far strong").textContent(),
  });
  const before = { thread: 0, overlap: 0, told: false, written: "40 of 120 orderings" };
  for (const name of ["pick", "mirror"]) {
    await edit(page, `n=5&bead=9&phase=${name}`);
    expect(await seen(), name).toEqual(before);
    await expect(page.getByTestId("overlap")).toHaveText("31");
  }
  await edit(page, "n=5&bead=9&phase=shift");
  expect(await seen()).toEqual({ ...before, thread: 2 });
  await expect(page.locator(".rings .tag")).toHaveText("31");
  await edit(page, "n=5&bead=9&phase=overlap");
  expect(await seen()).toMatchObject({ told: true, written: before.written });
  await expect(page.locator(".overlap")).toHaveCount(3);
});

test("the hooks name the drawn parts: each stretch ends in its beads, and each region holds its own", async ({
  page,
}) => {
  await open(page, "n=5&bead=13");
  await expect(page.getByTestId("rings").locator("[data-bead]")).toHaveText(BEADS[5]);
  const found = await page.getByTestId("rings").evaluate((rings) => {
    const beads = [...rings.querySelectorAll("[data-bead]")].map((bead) => {
      const { cx, cy } = bead.querySelector("circle");
      return { number: Number(bead.dataset.bead), centre: new DOMPoint(cx.baseVal.value, cy.baseVal.value) };
    });
    const at = ({ x, y }) => beads.find(({ centre }) => Math.hypot(centre.x - x, centre.y - y) < 1)?.number;
    const ends = (line) => [0, line.getTotalLength()].map((length) => at(line.getPointAtLength(length)));
    const held = (region) => beads.filter(({ centre }) => region.isPointInFill(centre)).map(({ number }) => number);
    const by = (hook, measure) =>
      Object.fromEntries(
        [...rings.querySelectorAll(`[data-${hook}]`)].map((part) => [part.dataset[hook], measure(part)]),
      );
    return { threads: by("thread", ends), rings: by("ring", held) };
  });
  const run = (first, count) => Array.from({ length: count }, (_, i) => first + i);
  expect(found.threads).toEqual(Object.fromEntries(run(2, 23).map((bead) => [bead, [bead - 1, bead]])));
  expect(found.rings).toEqual({
    ...Object.fromEntries(run(1, 6).map((ring) => [`1:${ring}`, run(4 * ring - 3, 4)])),
    "2:1": run(1, 12),
    "2:2": run(13, 12),
  });
});

test("the rings look the same however one came to a bead", SWEEP, async ({ page, context }) => {
  const drawn = (at) =>
    at.getByTestId("rings").evaluate((rings) => rings.innerHTML.replace(/<!--.*?-->|style="[^"]*"/g, ""));
  const fresh = await context.newPage();
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const [n, beads] of [
    [5, [7, 10, 13, 19, 24]],
    [9, [8, 9, 57, 58]],
  ]) {
    await open(page, `n=${n}&bead=2`);
    for (const bead of beads) {
      await edit(page, `n=${n}&bead=${bead - 1}`);
      await press(page, "ArrowRight");
      await open(fresh, `n=${n}&bead=${bead}`);
      await expect(fresh.locator(".rings .drawing")).toBeVisible();
      expect(await drawn(page), `n = ${n}, bead ${bead}`).toBe(await drawn(fresh));
    }
  }
});

test("after a click in the More menu, Space plays", async ({ page }) => {
  await open(page, "n=5&bead=3");
  await fromMenu(page, "Map of orderings");
  await press(page, "Space");
  await expect(button(page, "Pause")).toBeVisible();
});

test("n = 6 shows all 120 beads", async ({ page }) => {
  await open(page, "n=6&bead=61");
  const count = async (state) =>
    (await page.locator(`.rings .bead.${state} .disc`).getAttribute("d")).match(/M/g).length;
  expect([await count("done"), await count("current"), await count("todo")]).toEqual([60, 1, 59]);
});

test("n = 1, 2 and 3 make sense", async ({ page }) => {
  for (const [n, word] of [
    [1, "1"],
    [2, "121"],
    [3, "123121321"],
  ]) {
    await open(page, `n=${n}`);
    await press(page, "Space", "PageDown", "Shift+ArrowRight", "End");
    await expect(page.getByTestId("whole-word")).toHaveText(word);
  }
});

test("pointing at a bead lights it on the tape", async ({ page }) => {
  await open(page, "n=4&bead=4");
  await page.locator(".rings").getByText("2314").hover();
  await expect(page.locator(".tape .pointed")).toHaveCount(1);
});

test("the beads open into the map, which fills as the word grows, and an ordering leads to its letters", async ({
  page,
}) => {
  await open(page, "n=4&bead=2");
  await page.locator(".so-far").click();
  await expect(page.locator('[data-visits="1"]')).toHaveCount(8);
  await page.locator('[data-ordering="3421"]').click();
  await expect(page).toHaveURL(/bead=4&find=3421/);
  await expect(page.locator('[data-visits="1"]')).toHaveCount(16);
  await edit(page, "n=7");
  await expect(page.getByTestId("rings")).toBeVisible();
});

test("keys are left to text fields, focused buttons and the browser", async ({ page }) => {
  await open(page, "n=4&bead=2");
  await press(page, "Control+ArrowRight", "Control+End");
  await button(page, "Next bead").press("Space");
  await expectBead(page, "3124");
  await fromMenu(page, "Go to…");
  await press(page, "Home", "f", "Space", "ArrowRight");
  await expect(page.getByRole("textbox", { name: "Bead" })).toHaveValue("f ");
  await expectBead(page, "3124");
});

test("a symbol keeps its colour for every n, and the one that stays last is round", async ({ page }) => {
  const lookOf = (symbol) =>
    page
      .locator(".tape .tint", { hasText: symbol })
      .first()
      .locator("rect")
      .evaluate((rect) => ({
        fill: getComputedStyle(rect).fill,
        isRound: 2.02 * rect.rx.baseVal.value > Math.min(rect.width.baseVal.value, rect.height.baseVal.value),
      }));
  await open(page, "n=4");
  const four = await lookOf("4");
  await edit(page, "n=5");
  expect([four.isRound, await lookOf("4")]).toEqual([true, { fill: four.fill, isRound: false }]);
  expect((await lookOf("5")).isRound).toBe(true);
});

/** Runs in the page: whether the tie starts on the step's frame and ends in the tag, and what it touches. */
function followTie(tie) {
  const length = tie.getTotalLength();
  const points = Array.from({ length: 501 }, (_, i) =>
    tie.getPointAtLength((length * i) / 500).matrixTransform(tie.getScreenCTM()),
  );
  const isIn = ({ x, y }, element, below = 0) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return x > left && x < right && y > top && y < bottom + below;
  };
  const struck = [...document.querySelectorAll(".rings .ring-name")].filter((name) =>
    points.some((point) => isIn(point, name)),
  );
  const [frame, tag] = [".step .overlap", ".tag .overlap"].map((selector) => document.querySelector(selector));
  const touched = [...document.querySelectorAll("[data-bead]")].filter((bead) => {
    const { x, y, width } = bead.querySelector(".disc").getBoundingClientRect();
    return points.some((point) => Math.hypot(point.x - x - width / 2, point.y - y - width / 2) < width / 2);
  });
  return {
    joins: isIn(points[0], frame, 4) && isIn(points.at(-1), tag),
    touches: [...touched, ...struck].map((each) => each.textContent.trim()),
  };
}

test("in the Overlap phase, a tie joins the step's overlap to its tag, and touches no bead or name", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  for (const [n, beads] of [
    [4, 6],
    [5, 24],
  ]) {
    for (let bead = 2; bead <= beads; bead++) {
      await edit(page, `n=${n}&bead=${bead}&phase=overlap`);
      const tie = await page.locator(".overlap-tie").evaluate(followTie);
      expect(tie, `bead ${bead} of n = ${n}`).toEqual({ joins: true, touches: [] });
    }
  }
  await edit(page, "n=5&bead=13&phase=overlap");
  await expect(page.locator(".tag")).toContainText("overlap");
  await edit(page, "n=5&bead=13");
  await expect(page.locator(".overlap-tie")).toHaveCount(0);
  // On a tablet the way between the rings is narrower.
  await page.setViewportSize({ width: 1024, height: 690 });
  for (const bead of [5, 21]) {
    await edit(page, `n=5&bead=${bead}&phase=overlap`);
    await expect.poll(() => page.locator(".overlap-tie").evaluate(followTie)).toEqual({ joins: true, touches: [] });
  }
});

test("all text is set in the page's own typeface", async ({ page }) => {
  await open(page, "n=5&bead=9&phase=overlap");
  await expect(page.locator(".rings .bead")).toHaveCount(24);
  const inspector = await page.context().newCDPSession(page);
  await Promise.all([inspector.send("DOM.enable"), inspector.send("CSS.enable")]);
  const { root } = await inspector.send("DOM.getDocument");
  for (const selector of ["h1", "nav button", ".sentence", ".sentence .tint", ".rings .bead text", ".tape text"]) {
    const { nodeId } = await inspector.send("DOM.querySelector", { nodeId: root.nodeId, selector });
    const { fonts } = await inspector.send("CSS.getPlatformFontsForNode", { nodeId });
    expect(fonts, selector).toMatchObject([{ familyName: expect.stringContaining("Inter"), isCustomFont: true }]);
  }
});
