// The text pane, an editor for the game's text beside the explorer's screen.
//
// The pane's text is kept on the page, so it survives when the explorer's worker is restarted. `../text_pane.rs`
// decides which file the pane shows. A draft is the stored description from which the screen is restored after a
// reload.

import { element } from "./browser.js";
import { offerFile } from "./sharing.js";
import { ofThisTab } from "./storage.js";

/** @typedef {import("./messages").Mistake} Mistake */

/** How long after the last key the typed text is sent to the explorer. */
const TYPING_SETTLES_MILLISECONDS = 250;
/**
 * The longest text that is stored after every key. The stored copy protects the typing until it is in the explorer's
 * draft.
 */
const LONGEST_STORED_TEXT = 500_000;
const TYPED_KEY = "regret-explorer/typed";

export class Editor {
  #pane = element("editor", HTMLElement);
  #area = element("text", HTMLTextAreaElement);
  #numbers = element("line-numbers", HTMLElement);
  #name = "";
  #text = "";
  /** @type {Uint8Array<ArrayBuffer> | undefined} The text in its file's own encoding, if the explorer has sent it. */
  #bytes;
  /** @type {Mistake[]} */
  #mistakes = [];
  #lineCount = 1;
  #timer = 0;
  #send;
  /** Whether the user has typed something that the explorer has not yet confirmed. */
  isAhead = false;

  /**
   * @param {import("./messages").Send} send
   * @param {() => void} leave Gives the keyboard focus back to the explorer's screen.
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

  /**
   * Records a typed text, and schedules sending it to the explorer.
   * @type {(name: string, text: string) => void}
   */
  #takeTyping(name, text) {
    [this.#name, this.#text, this.#bytes, this.isAhead] = [name, text, undefined, true];
    if (text.length <= LONGEST_STORED_TEXT) ofThisTab.write(TYPED_KEY, JSON.stringify({ entry: history.state?.id, name, text }));
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.flush(), TYPING_SETTLES_MILLISECONDS);
    this.#countLines();
  }

  /** Restores text that was typed so shortly before a reload that it is not in the draft. */
  recoverTyping() {
    const { entry, name, text } = JSON.parse(ofThisTab.read(TYPED_KEY) ?? "{}");
    if (entry && entry === history.state?.id) this.#takeTyping(name, text);
  }

  /** Sends the typed text to the explorer now, if it is still waiting to be sent. */
  flush() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#send("change", this.#name, this.#text);
  }

  /**
   * Called when the explorer has handled all its inputs. Clears `isAhead`, unless typed text is still waiting to be
   * sent.
   */
  settle() {
    this.isAhead &&= this.#timer !== 0;
  }

  /**
   * Takes a file from the explorer as the pane's text.
   * @param {import("./messages").Text} file
   */
  hold({ name, text, bytes, isEcho }) {
    // The user has typed since the explorer made this text. The newer text is on its way to the explorer, and must not
    // be overwritten.
    if (this.isAhead && name === this.#name && !(isEcho && text === this.#text)) return;
    [this.#name, this.#text, this.#bytes, this.isAhead] = [name, text, bytes, false];
    ofThisTab.remove(TYPED_KEY);
    if (!this.#pane.hidden) this.#fill();
  }

  /** Closes the pane if it covers the screen, as it does in a narrow window. */
  uncoverScreen() {
    this.#pane.hidden ||= getComputedStyle(this.#pane).position === "absolute";
  }

  /** Closes and empties the pane. */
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

  /** Opens the pane, with the cursor at the first mistake if there is one. */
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

  /**
   * Puts the text into the text area. This is done only when the pane is open, because laying out a large file is slow.
   */
  #fill() {
    element("name", HTMLElement).textContent = this.#name;
    // A text area converts every line break to `\n`, so the comparison must do the same.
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

  /** Draws the line numbers. Only the visible numbers are drawn, because a file may have a million lines. */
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
