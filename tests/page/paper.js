// Printing a page, and seeing what the paper lacks.

/** Runs in the browser. The query changes while the page is laid out for the sheet, which no emulation matches. */
function watchNextPrint() {
  const SLACK_PIXELS = 1.5;

  function sheetBox() {
    const probe = document.documentElement.appendChild(document.createElement("div"));
    probe.style.cssText = "position: fixed; top: 0; left: 0; width: 100vw; height: 100vh";
    const box = probe.getBoundingClientRect();
    probe.remove();
    return box;
  }

  /** The boxes that a part must lie in: those of the panels and of whatever hides its overflow. */
  function framesOf(part) {
    const frames = [];
    for (let holder = part.parentElement; holder; holder = holder.parentElement) {
      const isFrame = holder.matches(".panel") || getComputedStyle(holder).overflow !== "visible";
      if (isFrame) frames.push(holder.getBoundingClientRect());
    }
    return frames;
  }

  const overhang = (box, frame) =>
    Math.max(frame.left - box.left, frame.top - box.top, box.right - frame.right, box.bottom - frame.bottom);

  function isClipped(part, sheet) {
    const box = part.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return part.matches("bead-picture");
    return [sheet, ...framesOf(part)].some((frame) => overhang(box, frame) > SLACK_PIXELS);
  }

  function nameOf(part) {
    const picture = part.closest("bead-picture");
    return picture ? `the picture “${picture.ariaLabel}”` : `the text “${part.textContent.trim()}”`;
  }

  function look() {
    const sheet = sheetBox();
    const parts = [
      ...document.querySelectorAll("main :is(bead-picture, .drawing, .drawing *, h2, p, li, tr, caption)"),
    ];
    const shown = parts.filter(
      (part) => part.checkVisibility({ visibilityProperty: true }) && !part.closest(".unseen"),
    );
    window.onPaper = {
      pictures: shown.filter((part) => part.matches(".drawing, tr")).length,
      clipped: [...new Set(shown.filter((part) => isClipped(part, sheet)).map(nameOf))],
    };
  }

  window.onPaper = undefined;
  window.printQuery = matchMedia("print");
  window.printQuery.addEventListener("change", look, { once: true });
}

export const sheetsIn = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

/** Prints the page, and gives the number of sheets, whether they show a picture or a table, and what is cut off. */
export async function print(page, paper) {
  await page.evaluate(watchNextPrint);
  const sheets = sheetsIn(await page.pdf(paper));
  const { pictures, clipped } = await page.evaluate(() => window.onPaper);
  return { sheets, hasPicture: pictures > 0, clipped };
}
