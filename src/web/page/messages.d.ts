// What the page and its worker say to each other.

import type { Session } from "regret-wasm";

type Method = Exclude<keyof Session, "free" | "show" | symbol>;

/** A call of one of the session's methods. */
export type Input = { [Name in Method]: [Name, ...Parameters<Session[Name]>] }[Method];
export type Send = (...input: Input) => void;

export type Order =
  | { kind: "probe" }
  | { kind: "start"; wasm: ArrayBuffer; canPoll: boolean; mayLoseDownloads: boolean; setup: Input[] }
  | { kind: "take"; input: Input; notes: string }
  | { kind: "cancel" };

/** The work is wanted for as long as the address `lease` can be read. */
export type LeasedOrder = Exclude<Order, { kind: "cancel" }> & { lease: string };

/** The page's end of a worker. */
export type Connection = { order(order: Order): void; end(): void };

/** A button for a touch screen, which presses `key`. Only the options of a question have `isTicked`. */
export type TouchButton = { key: string; sign: string; label: string; isTicked?: boolean };

export type FrameDetails = {
  /** While autoplay runs, the seconds until its next step. */
  pause: number | null;
  /** What the keyboard is for at the moment. */
  wants: "keys" | "text" | "number" | "filter";
  /** Whether a changed game is still to be solved. The page then sends `work` once no other input is waiting. */
  hasWork: boolean;
  isUnsaved: boolean;
  buttons: TouchButton[];
};
export type Frame = { ansi: string } & FrameDetails;

/** The page's address after `#`, and the two parts of the draft. `texts` is left out if it has not changed. */
export type Location = { address: string; texts: string | undefined; place: string; isNewEntry: boolean };

/** The file for the text pane. It is an echo if it came from that pane. */
export type Text = { name: string; text: string; bytes: Uint8Array<ArrayBuffer>; isEcho: boolean };

/** Lines and columns are counted from 1. */
export type Mistake = { line: number | null; column: number | null; text: string };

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
