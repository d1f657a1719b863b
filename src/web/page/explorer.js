// The page's handle to the explorer, which is the Rust program that runs on a web worker.
//
// This class sends the worker one input at a time and queues the others. It also shows progress, cancels long work, and
// restarts a worker that has crashed or does not stop. `workers.js` explains how a worker polls for cancellation.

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

/** The storage key of the notes, which hold the user's progress in the lessons. */
const NOTES_KEY = "regret-explorer";
/** How long an input must take before the progress line appears. */
const PATIENCE_MILLISECONDS = 150;
/**
 * How long the worker has to react to Esc before it is terminated. A worker that cannot poll for cancellation (`deaf`)
 * gets less time.
 */
const GRACE_MILLISECONDS = { polling: 1500, deaf: 200 };
/** The queued inputs that are dropped when the user cancels. */
const DROPPED_BY_CANCELLING = ["press", "click", "tap", "scroll", "tick"];

export class Explorer {
  /** @type {Input[]} The inputs that are not finished. The worker is handling the first one. */
  #queue = [];
  /**
   * @type {News[]} The worker's messages about the current input. They take effect only when that input is finished.
   */
  #news = [];
  /** @type {Map<string, Input>} The latest `resize` and `theme` inputs, which a new worker needs first. */
  #setup = new Map();
  #progress = element("progress", HTMLElement);
  #timers = { patience: 0, grace: 0 };
  #worker;
  /**
   * @type {import("./messages").Connection | undefined} The worker that keeps the open game while a new one reads a large file.
   */
  #previousWorker;
  #hasFailed = false;
  #code;
  #listener;

  /**
   * @param {{ launch: import("./worker/workers.js").Launcher, canPoll: boolean, wasm: ArrayBuffer }} code
   * @param {Listener} listener
   */
  constructor(code, listener) {
    this.#code = code;
    this.#listener = listener;
    this.#worker = this.#start();
  }

  /**
   * Queues an input. During long work, Esc cancels the work instead. Any input cancels solving in the background.
   * @param {Input} input
   */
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

  /** Gives the worker the first input of the queue, if there is one. */
  #next() {
    const [input] = this.#queue;
    Object.values(this.#timers).forEach(clearTimeout);
    this.#progress.hidden = true;
    document.body.ariaBusy = `${input !== undefined}`;
    if (!input) return this.#listener.rests();
    this.#listener.begins(input);
    // The notes are sent with every input, because another tab may have changed them.
    this.#worker.order({ kind: "take", input, notes: lasting.read(NOTES_KEY) ?? "" });
    // Solving in the background needs no progress line, as long as no other input is waiting for it.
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

  /**
   * Terminates the worker. Returns to the previous worker if there is one, and otherwise starts a new worker.
   * @param {string} why The message for the user.
   */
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

  /**
   * Handles a message from the worker. A `frame` message means that the current input is finished.
   * @param {News} news
   */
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

  /**
   * Applies the worker's messages about the finished input, and starts the next input.
   * @param {boolean} hasWork Whether a changed game still has to be solved.
   */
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
