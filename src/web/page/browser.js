// Small helpers that the page's scripts share: finding elements, starting downloads, and unpacking the files that
// `build.js` has embedded in the page.

import { decode } from "./base85.js";

/**
 * Returns the element with this id. Throws if it is missing or is not of the given class.
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function element(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`the page has no ${id}`);
}

/**
 * Shows an error message in place of the explorer, when the explorer cannot start.
 * @param {unknown} cause
 */
export function showFailure(cause) {
  const message = element("failure", HTMLElement);
  message.textContent =
    `The explorer could not start: ${cause instanceof Error ? cause.message : cause}. ` +
    "Try a recent browser, with WebAssembly allowed. If this page is inside another one, open it in its own tab.";
  message.hidden = false;
  element("progress", HTMLElement).hidden = true;
  document.body.ariaBusy = "false";
}

/** Whether the page is in a frame or a sandbox. Either may block downloads without telling the page. */
export const MAY_LOSE_DOWNLOADS = window !== top || (origin === "null" && location.protocol !== "file:");

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
export function download(name, contents) {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Returns a promise of the bytes of a file that is embedded in the page.
 * @param {string} id The id of the element that holds the file, gzipped and in base 85.
 */
export function unpacked(id) {
  const { text, dataset } = element(id, HTMLScriptElement);
  const bytes = decode(text, Number(dataset.bytes));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {string} id */
export async function unpackedText(id) {
  return new TextDecoder().decode(await unpacked(id));
}
