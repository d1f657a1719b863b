// What the page and its worker say to each other.

import type { Session } from "regret-wasm";

type Method = Exclude<keyof Session, "free" | "show" | symbol>;

/** A call of one of the session's methods. */
export type Input = { [Name in Method]: [Name, ...Parameters<Session[Name]>] }[Method];

export type Order =
  | { kind: "start"; script: string; wasm: ArrayBuffer; notes: string }
  | { kind: "take"; input: Input }
  | { kind: "cancel" };

/** The work is wanted for as long as the address `lease` can be read. */
export type Relayed = Exclude<Order, { kind: "cancel" }> & { lease: string };

/** The text of the open game. It is an echo if it came from the text pane. */
export type OpenDocument = { name: string; text: string; bytes: Uint8Array<ArrayBuffer>; isUnsaved: boolean; isEcho: boolean };

export type News =
  | { kind: "frame"; ansi: string; pause: number | undefined; wantsText: boolean; hasWork: boolean }
  | { kind: "progress"; text: string; isCancelled: boolean }
  | { kind: "crash"; message: string | undefined }
  | { kind: "file"; name: string; text: string }
  | ({ kind: "document" } & OpenDocument)
  | { kind: "edit" }
  | { kind: "download"; name: string; bytes: Uint8Array<ArrayBuffer> }
  | { kind: "share"; fragment: string }
  | { kind: "notes"; text: string };
