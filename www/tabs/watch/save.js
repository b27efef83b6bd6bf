// Saving the word, or a range of it. The save goes on if the dialog is closed.

import { html, nothing } from "lit-html";
import { runJob } from "../../engine/jobs.js";
import { commandsFor } from "../../export/command.js";
import { BLOB_LIMIT, canStream, openSink } from "../../export/sink.js";
import { isFramed } from "../../state/embedding.js";
import { readCount } from "../../state/link.js";
import { Task } from "../../state/task.js";
import { aloud, bytes, exact } from "../../text/format.js";
import { messageOf } from "../../text/problems.js";
import { say, sentences } from "../../text/say.js";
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

/** The values that say how long some letters are. @param {Word} word @param {bigint} count */
export const scaleOf = (word, count) => ({ count, size: bytes(word.mostBytes(count)), time: aloud(count) });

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
  const cause = signal.aborted ? say("save-cancelled-by-user") : messageOf(error);
  return new Error(sentences(cause, say(`save-left.${left}`, { file: sink.name })));
}

/** @param {Word} word @param {Range} range */
function save(word, { offset, length }) {
  /** @param {bigint} done */
  const progress = (done) => say("save-writing", { done, total: length });
  return saving.run(progress(0n), async (signal) => {
    const sink = await openSink(fileName(word), word.mostBytes(length));
    /** @param {{ bytes: Uint8Array<ArrayBuffer>, remaining: bigint }} batch */
    const write = async ({ bytes, remaining }) => {
      await sink.write(bytes);
      saving.report(progress(length - remaining), 1 - Number(remaining) / Number(length));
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
    return () => say(sink.isOnDisk ? "save-saved" : "share-handed-over", { count: length, file: sink.name });
  });
}

/** @param {Word} word @param {Range} range */
function commandOffer(word, range) {
  const commands = Object.entries(commandsFor(word, range, fileName(word))).map(
    ([shell, command]) => html`${hint((shell === "sh" || shell === "cmd") && say(`save-shell.${shell}`))}
      <code class="letters" translate="no">${command}</code>
      ${copyButton(say("save-copy-command"), command)}`,
  );
  return html`<p>${say("save-too-big")}</p>${commands}`;
}

/** The size of a range, and the way to save it. @param {Word} word @param {Range} range */
function offer(word, range) {
  const size = word.mostBytes(range.length);
  const symbolSizes = new Set(word.symbols.map((symbol) => new Blob([symbol]).size));
  const options = { kind: "primary", dimmed: saving.running };
  const saveButton = button(say("save-button", { file: fileName(word) }), () => save(word, range), options);
  const scale = scaleOf(word, range.length);
  return html`
    <p role="status">${sentences(say("save-scale", scale), symbolSizes.size > 1 && say("save-at-most", scale))}</p>
    ${hint(!canStream() && say("save-blob-limit", { size: bytes(BLOB_LIMIT) }))}
    ${canStream() && size >= LONG_SAVE_BYTES ? html`<p class="note">${say("save-warning")}</p>` : nothing}
    ${canStream() || size <= BLOB_LIMIT ? saveButton : commandOffer(word, range)}`;
}

/** @param {Word} word */
export function saveDialog(word) {
  // How an earlier save ended is no news, unless it failed.
  if (!saving.outcome.failure) saving.outcome = {};
  const typed = { from: "1", to: exact(word.length) };

  /** @param {"from" | "to"} id */
  const field = (id) =>
    liveField({ id, label: say(`save-range.${id}`), value: typed[id], numeric: true }, (value) => {
      typed[id] = value;
    });

  function rangeOffer() {
    try {
      const from = readCount(typed.from, say("save-range.from"), word.length);
      const to = readCount(typed.to, say("save-range.to"), word.length);
      if (to < from) throw new Error(say("save-backwards"));
      return offer(word, { offset: from - 1n, length: to - from + 1n });
    } catch (error) {
      return problem(messageOf(error));
    }
  }

  const ifBlocked = () => (isFramed() && saving.outcome.done ? wayOut(say("framed-no-download")) : nothing);
  return {
    title: say("save-title"),
    body: () => [field("from"), field("to"), rangeOffer(), taskView(saving, "save"), ifBlocked()],
  };
}

/** A save that goes on, or has failed, behind a closed dialog. @param {() => void} reopen */
export function savingButton(reopen) {
  if (!saving.running && !saving.outcome.failure) return nothing;
  const label = saving.running
    ? say("save-going-on", { percent: Math.floor(100 * saving.share) })
    : say("save-has-failed");
  return button(label, reopen, { kind: "saving", opensDialog: true });
}
