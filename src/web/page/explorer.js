// The page's end of the worker: it queues inputs, shows progress, and cancels or restarts the work.

import { MAY_LOSE_DOWNLOADS, element, showFailure } from "./browser.js";
import { lasting } from "./storage.js";

/** @typedef {import("./messages").Input} Input */
/** @typedef {import("./messages").News} News */

/**
 * @typedef {object} Listener
 * @property {(input: Input) => void} begins is called when the worker is given an input
 * @property {(news: News) => void} hear
 * @property {() => void} rests is called when no input is waiting
 * @property {(why: string, input: Input) => void} restarted is called when the worker was replaced while it had `input`
 */

const NOTES_KEY = "regret-explorer";
/** Work shorter than this shows no progress line. */
const PATIENCE_MILLISECONDS = 150;
/** Work that ignores Esc for this long is ended with its worker. A worker that cannot poll gets less time. */
const GRACE_MILLISECONDS = { polling: 1500, deaf: 200 };
const DROPPED_BY_CANCELLING = ["press", "click", "tap", "scroll", "tick"];

export class Explorer {
  /** @type {Input[]} The first is being worked on. */
  #queue = [];
  /** @type {News[]} What the worker has said about that input. It counts only once the input is finished. */
  #news = [];
  /** @type {Map<string, Input>} The latest size and theme, which a new worker starts with. */
  #setup = new Map();
  #progress = element("progress", HTMLElement);
  #timers = { patience: 0, grace: 0 };
  #worker;
  /** @type {import("./messages").Connection | undefined} It keeps the open game while a new worker reads a large file. */
  #previousWorker;
  #hasFailed = false;
  #code;
  #listener;

  /**
   * @param {{ launch: import("./workers.js").Launcher, canPoll: boolean, wasm: ArrayBuffer }} code
   * @param {Listener} listener
   */
  constructor(code, listener) {
    this.#code = code;
    this.#listener = listener;
    this.#worker = this.#start();
  }

  /** @param {Input} input */
  send(input) {
    if (this.#hasFailed) return;
    if (input[0] === "resize" || input[0] === "theme") this.#setup.set(input[0], input);
    const isEscape = (input[0] === "press" || input[0] === "tap") && input[1] === "Escape";
    if (isEscape && !this.#progress.hidden) {
      this.#cancel();
    } else if (this.#queue.push(input) === 1) {
      this.#next();
    } else if (this.#queue[0][0] === "work" && this.#queue.length === 2) {
      this.#worker.order({ kind: "cancel" });
      this.#showProgressSoon();
    }
  }

  #start() {
    const { launch, canPoll, wasm } = this.#code;
    const worker = launch((news) => this.#hear(news));
    worker.order({ kind: "start", wasm, canPoll, mayLoseDownloads: MAY_LOSE_DOWNLOADS, setup: [...this.#setup.values()] });
    return worker;
  }

  #next() {
    const [input] = this.#queue;
    Object.values(this.#timers).forEach(clearTimeout);
    this.#progress.hidden = true;
    document.body.ariaBusy = `${input !== undefined}`;
    if (!input) return this.#listener.rests();
    this.#listener.begins(input);
    // Another tab may have added to the notes since the last input.
    this.#worker.order({ kind: "take", input, notes: lasting.read(NOTES_KEY) ?? "" });
    // Solving a changed game needs no progress line as long as no key is waiting for it.
    if (input[0] !== "work") this.#showProgressSoon();
  }

  #showProgressSoon() {
    this.#progress.textContent = "Working · Esc cancels";
    this.#timers.patience = window.setTimeout(() => (this.#progress.hidden = false), PATIENCE_MILLISECONDS);
  }

  #cancel() {
    this.#queue = this.#queue.filter(([method], place) => place === 0 || !DROPPED_BY_CANCELLING.includes(method));
    if (this.#previousWorker) return this.#endWorker("Cancelled.");
    this.#worker.order({ kind: "cancel" });
    clearTimeout(this.#timers.grace);
    this.#timers.grace = window.setTimeout(() => this.#endWorker("Cancelled."), GRACE_MILLISECONDS[this.#code.canPoll ? "polling" : "deaf"]);
  }

  /** @param {string} why */
  #endWorker(why) {
    const [input, ...waiting] = this.#queue;
    this.#worker.end();
    this.#news = [];
    if (this.#previousWorker) {
      [this.#worker, this.#previousWorker] = [this.#previousWorker, undefined];
      this.#queue = [["tell", why, false], ...waiting];
      this.#next();
    } else {
      this.#worker = this.#start();
      this.#queue = [];
      this.#listener.restarted(why, input);
    }
  }

  /** @param {News} news */
  #hear(news) {
    if (news.kind === "progress") {
      this.#progress.textContent = news.isCancelled ? "Cancelling" : `Working: ${news.text} · Esc cancels`;
      if (news.isCancelled) clearTimeout(this.#timers.grace);
    } else if (news.kind === "failure" && !this.#previousWorker) {
      this.#hasFailed = true;
      Object.values(this.#timers).forEach(clearTimeout);
      showFailure(news.message);
    } else if (news.kind === "crash" || news.kind === "failure") {
      const tooLarge = "This game needs more memory than a page has. The installed program solves larger games.";
      this.#endWorker(news.message ? `The explorer failed and has restarted. This is a bug, so please report it: ${news.message}` : tooLarge);
    } else {
      this.#news.push(news);
      if (news.kind === "frame") this.#finishInput(news.hasWork);
    }
  }

  /** @param {boolean} hasWork */
  #finishInput(hasWork) {
    this.#previousWorker?.end();
    this.#previousWorker = undefined;
    for (const news of this.#news.splice(0)) {
      if (news.kind === "notes") {
        lasting.write(NOTES_KEY, news.text);
      } else if (news.kind === "large file") {
        [this.#previousWorker, this.#worker] = [this.#worker, this.#start()];
        this.#queue.splice(1, 0, ["openWithoutAsking", news.name, news.bytes]);
      } else {
        this.#listener.hear(news);
      }
    }
    this.#queue.shift();
    if (hasWork && this.#queue.length === 0) this.#queue.push(["work"]);
    this.#next();
  }
}
