// The browser's services: elements, storage, downloads, and the files that are packed into the page.

const NOTES_KEY = "regret-explorer";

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

/** A browser may forbid storage, and then progress is only forgotten. */
export const notes = {
  read() {
    try {
      return localStorage.getItem(NOTES_KEY) ?? "";
    } catch {
      return "";
    }
  },
  /** @param {string} text */
  write(text) {
    try {
      // Another tab may have noted other lessons meanwhile. A title, a tab and a page give way to newer news of that title.
      const lines = text.split("\n");
      const titles = new Set(lines.map((line) => line.split("\t")[0]));
      const kept = notes.read().split("\n").filter((line) => !line.includes("\t") || !titles.has(line.split("\t")[0]));
      localStorage.setItem(NOTES_KEY, [...new Set([...kept, ...lines])].join("\n"));
    } catch {
      return;
    }
  },
};

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
export function download(name, contents) {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} id of an element that holds a file, gzipped and in base 64 */
export function unpacked(id) {
  const text = atob(element(id, HTMLScriptElement).text);
  const bytes = new Uint8Array(text.length).map((_, place) => text.charCodeAt(place));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
