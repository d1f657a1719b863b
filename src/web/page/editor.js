// The game's text, beside the explorer. It lives on the page, so it outlasts a worker.

import { download, element } from "./browser.js";

const TYPING_SETTLES_MILLISECONDS = 250;

export class Editor {
  #pane = element("editor", HTMLElement);
  #area = element("text", HTMLTextAreaElement);
  #name = "";
  #text = "";
  #isUnsaved = false;
  #timer = 0;

  /**
   * @param {(name: string, text: string) => void} changed
   * @param {() => void} leave gives the keyboard back to the explorer
   */
  constructor(changed, leave) {
    this.#area.addEventListener("input", () => {
      this.#text = this.#area.value;
      this.#isUnsaved = true;
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => changed(this.#name, this.#text), TYPING_SETTLES_MILLISECONDS);
    });
    this.#area.addEventListener("keydown", ({ key }) => key === "Escape" && leave());
    element("download", HTMLButtonElement).onclick = () => {
      download(this.#name, this.#text);
      this.saved(this.#name);
    };
    element("close", HTMLButtonElement).onclick = () => {
      this.#pane.hidden = true;
      leave();
    };
    addEventListener("beforeunload", (event) => this.#isUnsaved && event.preventDefault());
  }

  /** @param {string} name of a file that has been downloaded */
  saved(name) {
    this.#isUnsaved &&= name !== this.#name;
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  hold(name, text) {
    const wouldLose = this.#isUnsaved && text !== this.#text;
    if (wouldLose && !confirm(`Your changes to ${this.#name} are not saved. Show ${name} in their place?`)) return;
    this.#isUnsaved &&= name === this.#name && text === this.#text;
    this.#name = name;
    this.#text = text;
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
