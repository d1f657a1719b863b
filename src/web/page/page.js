// Starts the page, and joins the screen, the editor and the buttons to the explorer.

import { download, element, notes, unpacked } from "./browser.js";
import { Editor } from "./editor.js";
import { Explorer } from "./explorer.js";
import { Screen } from "./screen.js";

/** Reading YAML takes thirty times a file's size. */
const LARGEST_FILE_MEBIBYTES = 32;
/** A changed game that is solved within this time is not shown unsolved first, which would flicker. */
const QUICK_SOLVE_MILLISECONDS = 40;

/** @type {Explorer} */
let explorer;
/** @type {Screen} */
let screen;
let autoplay = 0;
let heldFrame = 0;
/** @type {import("./screen.js").Send} */
const send = (...input) => explorer.send(...input);
const editor = new Editor(send, () => screen.focus());
/** @type {import("./screen.js").Send} Sends an input that opens something in place of the open game. */
const leaveFor = (...input) => void (editor.mayLeave() && send(...input));

/** @param {string} fragment */
async function share(fragment) {
  history.replaceState(null, "", `#${fragment}`);
  try {
    await navigator.clipboard.writeText(location.href);
    send("tell", "The link to this step is copied.", true);
  } catch {
    send("tell", "The link to this step is in the address bar: copy it from there.", true);
  }
}

/** @param {import("./messages").News} news */
function hear(news) {
  switch (news.kind) {
    case "frame":
      clearTimeout(heldFrame);
      if (news.hasWork) heldFrame = window.setTimeout(() => screen.draw(news.ansi, news.wantsText), QUICK_SOLVE_MILLISECONDS);
      else screen.draw(news.ansi, news.wantsText);
      clearTimeout(autoplay);
      if (news.pause !== undefined) autoplay = window.setTimeout(() => send("tick"), news.pause * 1000);
      return;
    case "file":
      return editor.holdFile(news.name, news.text);
    case "document":
      return editor.holdDocument(news);
    case "edit":
      return editor.open();
    case "download":
      return download(news.name, news.bytes);
    case "share":
      return void share(news.fragment);
    case "notes":
      return notes.write(news.text);
  }
}

/** @param {string} why */
function restarted(why) {
  editor.orphan();
  editor.open();
  screen.measure();
  screen.followTheme();
  send("follow", "");
  send("tell", why, false);
}

/** @param {File | undefined} file */
async function open(file) {
  if (!file) return;
  screen.focus();
  if (file.size > LARGEST_FILE_MEBIBYTES * 2 ** 20) {
    return send("tell", `A page opens ${LARGEST_FILE_MEBIBYTES} MiB at most. The installed program takes more.`, false);
  }
  try {
    leaveFor("open", file.name, new Uint8Array(await file.arrayBuffer()));
  } catch {
    send("tell", "That cannot be read. Choose a file, and not a folder.", false);
  }
}

function listen() {
  const picker = element("picker", HTMLInputElement);
  picker.onchange = () => open(picker.files?.[0]).then(() => (picker.value = ""));
  const buttons = {
    open: () => picker.click(),
    learn: () => leaveFor("learn"),
    practise: () => leaveFor("follow", `practice=${Math.ceil(Math.random() * 9999)}`),
    games: () => send("press", "o"),
    build: () => send("press", "E"),
    edit: () => send("press", "e"),
    link: () => send("press", "L"),
    progress: () => send("press", "Escape"),
  };
  for (const [id, act] of Object.entries(buttons)) {
    element(id, HTMLButtonElement).onclick = () => {
      act();
      screen.focus();
    };
  }
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    open(event.dataTransfer?.files[0]);
  });
  addEventListener("hashchange", () => leaveFor("follow", location.hash.slice(1)));
}

async function start() {
  const faces = [
    new FontFace("Regret", await unpacked("regular")),
    new FontFace("Regret", await unpacked("bold"), { weight: "bold" }),
    new FontFace("RegretBraille", await unpacked("braille"), { weight: "1 999" }),
  ];
  for (const face of faces) document.fonts.add(await face.load());
  const [relay, script] = [await unpacked("relay"), await unpacked("worker")].map((bytes) => new TextDecoder().decode(bytes));
  explorer = new Explorer({ relay, script, wasm: await unpacked("wasm") }, { hear, restarted });
  element("screen", HTMLElement).replaceChildren();
  screen = new Screen(send);
  screen.measure();
  screen.focus();
  listen();
  send("follow", location.hash.slice(1));
}

start().catch((error) => {
  element("screen", HTMLElement).textContent = `This browser cannot run the explorer (${error}). Try a newer one.`;
});
