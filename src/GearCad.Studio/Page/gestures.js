// Dragging, pinching, the wheel and their keys, for the flat pictures and the solid alike.

import { clamp } from "./numbers.js";

/**
 * @typedef {object} Gestures Distances are in CSS pixels, and places are from the middle of the
 * element.
 * @property {(dx: number, dy: number, other: boolean) => void} drag `other` is true with Shift, a
 * second finger or another button.
 * @property {(factor: number, x: number, y: number) => void} zoom
 * @property {() => void} reset
 */

/** What one key does: a drag in pixels, or a factor on the zoom. */
const KEY_STEP = 40;
const KEY_ZOOM = 1.4;

/** For a wheel that counts in lines. */
const PIXELS_PER_LINE = 30;

/**
 * The logarithm of the zoom per pixel of a wheel, of a pinch (which comes as a wheel with Ctrl),
 * and at most.
 */
const WHEEL_RATE = 0.002;
const PINCH_RATE = 0.01;
const MOST_PER_EVENT = 0.5;

/**
 * @param {HTMLElement} element
 * @param {Gestures} gestures
 * @param {boolean} takesWheel False where the wheel scrolls the page unless Ctrl is held.
 */
export function listen(element, gestures, takesWheel) {
  /** @type {Map<number, PointerEvent>} */
  const down = new Map();
  /** @param {number} factor @param {number} x @param {number} y */
  function zoomAt(factor, x, y) {
    const box = element.getBoundingClientRect();
    gestures.zoom(factor, x - box.x - box.width / 2, y - box.y - box.height / 2);
  }

  element.tabIndex = 0;
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  element.addEventListener("dblclick", gestures.reset);
  element.addEventListener("lostpointercapture", (event) => down.delete(event.pointerId));
  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    down.set(event.pointerId, event);
  });
  element.addEventListener("pointermove", (event) => {
    const last = down.get(event.pointerId);
    const other = [...down.values()].find((one) => one !== last);
    if (!last) {
      return;
    }
    down.set(event.pointerId, event);
    gestures.drag(
      (event.x - last.x) / down.size,
      (event.y - last.y) / down.size,
      event.shiftKey || event.buttons > 1 || other !== undefined,
    );
    if (other) {
      const spread =
        (Math.hypot(event.x - other.x, event.y - other.y) + 1) /
        (Math.hypot(last.x - other.x, last.y - other.y) + 1);
      zoomAt(spread, (event.x + other.x) / 2, (event.y + other.y) / 2);
    }
  });
  element.addEventListener(
    "wheel",
    (event) => {
      if (takesWheel || event.ctrlKey) {
        event.preventDefault();
        const pixels =
          event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
        const change = pixels * (event.ctrlKey ? PINCH_RATE : WHEEL_RATE);
        zoomAt(Math.exp(-clamp(change, -MOST_PER_EVENT, MOST_PER_EVENT)), event.x, event.y);
      }
    },
    { passive: false },
  );
  element.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[
      event.key
    ];
    const factor = { "+": KEY_ZOOM, "=": KEY_ZOOM, "-": 1 / KEY_ZOOM }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(move || factor || event.key === "0")) {
      return;
    }
    event.preventDefault();
    if (move) {
      gestures.drag(KEY_STEP * move[0], KEY_STEP * move[1], event.shiftKey);
    } else if (factor) {
      gestures.zoom(factor, 0, 0);
    } else {
      gestures.reset();
    }
  });
}

/**
 * Gives a canvas one pixel for each of the screen's, and returns its size in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
export function fitCanvas(canvas) {
  const width = canvas.clientWidth;
  const height = canvas.clientHeight;
  const across = Math.round(width * devicePixelRatio);
  const down = Math.round(height * devicePixelRatio);
  if (canvas.width !== across || canvas.height !== down) {
    [canvas.width, canvas.height] = [across, down];
  }
  return { width, height };
}
