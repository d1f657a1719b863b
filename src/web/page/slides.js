// Moves between the HTML slides that `regret explain --slides` writes. This script is embedded in the slides.

const slides = [...document.querySelectorAll("section")];
/**
 * @type {Record<string, number>} How many slides each key moves by. A clicker sends the page keys or the arrow keys.
 */
const moves = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  " ": 1,
  Enter: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Backspace: -1,
  Home: -Infinity,
  End: Infinity,
};
let current = 0;

/** @param {number} wanted The index of a slide. It may lie before the first or after the last. */
function show(wanted) {
  current = Math.max(0, Math.min(slides.length - 1, wanted));
  slides.forEach((slide, index) => slide.classList.toggle("current", index === current));
  try {
    history.replaceState(null, "", `#${current + 1}`);
  } catch {
    // Some browsers refuse rapid changes, as when a key is held down. The address matters only for a reload.
  }
}

function followAddress() {
  show((Number.parseInt(location.hash.slice(1), 10) || 1) - 1);
}

addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key.toLowerCase() === "f") {
    void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  } else if (Object.hasOwn(moves, event.key)) {
    event.preventDefault();
    show(current + moves[event.key]);
  }
});
addEventListener("click", (event) => {
  // A click that selects text must not change the slide.
  if (getSelection()?.isCollapsed !== false) show(current + (event.clientX < innerWidth / 4 ? -1 : 1));
});
addEventListener("hashchange", followAddress);
document.body.classList.add("presenting");
followAddress();
