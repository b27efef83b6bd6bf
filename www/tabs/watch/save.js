// Saving the word, or a range of it. The save goes on if the dialog is closed.

import { html, nothing } from "lit-html";
import { runJob } from "../../engine/jobs.js";
import { BLOB_LIMIT, canStream, openSink } from "../../export/sink.js";
import { redraw } from "../../state/clock.js";
import { readCount } from "../../state/link.js";
import { messageOf } from "../../state/session.js";
import { Task } from "../../state/task.js";
import { exact } from "../../text/format.js";
import { shellText } from "../../text/shell.js";
import { saveText as text, watchText } from "../../text/watch.js";
import { copyButton, problem, taskView } from "../../ui/controls.js";

/** @import { Model } from "../../engine/model.js" */
/** @import { Dialog } from "../../state/session.js" */

/** @typedef {{ offset: bigint, length: bigint }} Range */

const saving = new Task();

/** @param {Model} model */
const fileName = (model) => `superperm_n${model.n}.txt`;

/** @param {Model} model @param {Range} range */
function save(model, { offset, length }) {
  return saving.run(text.writing(0n, length), async (signal) => {
    const sink = await openSink(fileName(model));
    try {
      /** @param {{ bytes: Uint8Array<ArrayBuffer>, remaining: bigint }} batch */
      const write = async ({ bytes, remaining }) => {
        await sink.write(bytes);
        saving.report(text.writing(length - remaining, length), 1 - Number(remaining) / Number(length));
      };
      await runJob("write", { source: model.source, offset, length }, write, signal);
      await sink.close();
    } catch (error) {
      await Promise.allSettled([sink.abort()]);
      throw error;
    }
    return text.saved(fileName(model), length);
  });
}

/** @param {Model} model @param {Range} range */
function commandLine(model, { offset, length }) {
  const own = typeof model.source === "string" ? ` --symbols '${model.source.replaceAll("'", "'\\''")}'` : "";
  const range = length < model.outline.length ? ` --from ${offset} --length ${length}` : "";
  return `beadwork generate ${model.n}${own}${range} -o ${fileName(model)}`;
}

/** The size of a range, and the way to save it. @param {Model} model @param {Range} range */
function offer(model, range) {
  const size = model.word.mostBytes(range.length);
  const uneven = new Set(model.outline.symbols.map((symbol) => new Blob([symbol]).size)).size > 1;
  const command = commandLine(model, range);
  return html`<p role="status">${shellText.scale(range.length, size)} ${uneven ? text.atMost(size) : nothing}</p>
    ${canStream() ? nothing : html`<p class="hint">${text.blobLimit(BLOB_LIMIT)}</p>`}
    ${
      canStream() || size <= BLOB_LIMIT
        ? html`<button class="primary" aria-disabled=${saving.running} @click=${() => saving.running || save(model, range)}>${text.save(fileName(model))}</button>`
        : html`<p>${text.tooBig}</p><code class="letters">${command}</code>${copyButton(text.copyCommand, command)}`
    }`;
}

/** @param {Model} model @returns {Dialog} */
export function saveDialog(model) {
  const typed = { from: "1", to: exact(model.outline.length) };

  /** @param {"from" | "to"} name */
  const field = (name) => {
    /** @param {InputEvent & { target: HTMLInputElement }} event */
    const change = ({ target }) => {
      typed[name] = target.value;
      redraw();
    };
    return html`<div class="field"><label for=${name}>${text[name]}</label><input id=${name} inputmode="numeric" autocomplete="off" .value=${typed[name]} @input=${change}></div>`;
  };

  function rangeOffer() {
    try {
      const [from, to] = [
        readCount(typed.from, text.from, model.outline.length),
        readCount(typed.to, text.to, model.outline.length),
      ];
      if (to < from) throw new Error(text.backwards);
      return offer(model, { offset: from - 1n, length: to - from + 1n });
    } catch (error) {
      return problem(messageOf(error));
    }
  }

  return {
    title: text.title,
    body: () => html`${field("from")}${field("to")}${rangeOffer()}${taskView(saving, text)}`,
  };
}

/** A save that goes on, or has failed, behind a closed dialog. @param {() => void} reopen */
export function savingView(reopen) {
  if (!saving.running && !saving.outcome.failure) return nothing;
  const label = saving.running ? watchText.saving(saving.share) : watchText.saveFailed;
  return html`<button class="saving" aria-haspopup="dialog" @click=${reopen}>${label}</button>`;
}
