// The page's end of the worker: it queues inputs, shows progress, and cancels or restarts the work.

import { element, notes } from "./browser.js";

/** @typedef {import("./messages").Input} Input */
/** @typedef {import("./messages").News} News */

/** Work shorter than this shows no progress line. */
const PATIENCE_MILLISECONDS = 150;
/** The parsers cannot be interrupted, so work that ignores Esc for this long is ended with its worker. */
const GRACE_MILLISECONDS = 1500;
const DROPPED_BY_CANCELLING = ["press", "click", "scroll", "tick"];

export class Explorer {
  /** @type {Input[]} The first is being worked on. */
  #queue = [];
  #progress = element("progress", HTMLElement);
  #timers = { patience: 0, grace: 0 };
  #worker;
  #start;
  #listener;

  /**
   * @param {{ relay: string, script: string, wasm: ArrayBuffer }} code
   * @param {{ hear(news: News): void, restarted(why: string): void }} listener
   */
  constructor({ relay, script, wasm }, listener) {
    const address = `data:text/javascript,${encodeURIComponent(relay)}`;
    this.#listener = listener;
    this.#start = () => {
      const worker = new Worker(address);
      worker.onmessage = ({ data }) => this.#hear(data);
      worker.postMessage({ kind: "start", script, wasm, notes: notes.read() });
      return worker;
    };
    this.#worker = this.#start();
  }

  /** @param {Input} input */
  send(...input) {
    const isEscape = input[0] === "press" && input[1] === "Escape";
    if (isEscape && !this.#progress.hidden) {
      this.#cancel();
    } else if (this.#queue.push(input) === 1) {
      this.#next();
    } else if (this.#queue[0][0] === "work") {
      this.#worker.postMessage({ kind: "cancel" });
    }
  }

  #next() {
    const [input] = this.#queue;
    Object.values(this.#timers).forEach(clearTimeout);
    this.#progress.hidden = true;
    document.body.ariaBusy = `${input !== undefined}`;
    if (!input) return;
    this.#worker.postMessage({ kind: "take", input });
    // Solving a changed game keeps no key waiting, so it needs no progress line.
    if (input[0] === "work") return;
    this.#progress.textContent = "Working · Esc cancels";
    this.#timers.patience = window.setTimeout(() => (this.#progress.hidden = false), PATIENCE_MILLISECONDS);
  }

  #cancel() {
    this.#worker.postMessage({ kind: "cancel" });
    this.#queue = this.#queue.filter(([method], place) => place === 0 || !DROPPED_BY_CANCELLING.includes(method));
    clearTimeout(this.#timers.grace);
    this.#timers.grace = window.setTimeout(() => this.#restart("Cancelled."), GRACE_MILLISECONDS);
  }

  /** @param {string} why */
  #restart(why) {
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = this.#start();
    this.#queue = [];
    this.#listener.restarted(why);
  }

  /** @param {News} news */
  #hear(news) {
    if (news.kind === "progress") {
      this.#progress.textContent = news.isCancelled ? "Cancelling" : `Working: ${news.text} · Esc cancels`;
      if (news.isCancelled) clearTimeout(this.#timers.grace);
    } else if (news.kind === "crash") {
      const tooLarge = "This game needs more memory than a page has. The installed program takes larger ones.";
      this.#restart(news.message ? `The explorer failed, which is a bug: ${news.message}` : tooLarge);
    } else {
      this.#listener.hear(news);
    }
    if (news.kind === "frame") {
      this.#queue.shift();
      if (news.hasWork && this.#queue.length === 0) this.#queue.push(["work"]);
      this.#next();
    }
  }
}
