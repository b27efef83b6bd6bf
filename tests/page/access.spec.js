import axe from "axe-core";
import {
  button,
  edit,
  editBadly,
  expect,
  expectBead,
  expectTidy,
  fromMenu,
  hurryClock,
  open,
  press,
  SWEEP,
  settled,
  test,
} from "./page.js";

/** One of each kind of picture and of control. */
const SLIDES = [
  ..."lessons 1&letters=1233 1&step=8 2 stuck stuck&step=3 stuck&step=5 finish nine&step=3 proof&step=10".split(" "),
  ..."missing moves&step=5 memory watch&step=2 predict predict&step=3 episodes 10 shorter&step=3".split(" "),
];

const LINKS = [
  ...[
    "n=4",
    "n=5&bead=9",
    "n=5&bead=13&phase=shift",
    "n=5&bead=24",
    "n=20&bead=20",
    "n=5&bead=9&present=1",
    "n=4&embed=1",
    "n=4&bead=6",
    "n=6&bead=61",
  ],
  ...SLIDES.map((place) => `view=learn&screen=${place}`),
  ...["question=1", "question=3", "task=shift&shift=MS3", "task=build&letters=12344", "task=build&n=5"].map(
    (link) => `view=try&${link}`,
  ),
  ...["size=5", "part=recursive&step=2", "part=graph&step=9", "part=shorter", "variants=1", "part=records"].map(
    (link) => `view=compare&${link}`,
  ),
  "view=check",
];

/** Runs in the browser. Describing and sending back all that passed would take longer than the checks do. */
async function violations() {
  // The dark theme differs only in its colours.
  const isDark = document.documentElement.dataset.theme === "dark";
  const rules = isDark ? { runOnly: ["color-contrast"] } : { rules: { "target-size": { enabled: true } } };
  const found = await window.axe.run({ ...rules, resultTypes: ["violations"] });
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}

async function expectAccessible(page, what) {
  expect.soft(await page.evaluate(violations), what).toEqual([]);
}

test("axe finds no violation where each tab opens", async ({ page }) => {
  await open(page);
  await page.evaluate(axe.source);
  for (const view of ["watch", "learn", "try", "check", "compare"]) {
    await edit(page, `view=${view}`);
    await expectAccessible(page, view);
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation in the ${colorScheme} theme`, SWEEP, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await open(page);
    await page.evaluate(axe.source);
    await editBadly(page, "n=0");
    await expectAccessible(page, "a bad link");
    for (const link of LINKS) {
      await edit(page, link);
      await expectAccessible(page, link);
    }
    await page.getByText("Options").click();
    await button(page, "A class's list").click();
    await expect(page.locator(".facts")).toBeVisible();
    await expectAccessible(page, "a verdict");
    await edit(page, "view=try");
    await button(page, "The 1-ring").click();
    await expectAccessible(page, "a hint");
    await button(page, "No ring").click();
    await expectAccessible(page, "an answer");
    await edit(page, "view=learn&screen=lessons");
    for (const name of ["Handout: Beads", "Teacher's notes: Beads"]) {
      await button(page, name).click();
      await expectAccessible(page, name);
      await press(page, "Escape");
    }
    await edit(page, "n=14&bead=14");
    for (const name of [/More symbols/, "Why?", "More"]) {
      await button(page, name).click();
      await expectAccessible(page, String(name));
      await press(page, "Escape");
      await expect(button(page, name)).toBeFocused();
    }
    for (const name of ["Help", "Share", "Go to…", "Save word…", "Save picture…"]) {
      await fromMenu(page, name);
      await expect(page.locator("dialog :focus")).toHaveCount(1);
      await expectAccessible(page, name);
      await press(page, "Escape");
      await expect(button(page, "More")).toBeFocused();
    }
    await edit(page, "n=5&bead=24");
    await button(page, "Fold it in half").click();
    await expectAccessible(page, "folded");
    for (const [size, panels] of [
      [{ width: 1280, height: 720 }, ["Map of orderings", "Algorithm"]],
      [{ width: 390, height: 664 }, ["Map of orderings", "Algorithm", "The word"]],
    ]) {
      await page.setViewportSize(size);
      await edit(page, "n=5&bead=9");
      for (const name of panels) {
        await fromMenu(page, name);
        await expectAccessible(page, `${name} at ${size.width}`);
      }
    }
  });
}

test("a screen reader hears each step once, and only one thing during play", async ({ page }) => {
  await hurryClock(page);
  await open(page, "n=4&bead=3");
  await page.getByTestId("announcement").evaluate((region) => {
    window.heard = [];
    new MutationObserver(() => window.heard.push(region.textContent)).observe(region, {
      characterData: true,
      childList: true,
      subtree: true,
    });
  });
  const heard = () => page.evaluate(() => window.heard.splice(0));
  await press(page, "ArrowRight");
  await settled(page);
  expect(await heard()).toEqual([
    expect.stringMatching(/^Bead 4 of 6\. Mirror-shift to the next 1-ring, 3124 becomes 2134/),
  ]);
  await press(page, "+", "+", "+", "+", "Space");
  await expectBead(page, "3214");
  await settled(page);
  expect(await heard()).toEqual(["Playing.", expect.stringMatching(/^Bead 6 of 6/)]);
});

test("every control takes the focus in turn, and shows it", async ({ page }) => {
  await open(page, "n=4&bead=2");
  const count = await page.locator("button, [role=slider]").count();
  for (let i = 0; i < count; i++) {
    await press(page, "Tab");
    await expect(page.locator(":focus-visible")).toHaveCSS("outline-style", "solid");
  }
  await expect(button(page, "Speed: 1×")).toBeFocused();
});

test("every tab reflows at 200% zoom", SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await open(page);
  for (const link of LINKS) {
    await edit(page, link);
    await expectTidy(page, link, { scrollsDown: true });
  }
  await editBadly(page, "n=0");
  await expectTidy(page, "a bad link", { scrollsDown: true });
});
