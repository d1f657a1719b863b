// Handles the buttons at the top of the page, and the files that the user picks or drops on the page.

import { element, unpackedText } from "../browser.js";
import { expectLink, showText } from "../sharing.js";

/** @typedef {import("../messages").Send} Send */

/** The largest file that the page opens. Parsing YAML needs about thirty times the file's size in memory. */
const LARGEST_FILE_MEBIBYTES = 32;

/**
 * Reads a file and sends it to the explorer. Shows a message instead if the file is too large or cannot be read.
 * @type {(file: File | undefined, send: Send) => Promise<void>}
 */
async function open(file, send) {
  if (!file) return;
  if (file.size > LARGEST_FILE_MEBIBYTES * 2 ** 20) {
    return send("tell", `This page opens files of up to ${LARGEST_FILE_MEBIBYTES} MiB. The installed program opens larger ones.`, false);
  }
  try {
    send("open", file.name, new Uint8Array(await file.arrayBuffer()));
  } catch {
    send("tell", `The page cannot read ${file.name}. Choose a file, and not a folder.`, false);
  }
}

/** @param {HTMLElement} parent */
const visibleButtons = (parent) => [...parent.querySelectorAll("button")].filter((button) => button.offsetParent);

/**
 * Moves the keyboard focus from the explorer's screen to the first or the last button at the top.
 * @param {boolean} isForward
 */
export function focusButtons(isForward) {
  visibleButtons(element("buttons", HTMLElement)).at(isForward ? 0 : -1)?.focus();
}

/** @type {(screen: import("../screen.js").Screen, send: Send) => void} */
export function listenToButtons(screen, send) {
  const [picker, menu] = [element("picker", HTMLInputElement), element("menu", HTMLButtonElement)];
  picker.onchange = () => {
    screen.focus();
    open(picker.files?.[0], send).then(() => (picker.value = ""));
  };
  const commands = {
    open: () => picker.click(),
    learn: () => send("learn"),
    practise: () => send("practise", Math.ceil(Math.random() * 9999)),
    games: () => send("chooseGame"),
    build: () => send("toggleEditMode"),
    edit: () => send("editText"),
    link: () => {
      expectLink();
      send("share");
    },
    licences: async () => showText("These are the licences of this page and of the software in it.", await unpackedText("notices")),
    progress: () => send("press", "Escape"),
  };
  for (const [id, act] of Object.entries(commands)) {
    element(id, HTMLButtonElement).onclick = () => {
      menu.ariaExpanded = "false";
      screen.focus();
      act();
    };
  }
  menu.onclick = () => (menu.ariaExpanded = `${menu.ariaExpanded !== "true"}`);
  element("screen", HTMLElement).addEventListener("pointerup", () => (menu.ariaExpanded = "false"));
  for (const [id, direction] of /** @type {const} */ ([["smaller", -1], ["larger", 1]])) {
    element(id, HTMLButtonElement).onclick = ({ detail: clicks }) => {
      if (!screen.changeTextSize(direction)) send("tell", `The letters cannot be made ${id} in this window.`, false);
      // After a mouse click, the focus returns to the screen. A keyboard user keeps the focus on the button, to be able
      // to press it again.
      if (clicks > 0) screen.focus();
    };
  }
  // While a button has the focus, keys that the button does not use go to the explorer. So a user who leaves the screen
  // with Tab by mistake can simply continue.
  addEventListener("keydown", (event) => {
    const isOnButton = event.target instanceof HTMLButtonElement && !event.target.closest("dialog");
    const isOwnKey = event.key === "Tab" || (isOnButton && ["Enter", " "].includes(event.key));
    if (!(isOnButton || event.target === document.body) || isOwnKey) return;
    screen.takeKey(event);
    if (event.defaultPrevented) screen.focus();
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    screen.focus();
    open(event.dataTransfer?.files[0], send);
  });
}
