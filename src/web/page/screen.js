// The explorer's screen on the page, which is an xterm.js terminal widget.
//
// This file draws each frame that the worker sends, chooses the font size, and passes keys and clicks to the explorer.

import { FitAddon } from "@xterm/addon-fit";
import { Terminal } from "@xterm/xterm";

import { element } from "./browser.js";
import { keyOf } from "./input/keys.js";
import { listenToPointer } from "./input/pointer.js";
import { lasting } from "./storage.js";

const THEMES = {
  light: { background: "#ffffff", foreground: "#1a1a1a", selectionBackground: "#b4d5fe" },
  dark: { background: "#111111", foreground: "#e6e6e6", selectionBackground: "#35507a" },
};
/** The font sizes that the user can choose from, in pixels. */
const FONT_SIZES = [8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 28, 32, 36, 40, 48];
const FONT_SIZE_KEY = "regret-explorer/text-size";
/** The smallest screen that the explorer can draw on, in character cells. */
const FEWEST = { columns: 40, rows: 14 };

/**
 * Returns the default font size. It does not depend on the window's size, because that would undo the browser's zoom.
 */
function usualFontSize() {
  const isPhone = matchMedia("(pointer: coarse)").matches && Math.min(window.screen.width, window.screen.height) < 500;
  return isPhone ? 14 : 16;
}

export class Screen {
  #terminal = new Terminal({ fontFamily: "Regret, RegretBraille, monospace", scrollback: 0, screenReaderMode: true });
  #fit = new FitAddon();
  #parent = element("screen", HTMLElement);
  #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  #wantedFontSize = Number(lasting.read(FONT_SIZE_KEY)) || usualFontSize();
  #send;
  /** The ANSI escape codes of the latest frame, kept for redrawing after a resize. */
  #frame = "";

  /** @param {import("./messages").Send} send */
  constructor(send) {
    this.#send = send;
    this.#terminal.loadAddon(this.#fit);
    this.#terminal.open(this.#parent);
    // These codes switch to the alternate screen, hide the cursor, and turn off line wrapping. Unlike the normal
    // screen, the alternate screen never moves its rows when its size changes.
    this.#terminal.write("\x1b[?1049h\x1b[?25l\x1b[?7l");
    this.#prefersDark.addEventListener("change", () => this.#followTheme());
    this.#followTheme();
    this.#measure();
    new ResizeObserver(() => this.#measure()).observe(this.#parent);
    this.#listenToKeys();
    // The widget's own mouse reporting stays off, so that dragging selects text.
    listenToPointer(this.#parent, (point) => this.#cellAt(point), send);
  }

  /** Gives the widget and the explorer the colours for the browser's dark or light setting. */
  #followTheme() {
    this.#terminal.options.theme = this.#prefersDark.matches ? THEMES.dark : THEMES.light;
    this.#send("theme", this.#prefersDark.matches);
  }

  /**
   * Fits the widget to the window and tells the explorer the new size. Uses the font size that the user wants, or a
   * smaller one if the screen would otherwise have too few cells.
   */
  #measure() {
    document.documentElement.style.setProperty("--text-size", `${this.#wantedFontSize}px`);
    for (const size of FONT_SIZES.filter((size) => size <= this.#wantedFontSize).reverse()) {
      this.#terminal.options.fontSize = size;
      const room = this.#fit.proposeDimensions();
      if (!room || (room.cols >= FEWEST.columns && room.rows >= FEWEST.rows)) break;
    }
    this.#fit.fit();
    this.#terminal.write(`\x1b[2J${this.#frame}`);
    this.#send("resize", this.#terminal.cols, this.#terminal.rows);
  }

  /**
   * Makes the text one size larger or smaller. Returns whether that was possible.
   * @param {1 | -1} direction
   */
  changeTextSize(direction) {
    const before = this.#terminal.options.fontSize ?? 0;
    this.#wantedFontSize = FONT_SIZES[FONT_SIZES.indexOf(before) + direction] ?? before;
    this.#measure();
    const size = this.#terminal.options.fontSize;
    lasting.write(FONT_SIZE_KEY, `${size}`);
    return size !== before;
  }

  /** @param {import("./messages").Frame} frame */
  draw({ ansi, wants }) {
    this.#frame = ansi;
    this.#terminal.write(ansi);
    // A device's on-screen keyboard appears only for a text prompt. In a list that can be filtered, the keyboard stays
    // open once the user has asked for it.
    if (wants !== "filter") this.#terminal.textarea?.setAttribute("inputmode", wants === "text" ? "text" : "none");
  }

  focus() {
    this.#terminal.focus();
  }

  /** Opens the device's on-screen keyboard. Browsers allow this only while a tap is being handled. */
  showKeyboard() {
    this.#terminal.blur();
    this.#terminal.textarea?.setAttribute("inputmode", "text");
    this.#terminal.focus();
  }

  /**
   * Sends a key press to the explorer, unless the key is one of the browser's shortcuts.
   * @param {KeyboardEvent} event
   */
  takeKey(event) {
    const key = keyOf(event);
    if (!key) return;
    event.preventDefault();
    this.#terminal.clearSelection();
    this.#send("press", ...key);
  }

  #listenToKeys() {
    this.#terminal.textarea?.setAttribute("inputmode", "none");
    this.#terminal.attachCustomKeyEventHandler((event) => {
      // On-screen keyboards and input methods do not say which key was pressed. Their text arrives through `onData`
      // instead.
      if (["Unidentified", "Process", "Dead"].includes(event.key)) return true;
      if (event.type === "keydown") this.takeKey(event);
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

  /**
   * Returns the column and the row of the screen at a point that is given in pixels.
   * @type {(point: import("./input/pointer.js").Point) => [column: number, row: number]}
   */
  #cellAt({ x, y }) {
    const box = (this.#parent.querySelector(".xterm-screen") ?? this.#parent).getBoundingClientRect();
    return [Math.max(0, ((x - box.x) / box.width) * this.#terminal.cols), Math.max(0, ((y - box.y) / box.height) * this.#terminal.rows)];
  }
}
