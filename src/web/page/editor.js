// The game's text, beside the explorer. It lives on the page, so it outlasts a worker.

import { download, element } from "./browser.js";

const TYPING_SETTLES_MILLISECONDS = 250;

export class Editor {
  #pane = element("editor", HTMLElement);
  #area = element("text", HTMLTextAreaElement);
  #name = "";
  #text = "";
  /** @type {Uint8Array<ArrayBuffer> | undefined} The text in its file's own encoding, if the explorer has sent that. */
  #bytes;
  #isUnsaved = false;
  /** Whether the text is the open game's. The explorer itself asks before it leaves that unsaved. */
  #isDocument = false;
  #timer = 0;
  #send;

  /**
   * @param {import("./screen.js").Send} send
   * @param {() => void} leave gives the keyboard back to the explorer
   */
  constructor(send, leave) {
    this.#send = send;
    this.#area.addEventListener("input", () => {
      this.#text = this.#area.value;
      this.#bytes = undefined;
      this.#isUnsaved = true;
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#flush(), TYPING_SETTLES_MILLISECONDS);
    });
    // A key in the explorer must find the text that was typed just before it.
    this.#area.addEventListener("blur", () => this.#flush());
    this.#area.addEventListener("keydown", ({ key }) => key === "Escape" && leave());
    element("download", HTMLButtonElement).onclick = () => {
      this.#flush();
      download(this.#name, this.#bytes ?? this.#text);
      this.#isUnsaved = false;
      send("downloaded", this.#name, this.#text);
    };
    element("close", HTMLButtonElement).onclick = () => {
      this.#pane.hidden = true;
      leave();
    };
    addEventListener("beforeunload", (event) => this.#isUnsaved && event.preventDefault());
  }

  /** Sends the explorer what has been typed, if it does not have that yet. */
  #flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#send("change", this.#name, this.#text);
  }

  /** Returns whether something else may be opened. If there are unsaved changes, the user decides. */
  mayLeave() {
    this.#isUnsaved &&= !confirm(`Your changes to ${this.#name} are not saved. Leave them, and open something else?`);
    return !this.#isUnsaved;
  }

  /** Notes that the explorer has lost the open game, so that only this pane holds its text. */
  orphan() {
    this.#isDocument = false;
  }

  /**
   * @param {string} name of a file that is not the open game
   * @param {string} text
   */
  holdFile(name, text) {
    const isSame = name === this.#name && text === this.#text;
    if (!isSame && !this.#isDocument && !this.mayLeave()) return;
    this.#isUnsaved &&= isSame;
    this.#hold(name, text, undefined, false);
  }

  /** @param {import("./messages").OpenDocument} document */
  holdDocument({ name, text, bytes, isUnsaved, isEcho }) {
    // More may have been typed since the text of an echo was sent.
    if (isEcho ? text !== this.#text : !this.#isDocument && text !== this.#text && !this.mayLeave()) return;
    this.#isUnsaved = isUnsaved;
    this.#hold(name, text, bytes, true);
  }

  /** @type {(name: string, text: string, bytes: Uint8Array<ArrayBuffer> | undefined, isDocument: boolean) => void} */
  #hold(name, text, bytes, isDocument) {
    this.#name = name;
    this.#text = text;
    this.#bytes = bytes;
    this.#isDocument = isDocument;
    if (!this.#pane.hidden) this.#fill();
  }

  open() {
    if (!this.#name) return;
    this.#pane.hidden = false;
    this.#fill();
    this.#area.focus();
  }

  /** Waits until the text is wanted, since laying out a large file takes long. */
  #fill() {
    element("name", HTMLElement).textContent = this.#name;
    if (this.#area.value === this.#text) return;
    this.#area.value = this.#text;
    this.#area.setSelectionRange(0, 0);
  }
}
