import { readFileSync } from "node:fs";
import { translations } from "../../scripts/lib/catalogue.js";
import { SLIDE_PARTS, SLIDE_WINDOWS, spillOfWords, visitEverySlide } from "./lesson.js";
import { MADE_UP, madeUpFiles, pageWith, plainWords } from "./made-up-language.js";
import {
  ADDRESS,
  button,
  edit,
  expect,
  expectTidy,
  expectUsable,
  nextFrame,
  open,
  PHONE,
  PROJECTOR,
  press,
  SWEEP,
  test,
  WINDOWS,
} from "./page.js";
import { visitEveryView, visitTheMenu } from "./tour.js";

const CODES = translations().map(({ code }) => code);

/** Letters past 9, the paper's notation, a link's settings, formats and files' names are the same in any language. */
const UNTRANSLATED = /^([A-K]{3,}|MS|MU|SS|SU|bead|lang|qaa|SVG|PNG|GIF|superperm|txt)$/;

test.use({ reducedMotion: "reduce" });

const expectLanguage = (page, code) => expect(page.locator("html")).toHaveAttribute("lang", code);

async function choose(page, name, code) {
  await page.locator("header .language").click();
  await page.locator("dialog").getByRole("button", { name }).click();
  await expectLanguage(page, code);
}

test.describe("in a Mexican browser", () => {
  test.use({ locale: "es-MX" });

  test("a link chooses the language, or else the browser does, and one that we lack is no fault", async ({ page }) => {
    for (const [link, code, written] of [
      ["", "es", "#n=4&bead=1"],
      ["lang=tlh", "es", "#n=4&bead=1"],
      ["lang=en", "en", "#n=4&bead=1&lang=en"],
      ["n=5&lang=DE-at.", "de", "#n=5&bead=1&lang=de"],
      ["lang=zh-Hans-CN", "zh", "#n=4&bead=1&lang=zh"],
    ]) {
      await open(page, link);
      await expectLanguage(page, code);
      await expect(page).toHaveURL(ADDRESS + written);
    }
  });
});

test.describe("in a browser whose language we lack", () => {
  test.use({ locale: "fi" });

  test("the page is English, and a bad link is refused in its own language", async ({ page }) => {
    await open(page);
    await expectLanguage(page, "en");
    await page.goto("about:blank");
    await page.goto(`${ADDRESS}#n=99&lang=fr`);
    await expect(page.locator(".notice")).toContainText("lien");
  });
});

test("the chooser names each language in itself, and keeps the place, the answers and what was typed", async ({
  page,
}) => {
  await open(page, "view=check");
  await page.locator("#word").fill("Ann: 1231");
  await button(page, "Check").last().click();
  await edit(page, "view=try&n=6&question=3");
  await page.locator("main input").fill("543216");
  await press(page, "Enter");
  await page.locator("main input").fill("53");
  await page.locator("header .language").click();
  await expect(page.locator("dialog .languages button")).toContainText([
    "English",
    "Deutsch",
    "Español",
    "Français",
    "简体中文",
  ]);
  await expect(page.locator("dialog")).toContainText("no native speaker has reviewed them");
  await press(page, "Escape");
  await choose(page, "Deutsch", "de");
  await expect(page).toHaveURL(/question=3.*&lang=de$/);
  await expect(page.locator("main input")).toHaveValue("53");
  await expect(page.locator(".hinting")).toBeVisible();
  await page.locator("nav button").last().click();
  await expect(page.locator("#word")).toHaveValue("Ann: 1231");
  await expect(page.locator(".task")).toContainText("Wort");
  await expect(page).toHaveURL(/view=check&lang=de$/);
  await choose(page, "Español", "es");
  await page.goBack();
  await expect(page).toHaveURL(/question=3.*&lang=es$/);
  await page.reload();
  await expectLanguage(page, "es");
});

test("a number is written as the language writes it, and is read back as that number", async ({ page }) => {
  for (const [code, written] of [
    ["es", "1.234.567"],
    ["fr", "1\u202f234\u202f567"],
    ["de", "1.234.567"],
    ["zh", "1,234,567"],
  ]) {
    await open(page, `n=12&bead=${encodeURIComponent(written)}&lang=${code}`);
    await expect(page).toHaveURL(/bead=1234567&/);
    expect(await page.locator(".so-far").textContent()).toContain(written);
  }
});

test("a saved picture is in the language, and its Chinese sentence wraps", async ({ page }) => {
  await open(page, "n=5&bead=13&phase=overlap&lang=zh");
  await page.locator("button.more").click();
  await page.locator("dialog button", { hasText: "图片" }).click();
  const download = page.waitForEvent("download");
  await page.locator("dialog button", { hasText: "SVG" }).nth(1).click();
  const saved = readFileSync(await (await download).path(), "utf8");
  expect(saved).toContain("镜像移位");
  expect(Math.max(...saved.match(/(?<=>)[^<]*\p{sc=Han}[^<]*(?=<\/text>)/gu).map((line) => line.length))).toBeLessThan(
    45,
  );
});

test("a new language needs only its messages, and what it lacks or has wrong is said in English", async ({ page }) => {
  const source = "language-name = Test\nlanguage-locale = en\nshell-tab =\n .try = Probe\nstart-title = { $nothing }\n";
  await page.goto(`${await pageWith({ "all.ftl": source }, test.info().outputPath("page.html"))}#lang=${MADE_UP}`);
  await expect(page.locator("header nav button")).toHaveText(["Watch", "Learn", "Probe", "Compare", "Check"]);
  await expect(page.locator("main")).toContainText("Every ordering, in one word");
});

test.describe("in a made-up language, no text is left in English", () => {
  /** Whatever was built or drawn in English before the change must follow it too. */
  async function openAndChange(page, links) {
    await page.goto(await pageWith(madeUpFiles(), test.info().outputPath("page.html")));
    for (const link of links) await edit(page, link);
    await edit(page, `${links.at(-1)}&lang=${MADE_UP}`);
    await expectLanguage(page, MADE_UP);
    await nextFrame(page);
    return async (what) =>
      expect
        .soft(
          (await plainWords(page)).filter((word) => !UNTRANSLATED.test(word)),
          what,
        )
        .toEqual([]);
  }

  test("in the tabs and their dialogs", async ({ page }) => {
    const expectNone = await openAndChange(page, [
      "view=try&n=5&question=1",
      "view=compare",
      "view=check",
      "n=5&bead=13",
    ]);
    await expectNone("the view that was open");
    await visitEveryView(page, "", expectNone);
    await visitTheMenu(page, "n=5&bead=13", expectNone);
    await edit(page, "n=5&bead=13");
    await page.locator("main [aria-haspopup]").first().click();
    await expect(page.locator("dialog .attempts")).toBeVisible();
    await expectNone("Why?");
    await press(page, "Escape", "?");
    await expectNone("help");
  });

  test("in the lessons and on their paper", async ({ page }) => {
    const expectNone = await openAndChange(page, ["view=learn&screen=stuck"]);
    await expectNone("the slide that was open");
    await visitEverySlide(page, "", expectNone);
    await edit(page, "view=learn&screen=lessons");
    const papers = await page.locator("main button[aria-label]").all();
    expect(papers.length).toBeGreaterThan(15);
    for (const paper of papers) {
      await paper.click();
      await expect(page.locator("dialog.paper")).toBeVisible();
      await expectNone("paper");
      await press(page, "Escape");
    }
  });
});

/** German has the longest words, so it is tried in every window. learn.spec.js has English on the projector. */
const windowsFor = (code) => ({ de: WINDOWS, en: [PHONE] })[code] ?? [PROJECTOR, PHONE];

for (const code of ["en", ...CODES]) {
  for (const window of windowsFor(code)) {
    const { width, height, flags = "" } = window;
    test(`${code} fits ${width} × ${height}${flags}`, SWEEP, async ({ page }) => {
      await page.setViewportSize({ width, height });
      await open(page, `lang=${code}`);
      const [tabs, more] = await Promise.all(
        ["nav", ".more"].map((part) => page.locator(`header ${part}`).boundingBox()),
      );
      expect.soft(more.y, "the header has one row").toBeLessThan(tabs.y + tabs.height);
      await visitEveryView(page, flags, (what, { needed, scrollsDown }) =>
        scrollsDown ? expectTidy(page, what, { scrollsDown }) : expectUsable(page, what, needed),
      );
      if (!SLIDE_WINDOWS.includes(window)) return;
      const sizes = new Set();
      await visitEverySlide(page, flags, async (what, { font }) => {
        await expectUsable(page, what, SLIDE_PARTS);
        expect.soft(await spillOfWords(page), what).toBeLessThanOrEqual(1);
        sizes.add(font);
      });
      expect(sizes.size).toBe(1);
    });
  }
}
