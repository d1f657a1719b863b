// The browser's services: elements, downloads, and the files that are packed into the page.

import { decode } from "./base85.js";

/**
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
 * Shows a message in place of the explorer, which cannot run.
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

/** A frame or a sandbox may block downloads, and the page is not told if it does. */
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

/** @param {string} id of an element that holds a file, gzipped and in base 85 */
export function unpacked(id) {
  const { text, dataset } = element(id, HTMLScriptElement);
  const bytes = decode(text, Number(dataset.bytes));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {string} id */
export async function unpackedText(id) {
  return new TextDecoder().decode(await unpacked(id));
}
