// The browser's storage.

/** Texts in the browser's storage. Where that is forbidden or full, they last only as long as the page. */
class Store {
  /** @type {Map<string, string>} The texts that the browser would not take. */
  #refused = new Map();
  /** @type {Storage | undefined} */
  #storage;

  /** @param {"localStorage" | "sessionStorage"} kind */
  constructor(kind) {
    try {
      this.#storage = window[kind];
    } catch {
      // A sandboxed frame may not even look at the storage.
    }
  }

  /** @param {string} key */
  read(key) {
    return this.#refused.get(key) ?? this.#storage?.getItem(key) ?? undefined;
  }

  /** @type {(key: string, text: string) => boolean} Returns whether the text will outlast a reload. */
  write(key, text) {
    this.#refused.delete(key);
    try {
      this.#storage?.setItem(key, text);
      if (this.#storage) return true;
    } catch {
      // The storage is full. An older text must not come back after a reload.
      this.remove(key);
    }
    this.#refused.set(key, text);
    return false;
  }

  /** @param {string} key */
  remove(key) {
    this.#refused.delete(key);
    this.#storage?.removeItem(key);
  }

  /**
   * Frees the browser's storage of some texts, which then last only as long as the page.
   * @param {(key: string, text: string) => boolean} isSpare
   */
  makeRoom(isSpare) {
    for (const [key, text] of Object.entries(this.#storage ?? {}).filter(([key, text]) => isSpare(key, text))) {
      this.remove(key);
      this.#refused.set(key, text);
    }
  }
}

/** What all tabs share, and what stays after they are closed: the progress in lessons, and the size of the text. */
export const lasting = new Store("localStorage");
/** What belongs to this tab, and outlasts a reload. */
export const ofThisTab = new Store("sessionStorage");
