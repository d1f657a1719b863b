// The functions that the explorer calls, on the worker. `../imports.rs` declares them.

/** A key that is pressed during a solve in the background waits for the next report. */
const MILLISECONDS_BETWEEN_REPORTS = 30;

/** What the worker has been told, and the message of a panic. */
export const state = { notes: "", lease: "", canPoll: false, reportedAt: 0, panic: /** @type {string | undefined} */ (undefined) };

/** @param {import("./messages").News} news */
export function post(news) {
  postMessage(news);
}

/**
 * A busy worker gets no messages, and a page on disk may share no memory with it. But it can see whether the relay has
 * revoked the address of a blob, which is in the browser's own memory.
 */
export function isWanted() {
  try {
    const reader = new XMLHttpRequest();
    reader.open("GET", state.lease, false);
    reader.send();
    return true;
  } catch {
    return false;
  }
}

export function isTimeToReport() {
  return Date.now() - state.reportedAt >= MILLISECONDS_BETWEEN_REPORTS;
}

/** @param {string} text */
export function report(text) {
  const isCancelled = state.canPoll && !isWanted();
  post({ kind: "progress", text, isCancelled });
  state.reportedAt = Date.now();
  return !isCancelled;
}

/** @type {(ansi: string, pause: number | undefined, wantsText: boolean, hasWork: boolean) => void} */
export const draw = (ansi, pause, wantsText, hasWork) => post({ kind: "frame", ansi, pause, wantsText, hasWork });

/** @type {(name: string, text: string) => void} */
export const holdFile = (name, text) => post({ kind: "file", name, text });

/** @type {(name: string, text: string, bytes: Uint8Array, isUnsaved: boolean, isEcho: boolean) => void} */
export const holdDocument = (name, text, bytes, isUnsaved, isEcho) =>
  post({ kind: "document", name, text, bytes: bytes.slice(), isUnsaved, isEcho });

export const openEditor = () => post({ kind: "edit" });

/**
 * The bytes are a view of the explorer's whole memory, so they are copied first.
 * @type {(name: string, bytes: Uint8Array) => void}
 */
export const download = (name, bytes) => post({ kind: "download", name, bytes: bytes.slice() });

/** @param {string} fragment */
export const share = (fragment) => post({ kind: "share", fragment });

export const recall = () => state.notes;

/** @param {string} text */
export function remember(text) {
  state.notes = text;
  post({ kind: "notes", text });
}

/** @param {string} message */
export function panicked(message) {
  state.panic = message;
}
