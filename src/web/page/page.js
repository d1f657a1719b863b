// Starts the page, and joins the screen, the text pane, the buttons and the history to the explorer.

import { element, showFailure, unpacked, unpackedText } from "./browser.js";
import { focusButtons, listenToButtons } from "./buttons.js";
import { Editor } from "./editor.js";
import { Explorer } from "./explorer.js";
import { History } from "./history.js";
import { Screen } from "./screen.js";
import { copyLink, expectLink, expectNoLink, offerFile } from "./sharing.js";
import { TouchBar } from "./touch-bar.js";
import { chooseLauncher } from "./workers.js";

/** @typedef {import("./messages").Input} Input */

/** A changed game that is solved within this time is not shown unsolved first, which would flicker. */
const QUICK_SOLVE_MILLISECONDS = 40;
/** These do not come from the user, so they need not wait for what she is typing. */
const BACKGROUND_INPUTS = ["change", "resize", "theme", "tick", "tell"];

/** @type {Explorer} */
let explorer;
/** @type {Screen} */
let screen;
/** @type {import("./messages").Frame | undefined} */
let latestFrame;
/** @type {Input | undefined} The input that brings the screen back after the latest restart. */
let recovery;
const timers = { autoplay: 0, heldFrame: 0 };
const entries = new History();
const editor = new Editor(send, () => screen.focus());
const touchBar = new TouchBar(send, () => screen.showKeyboard());

/** @param {Input} input */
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

function openCurrentEntry() {
  const input = entries.inputForEntry();
  prepareEditorFor(input);
  explorer.send(input);
}

/** @param {import("./messages").Frame} frame */
function show(frame) {
  const draw = () => [screen, touchBar].forEach((part) => part.draw(frame));
  latestFrame = frame;
  Object.values(timers).forEach(clearTimeout);
  if (frame.hasWork) timers.heldFrame = window.setTimeout(draw, QUICK_SOLVE_MILLISECONDS);
  else draw();
  if (frame.pause !== null) timers.autoplay = window.setTimeout(() => send("tick"), frame.pause * 1000);
  element("no-draft", HTMLElement).hidden = entries.isDraftSafe || !frame.isUnsaved;
}

/** @param {import("./messages").News} news */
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

function rests() {
  expectNoLink();
  editor.settle();
}

/** @type {(why: string, input: Input) => void} */
function restarted(why, input) {
  // If bringing the screen back has failed or was cancelled too, the text pane still has the text.
  const draft = entries.inputForRestart();
  recovery = input === recovery ? undefined : draft;
  if (recovery) explorer.send(recovery);
  else editor.open();
  send("tell", why, false);
}

/** Keeps the page above a phone's keyboard, which on an iPhone covers the window and does not make it smaller. */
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
  // This comes first, so that the start page is not drawn, or written into the history, before it.
  openCurrentEntry();
  element("screen", HTMLElement).replaceChildren();
  screen = new Screen(send);
  screen.focus();
  listenToButtons(screen, send);
  followKeyboard();
  addEventListener("popstate", openCurrentEntry);
  // Closing the tab takes its drafts with it.
  addEventListener("beforeunload", (event) => (latestFrame?.isUnsaved || editor.isAhead) && event.preventDefault());
  editor.recoverTyping();
}

start().catch(showFailure);
