// Pictures that the server draws: figures, and the workshop drawing to pan and zoom.

import { html } from "./dom.js";
import { listen } from "./gestures.js";
import { clamp } from "./numbers.js";

/** @param {Picture} picture */
export function imageCard({ title, svg }) {
  const image = html("img", { alt: title, src: `data:image/svg+xml;base64,${svg}` });
  return html("figure", { class: "card image" }, html("figcaption", {}, title), image);
}

export class Sheet {
  #image = html("img", {
    alt: "The workshop drawing. Arrow keys pan, plus and minus zoom, and 0 resets.",
    draggable: "false",
  });
  #element = html("div", { class: "sheet" }, this.#image);

  constructor() {
    let place = { x: 0, y: 0, zoom: 1 };
    /** @param {number} x @param {number} y @param {number} zoom */
    const move = (x, y, zoom) => {
      place = { x, y, zoom };
      this.#image.style.transform = `translate(${x}px, ${y}px) scale(${zoom})`;
    };
    listen(
      this.#element,
      {
        drag: (dx, dy) => move(place.x + dx, place.y + dy, place.zoom),
        zoom: (factor, x, y) => {
          const change = clamp(place.zoom * factor, 0.5, 12) / place.zoom;
          move(x + (place.x - x) * change, y + (place.y - y) * change, place.zoom * change);
        },
        reset: () => move(0, 0, 1),
      },
      true,
    );
  }

  /** @param {string} svg In Base64. */
  show(svg) {
    this.#image.src = `data:image/svg+xml;base64,${svg}`;
    return this.#element;
  }
}
