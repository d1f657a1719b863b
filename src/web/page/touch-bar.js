// The buttons under the screen on a phone or a tablet. A row of text is too low for a finger to hit reliably.

import { element } from "./browser.js";
import { isRepeatedTap } from "./pointer.js";

/** @typedef {import("./messages").TouchButton} TouchButton */

/** The device's own keyboard would cover the question, so a number is typed with these. */
const NUMBER_PAD = [...[..."1234567890./-∞"].map((key) => ({ key, sign: key, label: "" })), { key: "Backspace", sign: "⌫", label: "" }];

export class TouchBar {
  #bar = element("touch-bar", HTMLElement);
  #shown = "";
  #send;
  #showKeyboard;

  /**
   * @param {import("./messages").Send} send
   * @param {() => void} showKeyboard
   */
  constructor(send, showKeyboard) {
    this.#send = send;
    this.#showKeyboard = showKeyboard;
    this.#bar.hidden = !matchMedia("(pointer: coarse)").matches;
    // A laptop or a whiteboard gets the bar once it is touched.
    addEventListener("pointerup", ({ pointerType }) => (this.#bar.hidden &&= pointerType !== "touch"));
    // The screen keeps the focus, and with it the device's keyboard.
    this.#bar.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** @param {import("./messages").FrameDetails} frame */
  draw({ buttons, wants }) {
    const shown = JSON.stringify([buttons, wants]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const keyboard = Object.assign(document.createElement("button"), { textContent: "Show the keyboard", onclick: this.#showKeyboard });
    const keys = [...(wants === "number" ? NUMBER_PAD : []), ...buttons].map((button) => this.#elementFor(button));
    this.#bar.replaceChildren(...keys, ...(wants === "text" || wants === "filter" ? [keyboard] : []));
  }

  /** @param {TouchButton} button */
  #elementFor({ key, sign, label, isTicked }) {
    const button = document.createElement("button");
    button.append(Object.assign(document.createElement("kbd"), { textContent: sign }), label && ` ${label}`);
    if (isTicked !== undefined) button.ariaPressed = `${isTicked}`;
    button.onclick = (event) => this.#send("tap", key, isRepeatedTap(event));
    return button;
  }
}
