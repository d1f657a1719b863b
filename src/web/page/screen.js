// The terminal widget, and the keys, clicks and sizes that come from it.

import { FitAddon } from "@xterm/addon-fit";
import { Terminal } from "@xterm/xterm";

import { element } from "./browser.js";

const NAMED_KEYS = /^(Arrow\w+|Home|End|PageUp|PageDown|Tab|Enter|Escape|Backspace)$/;
const THEMES = {
  light: { background: "#ffffff", foreground: "#1a1a1a", selectionBackground: "#b4d5fe" },
  dark: { background: "#111111", foreground: "#e6e6e6", selectionBackground: "#35507a" },
};
const LARGEST_FONT = 16;
/** The pixels that 80 by 24 cells take, for each pixel of the font's size. */
const NEEDS = { width: 48.3, height: 28.5 };
const PIXELS_A_SCROLL = 40;

/** @typedef {(...input: import("./messages").Input) => void} Send */

export class Screen {
  #terminal = new Terminal({ fontFamily: "Regret, RegretBraille, monospace", scrollback: 0, screenReaderMode: true });
  #fit = new FitAddon();
  #parent = element("screen", HTMLElement);
  #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  #send;
  /** The codes of the latest frame. */
  #frame = "";

  /** @param {Send} send */
  constructor(send) {
    this.#send = send;
    this.#terminal.loadAddon(this.#fit);
    this.#terminal.open(this.#parent);
    // No cursor, and no wrapping at a row's end.
    this.#terminal.write("\x1b[?25l\x1b[?7l");
    this.#prefersDark.addEventListener("change", () => this.followTheme());
    this.followTheme();
    new ResizeObserver(() => this.measure()).observe(this.#parent);
    this.#listenToKeys();
    this.#listenToPointer();
  }

  /** Gives the widget and the explorer the colours for the browser's dark or light setting. */
  followTheme() {
    this.#terminal.options.theme = this.#prefersDark.matches ? THEMES.dark : THEMES.light;
    this.#send("theme", this.#prefersDark.matches);
  }

  /** A small window gets smaller letters before it gets fewer than 80 by 24. */
  measure() {
    const fitting = Math.min(this.#parent.clientWidth / NEEDS.width, this.#parent.clientHeight / NEEDS.height);
    this.#terminal.options.fontSize = Math.max(10, Math.min(LARGEST_FONT, Math.floor(fitting)));
    // The widget would wrap the old rows to its new width, after which it draws every frame one row too low.
    this.#terminal.clear();
    this.#fit.fit();
    this.#terminal.write(this.#frame);
    this.#send("resize", this.#terminal.cols, this.#terminal.rows);
  }

  /**
   * @param {string} ansi
   * @param {boolean} wantsText
   */
  draw(ansi, wantsText) {
    this.#frame = ansi;
    this.#terminal.write(ansi);
    this.#terminal.textarea?.setAttribute("inputmode", wantsText ? "text" : "none");
  }

  focus() {
    this.#terminal.focus();
  }

  #listenToKeys() {
    this.#terminal.attachCustomKeyEventHandler((event) => {
      // A tablet's keyboard and an input method name no key, and their text arrives as data.
      if (["Unidentified", "Process", "Dead"].includes(event.key)) return true;
      const isCharacter = [...event.key].length === 1;
      // AltGr, and Option on a Mac, type the brackets of many keyboards.
      const isAltTyping = event.altKey && isCharacter && /[^\p{L}\p{N} ]/u.test(event.key);
      const isShortcut = event.metaKey || ((event.ctrlKey || event.altKey) && !isAltTyping);
      if (event.type === "keydown" && !isShortcut && (isCharacter || NAMED_KEYS.test(event.key))) {
        event.preventDefault();
        this.#terminal.clearSelection();
        this.#send("press", event.key === "Tab" && event.shiftKey ? "BackTab" : event.key);
      }
      return false;
    });
    this.#terminal.onData((text) => [...text].forEach((character) => this.#send("press", character)));
    const paste = (/** @type {ClipboardEvent} */ event) => {
      event.stopPropagation();
      event.preventDefault();
      this.#send("paste", event.clipboardData?.getData("text") ?? "");
    };
    this.#parent.addEventListener("paste", paste, { capture: true });
  }

  /** The widget is told of no mouse, so that dragging selects text. */
  #listenToPointer() {
    /** @type {(event: MouseEvent) => [number, number]} */
    const cell = ({ clientX, clientY }) => {
      const box = (this.#parent.querySelector(".xterm-screen") ?? this.#parent).getBoundingClientRect();
      const column = ((clientX - box.x) / box.width) * this.#terminal.cols;
      return [Math.max(0, column), Math.max(0, ((clientY - box.y) / box.height) * this.#terminal.rows)];
    };
    let pressedAt = { x: 0, y: 0 };
    this.#parent.addEventListener("pointerdown", ({ x, y }) => (pressedAt = { x, y }));
    this.#parent.addEventListener("pointerup", (event) => {
      if (event.button !== 0 || Math.hypot(event.x - pressedAt.x, event.y - pressedAt.y) > 8) return;
      this.#terminal.clearSelection();
      this.#send("click", ...cell(event));
    });
    let scrolled = 0;
    const scroll = (/** @type {WheelEvent} */ event) => {
      event.stopPropagation();
      scrolled += event.ctrlKey ? 0 : event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_A_SCROLL);
      if (Math.abs(scrolled) < PIXELS_A_SCROLL) return;
      this.#send("scroll", ...cell(event), scrolled > 0);
      scrolled = 0;
    };
    this.#parent.addEventListener("wheel", scroll, { capture: true, passive: true });
  }
}
