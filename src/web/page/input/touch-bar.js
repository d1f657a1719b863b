// The bar of buttons beside the explorer's screen on a phone or a tablet. Each button presses one of the explorer's
// keys.
//
// The bar is needed because one row of text on the screen is too small for a finger to hit reliably.

import { element } from "../browser.js";
import { isRepeatedTap } from "./pointer.js";

/** @typedef {import("../messages").TouchButton} TouchButton */

/** The buttons for typing a number. They replace the device's on-screen keyboard, which would cover the question. */
const NUMBER_PAD = [...[..."1234567890./-∞"].map((key) => ({ key, sign: key, label: "" })), { key: "Backspace", sign: "⌫", label: "" }];

export class TouchBar {
  #bar = element("touch-bar", HTMLElement);
  #shown = "";
  #send;
  #showKeyboard;

  /**
   * @param {import("../messages").Send} send
   * @param {() => void} showKeyboard
   */
  constructor(send, showKeyboard) {
    this.#send = send;
    this.#showKeyboard = showKeyboard;
    this.#bar.hidden = !matchMedia("(pointer: coarse)").matches;
    // A device that also has a mouse, such as a laptop or a whiteboard, gets the bar after the first touch.
    addEventListener("pointerup", ({ pointerType }) => (this.#bar.hidden &&= pointerType !== "touch"));
    // A button must not take the focus from the screen, because the device's on-screen keyboard would then close.
    this.#bar.addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** @param {import("../messages").FrameDetails} frame */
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
