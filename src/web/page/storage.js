// Wraps the browser's `localStorage` and `sessionStorage`, so that the page also works where they are forbidden or
// full.

/**
 * A store of texts by key. A text that the browser cannot store is kept in memory, until the page is closed or
 * reloaded.
 */
class Store {
  /** @type {Map<string, string>} The texts that are kept in memory instead of in the browser's storage. */
  #refused = new Map();
  /** @type {Storage | undefined} */
  #storage;

  /** @param {"localStorage" | "sessionStorage"} kind */
  constructor(kind) {
    try {
      this.#storage = window[kind];
    } catch {
      // In a sandboxed frame, even reading this property throws.
    }
  }

  /** @param {string} key */
  read(key) {
    return this.#refused.get(key) ?? this.#storage?.getItem(key) ?? undefined;
  }

  /**
   * Stores a text. Returns whether the text will survive a reload.
   * @type {(key: string, text: string) => boolean}
   */
  write(key, text) {
    this.#refused.delete(key);
    try {
      this.#storage?.setItem(key, text);
      if (this.#storage) return true;
    } catch {
      // The storage is full. The old value is removed, so that it does not reappear after a reload.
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
   * Frees space by moving the texts that `isSpare` selects from the browser's storage into memory.
   * @param {(key: string, text: string) => boolean} isSpare
   */
  makeRoom(isSpare) {
    for (const [key, text] of Object.entries(this.#storage ?? {}).filter(([key, text]) => isSpare(key, text))) {
      this.remove(key);
      this.#refused.set(key, text);
    }
  }
}

/**
 * The store that all tabs share, and that stays after they are closed. It holds the progress in lessons and the font
 * size.
 */
export const lasting = new Store("localStorage");
/** The store of this tab alone, which survives a reload. */
export const ofThisTab = new Store("sessionStorage");
