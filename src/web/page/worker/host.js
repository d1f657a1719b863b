// The JavaScript functions that the Rust explorer calls. `../imports.rs` declares and documents them.
//
// They run on the explorer's web worker, and most of them just post a message to the page.

/**
 * The time between two progress reports. The worker notices a cancellation only when it reports. So a key that is
 * pressed during solving in the background may wait this long.
 */
const MILLISECONDS_BETWEEN_REPORTS = 30;

/** What the page has told the worker, the time of the latest progress report, and the message of a Rust panic. */
export const state = { notes: "", lease: "", canPoll: false, reportedAt: 0, panic: /** @type {string | undefined} */ (undefined) };

/** @param {import("../messages").News} news */
export function post(news) {
  postMessage(news);
}

/**
 * Returns whether the current work is still wanted. The page cancels work by revoking the `blob:` URL in `state.lease`,
 * as `workers.js` explains.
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

/** @type {(ansi: string, details: string) => void} */
export const draw = (ansi, details) => post({ kind: "frame", ansi, ...JSON.parse(details) });

/** @type {(address: string, texts: string | undefined, place: string, isNewEntry: boolean) => void} */
export const keepLocation = (address, texts, place, isNewEntry) => post({ kind: "location", address, texts, place, isNewEntry });

// The `bytes` that the next three functions get are a view into the explorer's whole memory. They are copied first, or
// else that whole memory would be sent.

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
