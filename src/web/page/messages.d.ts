// The types of the messages between the page and the web worker that runs the explorer.

import type { Session } from "regret-wasm";

type Method = Exclude<keyof Session, "free" | "show" | symbol>;

/** A call of one method of `Session` (see `../session.rs`): the method's name, followed by its arguments. */
export type Input = { [Name in Method]: [Name, ...Parameters<Session[Name]>] }[Method];
export type Send = (...input: Input) => void;

/** A message from the page to the worker. */
export type Order =
  | { kind: "probe" }
  | { kind: "start"; wasm: ArrayBuffer; canPoll: boolean; mayLoseDownloads: boolean; setup: Input[] }
  | { kind: "take"; input: Input; notes: string }
  | { kind: "cancel" };

/** An order with its lease, a `blob:` URL. The page cancels the work by revoking that URL. See `workers.js`. */
export type LeasedOrder = Exclude<Order, { kind: "cancel" }> & { lease: string };

/** The page's handle to a worker. */
export type Connection = { order(order: Order): void; end(): void };

/** A button for a touch screen, which presses `key`. Only the buttons for a question's options have `isTicked`. */
export type TouchButton = { key: string; sign: string; label: string; isTicked?: boolean };

/** The explorer's state that the page needs with each screen. */
export type FrameDetails = {
  /** While autoplay runs, the seconds until its next step. */
  pause: number | null;
  /** The kind of keyboard input that the explorer currently expects. */
  wants: "keys" | "text" | "number" | "filter";
  /** Whether a changed game is still to be solved. The page then sends `work` once no other input is waiting. */
  hasWork: boolean;
  isUnsaved: boolean;
  buttons: TouchButton[];
};
export type Frame = { ansi: string } & FrameDetails;

/**
 * The page's address after `#`, and the two parts of the draft that restores the screen after a reload. `texts` is
 * `undefined` if that part has not changed.
 */
export type Location = { address: string; texts: string | undefined; place: string; isNewEntry: boolean };

/** A file for the text pane, the page's editor. `isEcho` is true if the text came from that pane. */
export type Text = { name: string; text: string; bytes: Uint8Array<ArrayBuffer>; isEcho: boolean };

/** A mistake in the text pane's file. Lines and columns count from 1. */
export type Mistake = { line: number | null; column: number | null; text: string };

/** A message from the worker to the page. */
export type News =
  | { kind: "probed"; canPoll: boolean }
  | { kind: "failure"; message: string }
  | { kind: "crash"; message: string | undefined }
  | { kind: "progress"; text: string; isCancelled: boolean }
  | ({ kind: "frame" } & Frame)
  | ({ kind: "location" } & Location)
  | ({ kind: "text" } & Text)
  | { kind: "no text" }
  | { kind: "mistakes"; mistakes: Mistake[] }
  | { kind: "edit" }
  | { kind: "tab"; isForward: boolean }
  | { kind: "large file"; name: string; bytes: Uint8Array<ArrayBuffer> }
  | { kind: "download"; name: string; bytes: Uint8Array<ArrayBuffer> }
  | { kind: "share"; fragment: string }
  | { kind: "notes"; text: string };
