// One more symbol, in Watch and in Compare. tests/node/growth.test.js has its geometry.

import { button, edit, expect, expectBead, open, press, test, texts, wordOf } from "./page.js";

/** Runs in the page, whose clock then moves only when `wind` is called. */
function handWound() {
  const request = requestAnimationFrame.bind(window);
  let [now, waiting] = [0, []];
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.wind = async (milliseconds) => {
    // A new picture is first drawn when the browser has laid it out.
    await new Promise((done) => request(() => request(done)));
    for (let left = milliseconds; left > 0; left -= 50) {
      now += Math.min(left, 50);
      for (const callback of waiting.splice(0)) callback(now);
      await Promise.resolve();
    }
  };
}

const wind = (page, milliseconds) => page.evaluate((time) => window.wind(time), milliseconds);

const choose = (page, n) => button(page.getByRole("group", { name: "Symbols" }), String(n)).click();

const orderingsShown = async (page) =>
  (await page.locator("[data-ordering]").evaluateAll((all) => all.map(({ dataset }) => dataset.ordering))).sort();

function orderingsOf(n) {
  const word = wordOf(n);
  const windows = Array.from({ length: word.length - n + 1 }, (_, start) => word.slice(start, start + n));
  return windows.filter((each) => new Set(each).size === n);
}

/** Where each bead's or each ordering's middle is, by its letters. */
const placesOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) =>
    Object.fromEntries(
      all.map((each) => {
        const { x, y, width, height } = each.getBoundingClientRect();
        return [each.dataset.ordering ?? each.textContent.trim(), [x + width / 2, y + height / 2]];
      }),
    ),
  );

test.describe("in Watch", () => {
  test.beforeEach(({ page }) => page.addInitScript(handWound));

  test("one symbol more opens one bead, then all, and each ordering becomes a bead where it stands", async ({
    page,
  }) => {
    await open(page, "n=4&bead=3");
    await choose(page, 5);
    await expect(page).toHaveURL(/#n=5&bead=1$/);
    await expectBead(page, "12345");
    await wind(page, 785);
    expect(await orderingsShown(page)).toEqual(["1234", "2341", "3412", "4123"]);
    await wind(page, 320);
    expect(await orderingsShown(page)).toEqual(orderingsOf(4).sort());
    await wind(page, 1400);
    const grown = await placesOf(page, "[data-ordering]");
    await wind(page, 1000);
    await expect(page.locator("[data-ordering], [data-moving=true]")).toHaveCount(0);
    const beads = await placesOf(page, "[data-bead]");
    expect(Object.keys(grown)).toHaveLength(24);
    for (const [ordering, [x, y]] of Object.entries(grown)) {
      // Its old letters have moved aside by half of the new one.
      expect(Math.hypot(beads[`${ordering}5`][0] - x, beads[`${ordering}5`][1] - y), ordering).toBeLessThan(7);
    }
  });

  for (const [from, to] of [
    [3, 4],
    [5, 4],
    [5, 6],
  ]) {
    test(`from ${from} to ${to} it starts where the picture was, and ends in the other one`, async ({ page }) => {
      const beads = () =>
        page.locator(".rings .bead > .disc").evaluateAll((all) =>
          all.flatMap((disc) => {
            const { x, y, width, height } = disc.getBoundingClientRect();
            return disc.closest(".growing") ? [] : [[x, y, width, height].map(Math.round)];
          }),
        );
      await open(page, `n=${from}`);
      await wind(page, 0);
      const before = await beads();
      await choose(page, to);
      await wind(page, 10);
      expect(await beads()).toEqual(before);
      await wind(page, 3280);
      await expect(page.locator("[data-moving=true]")).toHaveCount(1);
      const last = await beads();
      await wind(page, 100);
      await expect(page.locator("[data-moving=true]")).toHaveCount(0);
      await wind(page, 0);
      expect([last.length > 0, await beads()]).toEqual([true, last]);
    });
  }

  test("any key or click finishes it, and a click on the rings chooses no bead", async ({ page }) => {
    await open(page, "n=4");
    await choose(page, 5);
    await wind(page, 1200);
    await press(page, "x");
    await expect(page.locator("[data-bead]")).toHaveCount(24);
    const [x, y] = (await placesOf(page, "[data-bead]"))[31425];
    await choose(page, 6);
    await wind(page, 1200);
    await expect(page.locator("[data-ordering]")).toHaveCount(120);
    await page.mouse.click(x, y);
    await expect(page.locator("[data-ordering], [data-moving=true]")).toHaveCount(0);
    await expectBead(page, "123456");
  });

  test("with reduced motion it is a cut", async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page, "n=4");
    await choose(page, 5);
    await expect(page.locator("[data-bead]")).toHaveCount(24);
  });
});

test.describe("in Compare", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("it can be stepped, reversed and dragged, and each step has a link", async ({ page }) => {
    await open(page, "n=5&view=compare&part=records");
    await button(page, "Recursive method").click();
    await expect(page).toHaveURL(/step=beads$/);
    await expect(page.locator("[data-bead]")).toHaveCount(6);
    await press(page, "PageDown");
    await expect(page).toHaveURL(/step=orderings$/);
    expect(await orderingsShown(page)).toEqual(orderingsOf(4).sort());
    await press(page, "PageDown", "PageDown", "PageDown", "PageUp");
    await expect(page).toHaveURL(/step=2$/);
    await expect(page.locator(".result")).toContainText("2341 becomes 234152341");
    await expect(page.locator(".joining text")).toHaveCount(2);
    await page.getByRole("slider").fill("11");
    await expect(page.locator(".joining text")).toHaveCount(10);
    // Held between two steps, the words and the link are those of the ordering that is growing.
    await page.getByRole("slider").fill("4.3");
    await expect(page.locator(".lead [data-ordering]")).toHaveAttribute("data-ordering", "4123");
    await expect(page.locator(".result")).toContainText("4123 becomes");
    await expect(page).toHaveURL(/step=4$/);
    await press(page, "End");
    await expect(page).toHaveURL(/step=25$/);
    await expect(page.locator("[data-bead]")).toHaveCount(24);
  });

  test("in a small window it follows the half that is growing, with its names and its buttons in sight", async ({
    page,
  }) => {
    await open(page);
    for (const [width, height] of [
      [390, 664],
      [911, 417],
    ]) {
      await page.setViewportSize({ width, height });
      for (const [step, ordering] of [
        [7, "1423"],
        [18, "3241"],
      ]) {
        await edit(page, `n=5&view=compare&part=recursive&step=${step}`);
        const lead = page.locator(".lead text[data-ordering]");
        await expect(lead).toHaveText(ordering);
        for (const each of [lead, page.getByRole("button", { name: "Next" }), page.locator(".result")]) {
          await expect(each).toBeInViewport({ ratio: 1 });
        }
      }
    }
  });

  test("on a tablet the picture for five symbols is whole, with all its names", async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 690 });
    await open(page, "n=5&view=compare&part=recursive");
    const names = page.locator("text[data-ordering]");
    await expect(names).toHaveCount(24);
    const [rings, all] = await Promise.all([page.locator(".rings").boundingBox(), texts(page)]);
    const cutOff = all.filter(
      ({ inRings, left, right }) => inRings && (left < rings.x || right > rings.x + rings.width),
    );
    expect(cutOff).toEqual([]);
  });

  test("a longer sentence does not move the Next button", async ({ page }) => {
    await open(page);
    for (const size of [
      { width: 390, height: 844 },
      { width: 950, height: 580 },
    ]) {
      await page.setViewportSize(size);
      const next = page.getByRole("button", { name: "Next" });
      await edit(page, "n=5&view=compare&part=recursive&step=23");
      const before = await next.boundingBox();
      await edit(page, "n=5&view=compare&part=recursive&step=24");
      expect(await next.boundingBox()).toEqual(before);
    }
  });
});
