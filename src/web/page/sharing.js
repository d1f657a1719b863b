// Gives links and files to the user, through the clipboard and through downloads.
//
// If the browser blocks these, or may have blocked them, a dialog shows the text so that the user can copy it by hand.

import { MAY_LOSE_DOWNLOADS, download, element } from "./browser.js";
import { addressOf } from "./history.js";

const dialog = element("dialog", HTMLDialogElement);
const message = element("dialog-message", HTMLElement);
const area = element("dialog-text", HTMLTextAreaElement);

element("dialog-close", HTMLButtonElement).onclick = () => dialog.close();
element("dialog-copy", HTMLButtonElement).onclick = () => {
  area.select();
  // Unlike `navigator.clipboard`, `execCommand` also works in frames and over plain http.
  const isCopied = document.execCommand("copy");
  message.textContent = isCopied ? "The text is copied." : "The browser would not copy the text. It is selected, so copy it yourself.";
};

/**
 * Opens the dialog, with `words` as its message and `text` ready to be copied.
 * @type {(words: string, text: string) => void}
 */
export function showText(words, text) {
  message.textContent = words;
  area.value = text;
  if (!dialog.open) dialog.showModal();
  area.setSelectionRange(0, 0);
  area.scrollTop = 0;
}

/**
 * Downloads a file. If the download may be blocked, also shows the file's text in the dialog.
 * @type {(name: string, contents: string | Uint8Array<ArrayBuffer>) => void}
 */
export function offerFile(name, contents) {
  download(name, contents);
  if (!MAY_LOSE_DOWNLOADS) return;
  const text = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
  showText(`The site that shows this page may block downloads. If ${name} did not arrive, copy this text into a file with that name.`, text);
}

/** @typedef {{ give(link: string): void, giveUp(): void }} PromiseEnds */
/** @type {(PromiseEnds & { written: Promise<void> }) | undefined} */
let promisedLink;

/**
 * Starts writing to the clipboard with a promise of the link that the explorer is about to make. WebKit lets a page
 * write to the clipboard only during a click or a key press, and the link arrives later.
 */
export function expectLink() {
  if (promisedLink || !window.ClipboardItem || !navigator.clipboard) return;
  /** @type {PromiseEnds} */
  const ends = { give() {}, giveUp() {} };
  /** @type {Promise<Blob>} */
  const contents = new Promise((resolve, reject) => {
    ends.give = (link) => resolve(new Blob([link], { type: "text/plain" }));
    ends.giveUp = reject;
  });
  const written = navigator.clipboard.write([new ClipboardItem({ "text/plain": contents })]);
  // Both promises are rejected if no link arrives. This call keeps that from being reported as an error.
  Promise.allSettled([contents, written]);
  promisedLink = { ...ends, written };
}

/** Cancels the write that `expectLink` started, because the explorer has finished without making a link. */
export function expectNoLink() {
  promisedLink?.giveUp();
  promisedLink = undefined;
}

/**
 * Copies a link to the clipboard, and returns a message for the user. If copying fails, shows the link in the dialog
 * and returns nothing.
 * @param {string} fragment The part of the link after `#`.
 */
export async function copyLink(fragment) {
  if (!/^(https?|file):$/.test(location.protocol)) {
    return void showText("The page cannot make a full link here. Add this to the end of the address where the page is published:", `#${fragment}`);
  }
  const [link, promised] = [addressOf(fragment), promisedLink];
  promisedLink = undefined;
  promised?.give(link);
  try {
    await (promised?.written ?? Promise.reject()).catch(() => navigator.clipboard.writeText(link));
  } catch {
    return void showText("The browser did not let the page copy the link. Here it is:", link);
  }
  return location.protocol === "file:" ? "The link is copied. It works only on this computer, because the page is a local file." : "The link is copied.";
}
