// The text pane beside the explorer. It lives on the page, so it outlasts a worker.

import { element } from "./browser.js";
import { offerFile } from "./sharing.js";
import { ofThisTab } from "./storage.js";

/** @typedef {import("./messages").Mistake} Mistake */

const TYPING_SETTLES_MILLISECONDS = 250;
/** What was typed is stored at each key until the explorer has it in its draft, unless the text is longer than this. */
const LONGEST_STORED_TEXT = 500_000;
const TYPED_KEY = "regret-explorer/typed";

export class Editor {
  #pane = element("editor", HTMLElement);
  #area = element("text", HTMLTextAreaElement);
  #numbers = element("line-numbers", HTMLElement);
  #name = "";
  #text = "";
  /** @type {Uint8Array<ArrayBuffer> | undefined} The text in its file's own encoding, if the explorer has sent that. */
  #bytes;
  /** @type {Mistake[]} */
  #mistakes = [];
  #lineCount = 1;
  #timer = 0;
  #send;
  /** Whether something has been typed that the explorer has not yet sent back. */
  isAhead = false;

  /**
   * @param {import("./messages").Send} send
   * @param {() => void} leave gives the keyboard back to the explorer
   */
  constructor(send, leave) {
    this.#send = send;
    this.#area.addEventListener("input", () => this.#takeTyping(this.#name, this.#area.value));
    this.#area.addEventListener("blur", () => this.flush());
    this.#area.addEventListener("keydown", ({ key }) => key === "Escape" && leave());
    this.#area.addEventListener("scroll", () => this.#drawNumbers());
    new ResizeObserver(() => this.#drawNumbers()).observe(this.#area);
    element("download", HTMLButtonElement).onclick = () => {
      offerFile(this.#name, this.#bytes ?? this.#text);
      send("downloaded", this.#name, this.#text);
    };
    element("close", HTMLButtonElement).onclick = () => {
      this.#pane.hidden = true;
      leave();
    };
  }

  /** @type {(name: string, text: string) => void} */
  #takeTyping(name, text) {
    [this.#name, this.#text, this.#bytes, this.isAhead] = [name, text, undefined, true];
    if (text.length <= LONGEST_STORED_TEXT) ofThisTab.write(TYPED_KEY, JSON.stringify({ entry: history.state?.id, name, text }));
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.flush(), TYPING_SETTLES_MILLISECONDS);
    this.#countLines();
  }

  /** Takes up what was typed so shortly before a reload that the draft does not have it. */
  recoverTyping() {
    const { entry, name, text } = JSON.parse(ofThisTab.read(TYPED_KEY) ?? "{}");
    if (entry && entry === history.state?.id) this.#takeTyping(name, text);
  }

  /** Sends the explorer what has been typed, if it does not have that yet. */
  flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#send("change", this.#name, this.#text);
  }

  /** Notes that the explorer has no input left, so that nothing typed is on its way to it. */
  settle() {
    this.isAhead &&= this.#timer !== 0;
  }

  /** @param {import("./messages").Text} file */
  hold({ name, text, bytes, isEcho }) {
    // What was typed after this text was made is newer, and is on its way to the explorer.
    if (this.isAhead && name === this.#name && !(isEcho && text === this.#text)) return;
    [this.#name, this.#text, this.#bytes, this.isAhead] = [name, text, bytes, false];
    ofThisTab.remove(TYPED_KEY);
    if (!this.#pane.hidden) this.#fill();
  }

  /** Closes the pane if it covers the screen, as it does in a narrow window. */
  uncoverScreen() {
    this.#pane.hidden ||= getComputedStyle(this.#pane).position === "absolute";
  }

  drop() {
    this.#pane.hidden = true;
    this.hold({ name: "", text: "", bytes: new Uint8Array(), isEcho: false });
  }

  /** @param {Mistake[]} mistakes */
  listMistakes(mistakes) {
    this.#mistakes = mistakes;
    const buttonFor = (/** @type {Mistake} */ mistake) =>
      Object.assign(document.createElement("button"), {
        textContent: mistake.line ? `Line ${mistake.line}: ${mistake.text}` : mistake.text,
        onclick: () => this.#goTo(mistake),
      });
    element("mistakes", HTMLElement).replaceChildren(...mistakes.map(buttonFor));
    this.#drawNumbers();
  }

  /** Opens the pane, at its first mistake if it has one. */
  open() {
    if (!this.#name || document.activeElement === this.#area) return;
    this.#pane.hidden = false;
    this.#fill();
    this.#goTo(this.#mistakes.find(({ line }) => line));
  }

  /** @param {Mistake | undefined} mistake */
  #goTo(mistake) {
    this.#area.focus();
    if (!mistake?.line) return;
    const before = this.#area.value.split("\n", mistake.line - 1);
    const place = before.reduce((sum, line) => sum + line.length + 1, (mistake.column ?? 1) - 1);
    this.#area.setSelectionRange(place, place);
    this.#area.scrollTop = (mistake.line - 1) * this.#lineHeight() - this.#area.clientHeight / 3;
    // A character is about half as wide as a line is high.
    this.#area.scrollLeft = ((mistake.column ?? 1) * this.#lineHeight()) / 2.2 - this.#area.clientWidth / 2;
  }

  /** Waits until the text is wanted, since laying out a large file takes long. */
  #fill() {
    element("name", HTMLElement).textContent = this.#name;
    // A text area has only one kind of line break.
    if (this.#area.value !== this.#text.replace(/\r\n?/g, "\n")) {
      this.#area.value = this.#text;
      this.#area.setSelectionRange(0, 0);
    }
    this.#countLines();
  }

  #lineHeight() {
    return parseFloat(getComputedStyle(this.#area).lineHeight);
  }

  #countLines() {
    this.#lineCount = this.#text.split("\n").length;
    this.#numbers.style.width = `${`${this.#lineCount}`.length}ch`;
    this.#drawNumbers();
  }

  /** Draws only the numbers that are in view, since a file may have a million lines. */
  #drawNumbers() {
    if (this.#pane.hidden) return;
    const [height, { scrollTop, clientHeight }] = [this.#lineHeight(), this.#area];
    const first = Math.floor(scrollTop / height) + 1;
    const rows = Array.from({ length: Math.min(Math.ceil(clientHeight / height) + 1, this.#lineCount - first + 1) }, (_, offset) => {
      const className = this.#mistakes.some(({ line }) => line === first + offset) ? "mistaken" : "";
      return Object.assign(document.createElement("div"), { textContent: `${first + offset}`, className });
    });
    rows[0]?.style.setProperty("margin-top", `${(first - 1) * height - scrollTop}px`);
    this.#numbers.replaceChildren(...rows);
  }
}
