// Converts the browser's key events to the key names that the explorer knows (see `../controls.rs`). The browser's own
// shortcuts are not passed on.

const NAMED_KEYS = /^(Arrow\w+|Home|End|PageUp|PageDown|Tab|Enter|Escape|Backspace)$/;
const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/**
 * Returns whether a character was typed with AltGr, or with Option on an Apple keyboard. Such a key is text, not a
 * shortcut.
 * @param {KeyboardEvent} event
 */
function isTypedWithAlt(event) {
  if (event.getModifierState("AltGraph")) return true;
  // Windows also reports AltGr as Ctrl and Alt together. Except on Apple devices, Alt alone with a letter of any
  // alphabet opens a menu.
  const isShortcutCharacter = event.ctrlKey || IS_APPLE ? /[a-z0-9 ]/i : /[\p{L}\p{N} ]/u;
  return event.altKey && !isShortcutCharacter.test(event.key);
}

/**
 * Returns the letter that the pressed key has on a US keyboard, if the key typed a letter of a non-Latin alphabet.
 * @param {KeyboardEvent} event
 */
function latinLetter({ key, code, shiftKey }) {
  if (!/^Key[A-Z]$/.test(code) || !/^(?!\p{Script=Latin})\p{L}$/u.test(key)) return undefined;
  return shiftKey || key !== key.toLowerCase() ? code[3] : code[3].toLowerCase();
}

/**
 * Returns the explorer's name for a key, and the key's Latin letter if it typed a non-Latin one. Returns `undefined`
 * for a key that is left to the browser.
 * @param {KeyboardEvent} event
 * @returns {[name: string, latin: string | undefined] | undefined}
 */
export function keyOf(event) {
  const [isCharacter, latin] = [[...event.key].length === 1, latinLetter(event)];
  if (event.metaKey) return undefined;
  if (event.ctrlKey && !event.altKey && (latin ?? event.key) === "u") return ["ClearLine", undefined];
  if ((event.ctrlKey || event.altKey) && !(isCharacter && isTypedWithAlt(event))) return undefined;
  if (event.key === "Tab" && event.shiftKey) return ["BackTab", undefined];
  return isCharacter || NAMED_KEYS.test(event.key) ? [event.key, latin] : undefined;
}
