// Keeps the browser's address and history in sync with the explorer's screen.
//
// Each game or lesson that is opened gets an entry in the history. The entry's state holds only an id. Under that id,
// the tab's storage holds the entry's draft: a text that describes the screen, including unsaved changes. The draft
// restores the screen after a reload, Back or Forward.

import { ofThisTab } from "./storage.js";

/** @typedef {import("./messages").Input} Input */

const PREFIX = "regret-explorer/draft/";
/**
 * The shortest time between two updates of the address. Safari refuses more than 100 updates in 30 seconds. The draft
 * is always stored at once.
 */
const MILLISECONDS_BETWEEN_ADDRESSES = 350;

const newId = () => Math.random().toString(36).slice(2);

/** @param {string} fragment */
export const addressOf = (fragment) => location.href.split("#")[0] + (fragment && `#${fragment}`);

export class History {
  /** The id of the history entry that the explorer's screen belongs to. */
  #id = "";
  /**
   * The entries that the browser has moved to but the explorer has not begun to open. Maps the input that opens each
   * entry to the entry's id.
   * @type {Map<Input, string>}
   */
  #ahead = new Map();
  /** The latest draft, and the id of the entry that it was stored under. */
  #draft = { id: "", texts: "", place: "" };
  #address = "";
  #timer = 0;
  /** Whether the latest draft will survive a reload. */
  isDraftSafe = true;

  /**
   * The storage key for the id of the current entry, if the page is inside a frame. The id must be stored because
   * reloading the outer page resets the frame's address and clears `history.state`.
   */
  #keyOfFrame = window === top ? undefined : `${PREFIX}frame/${location.href.slice(0, 500)}`;

  constructor() {
    const id = this.#keyOfFrame && ofThisTab.read(this.#keyOfFrame);
    if (id && !history.state?.id) history.replaceState({ id }, "");
  }

  /**
   * Returns the input that opens the browser's current entry: from its draft if there is one, or else from its address.
   */
  inputForEntry() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    const id = history.state?.id ?? newId();
    const parts = ["texts", "place"].map((part) => ofThisTab.read(`${PREFIX}${id}/${part}`));
    /** @type {Input} */
    const input = parts.includes(undefined) ? ["follow", location.hash.slice(1)] : ["restore", parts.filter(Boolean).join("&")];
    this.#ahead.set(input, id);
    return input;
  }

  /**
   * Returns the input that restores the latest screen in a new worker. Returns `undefined` if there has been no screen
   * yet.
   * @returns {Input | undefined}
   */
  inputForRestart() {
    this.#ahead.clear();
    // If the explorer was opening another entry, the restored screen must not overwrite that entry's draft.
    if (this.#draft.id && this.#id !== this.#draft.id) this.#push(this.#draft.id);
    return this.#draft.id ? ["restore", [this.#draft.texts, this.#draft.place].filter(Boolean).join("&")] : undefined;
  }

  /**
   * Called when the explorer starts to handle an input. If the input opens an entry, that entry becomes the current
   * one.
   * @param {Input} input
   */
  begin(input) {
    this.#id = this.#ahead.get(input) ?? this.#id;
    this.#ahead.delete(input);
  }

  /**
   * Stores the explorer's new draft and shows its new address, in a new history entry if the explorer asks for one.
   * @param {import("./messages").Location} location
   */
  keep({ address, texts, place, isNewEntry }) {
    if (isNewEntry && this.#timer) this.#showAddress();
    this.#address = address;
    if (isNewEntry) this.#push(newId());
    if (texts !== undefined || this.#draft.id !== this.#id) this.#storeTexts(texts ?? this.#draft.texts);
    this.#draft = { id: this.#id, texts: texts ?? this.#draft.texts, place };
    ofThisTab.write(`${PREFIX}${this.#id}/place`, place);
    if (this.#keyOfFrame) ofThisTab.write(this.#keyOfFrame, this.#id);
    if (!this.#timer || history.state?.id !== this.#id) this.#showAddressAndWait();
  }

  /**
   * Stores the large part of the draft, which holds the files. If the storage is full, first moves out the stored files
   * that have no unsaved changes.
   * @param {string} texts
   */
  #storeTexts(texts) {
    const store = () => ofThisTab.write(`${PREFIX}${this.#id}/texts`, texts);
    if ((this.isDraftSafe = store())) return;
    ofThisTab.makeRoom((key, text) => key.startsWith(PREFIX) && text.includes("&data=") && !text.includes("&unsaved="));
    this.isDraftSafe = store();
  }

  /** @param {string} id */
  #push(id) {
    this.#id = id;
    this.#change("pushState");
  }

  #showAddress() {
    this.#change("replaceState");
  }

  /** Updates the address, and delays any further update by `MILLISECONDS_BETWEEN_ADDRESSES`. */
  #showAddressAndWait() {
    const shown = this.#address;
    this.#showAddress();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      this.#timer = 0;
      if (this.#address !== shown) this.#showAddressAndWait();
    }, MILLISECONDS_BETWEEN_ADDRESSES);
  }

  /** @param {"pushState" | "replaceState"} method */
  #change(method) {
    // The browser has already moved to another entry, which must not get this address.
    if (this.#ahead.size > 0) return;
    try {
      history[method]({ id: this.#id }, "", addressOf(this.#address));
    } catch {
      // Some frames are not allowed to change their address. Making links works without it.
    }
  }
}
