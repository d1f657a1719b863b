// The page's main script. It starts the explorer, and connects it to the screen, the text pane, the buttons and the
// browser's history.
//
// The explorer is the Rust program, which runs on a web worker. The text pane is an editor for the game's text. A draft
// is a stored description of the screen, from which the screen can be restored.

import { element, showFailure, unpacked, unpackedText } from "./browser.js";
import { focusButtons, listenToButtons } from "./input/buttons.js";
import { Editor } from "./editor.js";
import { Explorer } from "./explorer.js";
import { History } from "./history.js";
import { Screen } from "./screen.js";
import { copyLink, expectLink, expectNoLink, offerFile } from "./sharing.js";
import { TouchBar } from "./input/touch-bar.js";
import { chooseLauncher } from "./worker/workers.js";

/** @typedef {import("./messages").Input} Input */

/**
 * How long the page waits for a changed game to be solved before it draws the game unsolved. Drawing both screens in
 * quick succession would flicker.
 */
const QUICK_SOLVE_MILLISECONDS = 40;
/** The inputs that are not commands of the user. They do not send the text pane's waiting text, or close that pane. */
const BACKGROUND_INPUTS = ["change", "resize", "theme", "tick", "tell"];

/** @type {Explorer} */
let explorer;
/** @type {Screen} */
let screen;
/** @type {import("./messages").Frame | undefined} */
let latestFrame;
/** @type {Input | undefined} The input that restores the screen after the latest restart of the worker. */
let recovery;
const timers = { autoplay: 0, heldFrame: 0 };
const entries = new History();
const editor = new Editor(send, () => screen.focus());
const touchBar = new TouchBar(send, () => screen.showKeyboard());

/**
 * Sends an input to the explorer. The key `L` makes a link, so the clipboard is prepared while that key is handled.
 * @param {Input} input
 */
function send(...input) {
  if (input[0] === "press" && (input[2] ?? input[1]) === "L" && latestFrame?.wants !== "text") expectLink();
  if (!BACKGROUND_INPUTS.includes(input[0])) prepareEditorFor(input);
  explorer.send(input);
}

/**
 * Sends any text that is still waiting in the text pane, so that the user's command applies to it. Then closes the pane
 * if it would hide the command's result. The pane's own download button leaves it open.
 * @param {Input} input
 */
function prepareEditorFor([method]) {
  editor.flush();
  if (method !== "downloaded") editor.uncoverScreen();
}

/** Opens what the browser's current history entry describes. */
function openCurrentEntry() {
  const input = entries.inputForEntry();
  prepareEditorFor(input);
  explorer.send(input);
}

/**
 * Draws a frame from the explorer, and schedules the next step of autoplay.
 * @param {import("./messages").Frame} frame
 */
function show(frame) {
  const draw = () => [screen, touchBar].forEach((part) => part.draw(frame));
  latestFrame = frame;
  Object.values(timers).forEach(clearTimeout);
  if (frame.hasWork) timers.heldFrame = window.setTimeout(draw, QUICK_SOLVE_MILLISECONDS);
  else draw();
  if (frame.pause !== null) timers.autoplay = window.setTimeout(() => send("tick"), frame.pause * 1000);
  element("no-draft", HTMLElement).hidden = entries.isDraftSafe || !frame.isUnsaved;
}

/**
 * Passes a message from the explorer to the part of the page that it is for.
 * @param {import("./messages").News} news
 */
function hear(news) {
  switch (news.kind) {
    case "frame":
      return show(news);
    case "location":
      return entries.keep(news);
    case "text":
      return editor.hold(news);
    case "no text":
      return editor.drop();
    case "mistakes":
      return editor.listMistakes(news.mistakes);
    case "edit":
      return editor.open();
    case "tab":
      return focusButtons(news.isForward);
    case "download":
      return offerFile(news.name, news.bytes);
    case "share":
      return void copyLink(news.fragment).then((report) => report && send("tell", report, true));
  }
}

/** Called when the explorer has handled all its inputs. */
function rests() {
  expectNoLink();
  editor.settle();
}

/**
 * Restores the screen after the worker was replaced while it handled `input`, and shows the message `why`.
 * @type {(why: string, input: Input) => void}
 */
function restarted(why, input) {
  // If the restoring itself failed or was cancelled, it is not tried again. The text pane opens instead, because it
  // still has the user's text.
  const draft = entries.inputForRestart();
  recovery = input === recovery ? undefined : draft;
  if (recovery) explorer.send(recovery);
  else editor.open();
  send("tell", why, false);
}

/**
 * Keeps the page above a phone's on-screen keyboard. On an iPhone, the keyboard covers the window instead of making it
 * smaller.
 */
function followKeyboard() {
  const viewport = window.visualViewport;
  viewport?.addEventListener("resize", () => {
    const isCovered = viewport.scale === 1 && viewport.height < innerHeight - 1;
    document.body.style.height = isCovered ? `${viewport.height}px` : "";
    if (isCovered) scrollTo(0, 0);
  });
}

async function start() {
  const faces = [
    new FontFace("Regret", await unpacked("regular")),
    new FontFace("Regret", await unpacked("bold"), { weight: "bold" }),
    new FontFace("RegretBraille", await unpacked("braille"), { weight: "1 999" }),
  ];
  for (const face of faces) document.fonts.add(await face.load());
  const [launcher, wasm] = await Promise.all([chooseLauncher(await unpackedText("relay"), await unpackedText("worker")), unpacked("wasm")]);
  explorer = new Explorer({ ...launcher, wasm }, { begins: (input) => entries.begin(input), hear, rests, restarted });
  // The current entry is opened before any other input. Otherwise the start screen would be drawn, and written into the
  // history, first.
  openCurrentEntry();
  element("screen", HTMLElement).replaceChildren();
  screen = new Screen(send);
  screen.focus();
  listenToButtons(screen, send);
  followKeyboard();
  addEventListener("popstate", openCurrentEntry);
  // Closing the tab deletes its drafts, so the browser must warn about unsaved changes.
  addEventListener("beforeunload", (event) => (latestFrame?.isUnsaved || editor.isAhead) && event.preventDefault());
  editor.recoverTyping();
}

start().catch(showFailure);
