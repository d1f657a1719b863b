// The functions that the explorer calls, on the worker. `../imports.rs` declares them.

/** A key that is pressed during a solve in the background waits for the next report. */
const MILLISECONDS_BETWEEN_REPORTS = 30;

/** What the worker has been told, and the message of a panic. */
export const state = { notes: "", lease: "", canPoll: false, reportedAt: 0, panic: /** @type {string | undefined} */ (undefined) };

/** @param {import("./messages").News} news */
export function post(news) {
  postMessage(news);
}

/** Returns whether the lease can still be read. `workers.js` explains it. */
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

/** @type {(ansi: string, details: string) => void} */
export const draw = (ansi, details) => post({ kind: "frame", ansi, ...JSON.parse(details) });

/** @type {(address: string, texts: string | undefined, place: string, isNewEntry: boolean) => void} */
export const keepLocation = (address, texts, place, isNewEntry) => post({ kind: "location", address, texts, place, isNewEntry });

// The bytes that these functions get are a view of the explorer's whole memory, so they are copied before they are sent.

/** @type {(name: string, text: string, bytes: Uint8Array, isEcho: boolean) => void} */
export const holdText = (name, text, bytes, isEcho) => post({ kind: "text", name, text, bytes: bytes.slice(), isEcho });

/** @type {(name: string, bytes: Uint8Array) => void} */
export const download = (name, bytes) => post({ kind: "download", name, bytes: bytes.slice() });

/** @type {(name: string, bytes: Uint8Array) => void} */
export const openInNewWorker = (name, bytes) => post({ kind: "large file", name, bytes: bytes.slice() });

export const dropText = () => post({ kind: "no text" });

/** @param {string} mistakes */
export const listMistakes = (mistakes) => post({ kind: "mistakes", mistakes: JSON.parse(mistakes) });

/** @param {boolean} isForward */
export const leaveScreen = (isForward) => post({ kind: "tab", isForward });

export const openEditor = () => post({ kind: "edit" });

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
