// The dialog that saves pictures for slides.

import { html, nothing } from "lit-html";
import { isFramed } from "../state/embedding.js";
import { Task } from "../state/task.js";
import { say } from "../text/say.js";
import { button } from "../ui/buttons.js";
import { hint, taskView } from "../ui/panels.js";
import { wayOut } from "../ui/way-out.js";
import { download } from "./download.js";
import { toPng, toSvg } from "./snapshot.js";

/** @import { Snapshot } from "./snapshot.js" */

/** @typedef {"rings" | "step" | "run" | "map"} Subject */
/** @typedef {{ address: string, subject: Subject }} Preview */
/** Makes a file. @typedef {(signal: AbortSignal) => Blob | Promise<Blob>} Make */

/** @param {Snapshot} snapshot @returns {Record<string, Make>} */
export const stills = (snapshot) => ({
  SVG: () => new Blob([toSvg(snapshot)], { type: "image/svg+xml" }),
  PNG: () => toPng(snapshot),
});

/** @param {Preview} preview */
const previewView = ({ address, subject }) => [
  wayOut(say("framed-no-download")),
  hint(say("framed-save-picture")),
  html`<img class="preview" src=${address} alt=${say(`picture-of.${subject}`)}>`,
];

/**
 * @param {(task: Task) => Partial<Record<Subject, Record<string, Make>>>} offersFor By subject and format.
 * @param {(subject: Subject) => string} nameOf Of its file.
 * @param {string | false} [remark]
 */
export function savingDialog(offersFor, nameOf, remark) {
  const task = new Task();
  const offers = offersFor(task);
  /** In a frame, the last picture is shown too. @type {Preview | undefined} */
  let preview;

  /** @param {Preview | undefined} next */
  function show(next) {
    if (preview) URL.revokeObjectURL(preview.address);
    preview = next;
  }

  function close() {
    task.cancel();
    show(undefined);
  }

  /** @param {Subject} subject @param {[string, Make]} offer */
  function saveButton(subject, [format, make]) {
    const name = `beadwork_${nameOf(subject)}.${format.toLowerCase()}`;
    /** @param {AbortSignal} signal */
    async function save(signal) {
      const blob = await make(signal);
      download(blob, name);
      show(isFramed() ? { address: URL.createObjectURL(blob), subject } : undefined);
      return () => say("share-handed-over", { file: name });
    }
    return button(format, () => task.run(say("picture-starting"), save), {
      label: say(`picture-save.${subject}`, { format }),
    });
  }

  const rows = /** @type {Subject[]} */ (Object.keys(offers)).flatMap((subject) => {
    const buttons = Object.entries(offers[subject] ?? {}).map((offer) => saveButton(subject, offer));
    return buttons.length > 0 ? html`<dt>${say(`picture-of.${subject}`)}</dt><dd class="row">${buttons}</dd>` : [];
  });
  return {
    title: say("picture-title"),
    onClose: close,
    body: () => html`
      <dl class="offers">${rows}</dl>
      ${hint(remark)}
      ${taskView(task, "picture")}
      ${preview && task.outcome.done ? previewView(preview) : nothing}`,
  };
}
