// Turns mouse and touch events on the explorer's screen into click and scroll inputs.

/** @typedef {import("../messages").Send} Send */
/** @typedef {{ x: number, y: number }} Point */

/** How far the mouse wheel must scroll for one scroll input. */
const PIXELS_A_SCROLL = 40;
/** How far a finger must move for one scroll input. The vertical distance is about the height of one row. */
const PIXELS_A_SWIPE_STEP = { down: 20, across: 60 };
/** A press that moves further than this does not count as a click. */
const SLIP_PIXELS = 8;
const DOUBLE_TAP = { milliseconds: 450, pixels: 30 };

/** @type {(first: Point, second: Point) => number} */
const distance = (first, second) => Math.hypot(first.x - second.x, first.y - second.y);

let latestTap = { x: 0, y: 0, timeStamp: -Infinity };

/**
 * Records a tap or a click, and returns whether it is the second half of a double tap.
 * @param {MouseEvent} event
 */
export function isRepeatedTap({ x, y, timeStamp }) {
  const isRepeat = timeStamp - latestTap.timeStamp < DOUBLE_TAP.milliseconds && distance({ x, y }, latestTap) < DOUBLE_TAP.pixels;
  // A third tap counts as a new first tap. Otherwise, steady fast tapping would be ignored forever.
  latestTap = { x, y, timeStamp: isRepeat ? -Infinity : timeStamp };
  return isRepeat;
}

/**
 * @param {HTMLElement} screen
 * @param {(point: Point) => [column: number, row: number]} cellAt
 * @param {Send} send
 */
export function listenToPointer(screen, cellAt, send) {
  /** @type {{ start: Point, scrolledTo: Point, hasMoved: boolean } | undefined} */
  let press;
  screen.addEventListener("pointerdown", ({ x, y, button, isPrimary, pointerId, pointerType }) => {
    // A second finger means that the user is zooming.
    press = button === 0 && isPrimary ? { start: { x, y }, scrolledTo: { x, y }, hasMoved: false } : undefined;
    // Each redraw replaces the row element under the finger. Without the capture, the rest of the swipe's events would
    // be lost with that element.
    if (pointerType !== "mouse") screen.setPointerCapture(pointerId);
  });
  screen.addEventListener("pointermove", (event) => {
    if (!press) return;
    press.hasMoved ||= distance(event, press.start) > SLIP_PIXELS;
    // Dragging with the mouse selects text, so it does not scroll.
    if (event.pointerType === "mouse") return;
    const isAcross = Math.abs(event.x - press.start.x) > Math.abs(event.y - press.start.y);
    const [axis, step] = isAcross ? /** @type {const} */ (["x", PIXELS_A_SWIPE_STEP.across]) : /** @type {const} */ (["y", PIXELS_A_SWIPE_STEP.down]);
    while (Math.abs(press.scrolledTo[axis] - event[axis]) >= step) {
      const isOnward = event[axis] < press.scrolledTo[axis];
      press.scrolledTo[axis] += isOnward ? -step : step;
      send("scroll", ...cellAt(press.start), (isAcross ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"])[Number(isOnward)]);
    }
  });
  screen.addEventListener("pointerup", (event) => {
    if (press && !press.hasMoved && distance(event, press.start) <= SLIP_PIXELS) send("click", ...cellAt(event), isRepeatedTap(event));
    press = undefined;
  });
  let scrolled = 0;
  const scroll = (/** @type {WheelEvent} */ event) => {
    event.stopPropagation();
    scrolled += event.ctrlKey ? 0 : event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_A_SCROLL);
    if (Math.abs(scrolled) < PIXELS_A_SCROLL) return;
    send("scroll", ...cellAt(event), scrolled > 0 ? "ArrowDown" : "ArrowUp");
    scrolled = 0;
  };
  screen.addEventListener("wheel", scroll, { capture: true, passive: true });
}
