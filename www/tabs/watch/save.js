// Saving the word, or a range of it. The save goes on if the dialog is closed.

import { html, nothing } from "lit-html";
import { runJob } from "../../engine/jobs.js";
import { commandsFor } from "../../export/command.js";
import { BLOB_LIMIT, canStream, openSink } from "../../export/sink.js";
import { isFramed } from "../../state/frame.js";
import { readCount } from "../../state/link.js";
import { Task } from "../../state/task.js";
import { exact } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { framedText, handedOver } from "../../text/share.js";
import { shellText } from "../../text/shell.js";
import { saveText as text, watchText } from "../../text/watch.js";
import { button, copyButton } from "../../ui/buttons.js";
import { liveField, problem } from "../../ui/fields.js";
import { hint, taskView } from "../../ui/panels.js";
import { wayOut } from "../../ui/way-out.js";

/** @typedef {{ offset: bigint, length: bigint }} Range */

/** From this size on, a save lasts long enough to be cancelled or to fill a disk. */
const LONG_SAVE_BYTES = 10_000_000n;

const saving = new Task();

/** @param {Word} word */
const fileName = (word) => `superperm_n${word.n}.txt`;

/** @param {Event} event */
const askBeforeLeaving = (event) => event.preventDefault();

/**
 * Gives up a save, and gives the error that tells what that has left.
 * @param {import("../../export/sink.js").Sink} sink
 * @param {unknown} error
 * @param {AbortSignal} signal
 */
async function giveUp(sink, error, signal) {
  const left = await sink.abort();
  if (signal.aborted && left === "untouched") return error;
  return new Error(`${signal.aborted ? text.cancelledByUser : messageOf(error)} ${text.left[left](sink.name)}`);
}

/** @param {Word} word @param {Range} range */
function save(word, { offset, length }) {
  return saving.run(text.writing(0n, length), async (signal) => {
    const sink = await openSink(fileName(word));
    /** @param {{ bytes: Uint8Array<ArrayBuffer>, remaining: bigint }} batch */
    const write = async ({ bytes, remaining }) => {
      await sink.write(bytes);
      saving.report(text.writing(length - remaining, length), 1 - Number(remaining) / Number(length));
    };
    addEventListener("beforeunload", askBeforeLeaving);
    try {
      await runJob("write", { source: word.source, offset, length }, write, signal);
      await sink.close();
    } catch (error) {
      throw await giveUp(sink, error, signal);
    } finally {
      removeEventListener("beforeunload", askBeforeLeaving);
    }
    return sink.isOnDisk ? text.saved(sink.name, length) : handedOver(sink.name);
  });
}

/** @param {Word} word @param {Range} range */
function commandOffer(word, range) {
  const commands = Object.entries(commandsFor(word, range, fileName(word))).map(
    ([shell, command]) => html`${hint(text.shells[shell])}
      <code class="letters" translate="no">${command}</code>
      ${copyButton(text.copyCommand, command)}`,
  );
  return html`<p>${text.tooBig}</p>${commands}`;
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
    ${canStream() && size >= LONG_SAVE_BYTES ? html`<p class="note">${text.warning}</p>` : nothing}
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

  const ifBlocked = () => (isFramed() && saving.outcome.done ? wayOut(framedText.noDownload) : nothing);
  return {
    title: text.title,
    body: () => [field("from"), field("to"), rangeOffer(), taskView(saving, text), ifBlocked()],
  };
}

/** A save that goes on, or has failed, behind a closed dialog. @param {() => void} reopen */
export function savingButton(reopen) {
  if (!saving.running && !saving.outcome.failure) return nothing;
  const label = saving.running ? watchText.saving(saving.share) : watchText.saveFailed;
  return button(label, reopen, { kind: "saving", opensDialog: true });
}
