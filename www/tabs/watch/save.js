// Saving the word, or a range of it. The save goes on if the dialog is closed.

import { html, nothing } from "lit-html";
import { runJob } from "../../engine/jobs.js";
import { BLOB_LIMIT, canStream, openSink } from "../../export/sink.js";
import { readCount } from "../../state/link.js";
import { Task } from "../../state/task.js";
import { exact } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { shellText } from "../../text/shell.js";
import { saveText as text, watchText } from "../../text/watch.js";
import { button, copyButton } from "../../ui/buttons.js";
import { liveField, problem } from "../../ui/fields.js";
import { hint, taskView } from "../../ui/panels.js";

/** @typedef {{ offset: bigint, length: bigint }} Range */

const saving = new Task();

/** @param {Word} word */
const fileName = (word) => `superperm_n${word.n}.txt`;

/** @param {Word} word @param {Range} range */
function save(word, { offset, length }) {
  return saving.run(text.writing(0n, length), async (signal) => {
    const sink = await openSink(fileName(word));
    try {
      /** @param {{ bytes: Uint8Array<ArrayBuffer>, remaining: bigint }} batch */
      const write = async ({ bytes, remaining }) => {
        await sink.write(bytes);
        saving.report(text.writing(length - remaining, length), 1 - Number(remaining) / Number(length));
      };
      await runJob("write", { source: word.source, offset, length }, write, signal);
      await sink.close();
    } catch (error) {
      await Promise.allSettled([sink.abort()]);
      throw error;
    }
    return text.saved(fileName(word), length);
  });
}

/** @param {Word} word @param {Range} range */
function commandLine(word, { offset, length }) {
  const own = typeof word.source === "string" ? ` --symbols '${word.source.replaceAll("'", "'\\''")}'` : "";
  const range = length < word.length ? ` --from ${offset} --length ${length}` : "";
  return `beadwork generate ${word.n}${own}${range} -o ${fileName(word)}`;
}

/** @param {Word} word @param {Range} range */
function commandOffer(word, range) {
  const command = commandLine(word, range);
  return html`<p>${text.tooBig}</p>
    <code class="letters">${command}</code>
    ${copyButton(text.copyCommand, command)}`;
}

/** The size of a range, and the way to save it. @param {Word} word @param {Range} range */
function offer(word, range) {
  const size = word.mostBytes(range.length);
  const symbolSizes = new Set(word.symbols.map((symbol) => new Blob([symbol]).size));
  const options = { kind: "primary", dimmed: saving.running };
  const saveButton = button(text.save(fileName(word)), () => save(word, range), options);
  return html`
    <p role="status">${shellText.scale(range.length, size)} ${symbolSizes.size > 1 ? text.atMost(size) : nothing}</p>
    ${hint(!canStream() && text.blobLimit(BLOB_LIMIT))}
    ${canStream() || size <= BLOB_LIMIT ? saveButton : commandOffer(word, range)}`;
}

/** @param {Word} word */
export function saveDialog(word) {
  // How an earlier save ended is no news, unless it failed.
  if (!saving.outcome.failure) saving.outcome = {};
  const typed = { from: "1", to: exact(word.length) };

  /** @param {"from" | "to"} id */
  const field = (id) =>
    liveField({ id, label: text[id], value: typed[id], numeric: true }, (value) => {
      typed[id] = value;
    });

  function rangeOffer() {
    try {
      const from = readCount(typed.from, text.from, word.length);
      const to = readCount(typed.to, text.to, word.length);
      if (to < from) throw new Error(text.backwards);
      return offer(word, { offset: from - 1n, length: to - from + 1n });
    } catch (error) {
      return problem(messageOf(error));
    }
  }

  return { title: text.title, body: () => [field("from"), field("to"), rangeOffer(), taskView(saving, text)] };
}

/** A save that goes on, or has failed, behind a closed dialog. @param {() => void} reopen */
export function savingButton(reopen) {
  if (!saving.running && !saving.outcome.failure) return nothing;
  const label = saving.running ? watchText.saving(saving.share) : watchText.saveFailed;
  return button(label, reopen, { kind: "saving", opensDialog: true });
}
