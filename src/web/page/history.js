// The address and the browser's history, which follow the screen.
//
// Each game or lesson that is opened gets an entry in the history. An entry's state holds only an id. Under that id the
// tab's storage holds the entry's draft, which brings the screen back after a reload, Back or Forward.

import { ofThisTab } from "./storage.js";

/** @typedef {import("./messages").Input} Input */

const PREFIX = "regret-explorer/draft/";
/** Safari refuses more than 100 changes of the address in 30 seconds. The draft is not held back like this. */
const MILLISECONDS_BETWEEN_ADDRESSES = 350;

const newId = () => Math.random().toString(36).slice(2);

/** @param {string} fragment */
export const addressOf = (fragment) => location.href.split("#")[0] + (fragment && `#${fragment}`);

export class History {
  /** The entry that the explorer's locations belong to. */
  #id = "";
  /** @type {Map<Input, string>} The entries that the browser has gone to and the explorer has not, by the input that opens each. */
  #ahead = new Map();
  /** The latest draft, and the entry that it was stored under. */
  #draft = { id: "", texts: "", place: "" };
  #address = "";
  #timer = 0;
  /** Whether the latest draft will outlast a reload. */
  isDraftSafe = true;

  /**
   * The storage key under which a page in a frame keeps the id of its current entry. It needs one because reloading the
   * outer page sends the frame back to its first address and clears `history.state`.
   */
  #keyOfFrame = window === top ? undefined : `${PREFIX}frame/${location.href.slice(0, 500)}`;

  constructor() {
    const id = this.#keyOfFrame && ofThisTab.read(this.#keyOfFrame);
    if (id && !history.state?.id) history.replaceState({ id }, "");
  }

  /** Returns the input that opens the browser's current entry. */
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
   * Returns the input that brings the latest screen back in a new worker, if there was a screen.
   * @returns {Input | undefined}
   */
  inputForRestart() {
    this.#ahead.clear();
    // If the explorer was on its way to another entry, that entry must keep its own draft.
    if (this.#draft.id && this.#id !== this.#draft.id) this.#push(this.#draft.id);
    return this.#draft.id ? ["restore", [this.#draft.texts, this.#draft.place].filter(Boolean).join("&")] : undefined;
  }

  /** @param {Input} input which the explorer now begins with */
  begin(input) {
    this.#id = this.#ahead.get(input) ?? this.#id;
    this.#ahead.delete(input);
  }

  /** @param {import("./messages").Location} location */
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

  /** @param {string} texts */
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
    // The browser is already at another entry, which is not the one that this address belongs to.
    if (this.#ahead.size > 0) return;
    try {
      history[method]({ id: this.#id }, "", addressOf(this.#address));
    } catch {
      // Some frames may not change their address. Links do not depend on it.
    }
  }
}
