// A flat picture to pan and zoom.

import { html } from "./dom.js";
import { fitCanvas, listen } from "./gestures.js";
import { clamp } from "./numbers.js";
import { Painter, paintScale, STYLES } from "./painter.js";
import { Pen } from "./pen.js";

/** @typedef {"whole" | "detail"} Framing */

/**
 * The size of the whole picture at the least zoom, and of the detail at the greatest, in canvases.
 */
const FARTHEST = 0.25;
const NEAREST = 100;

/** The share of the canvas that the whole picture fills. */
const FILLED = 0.88;

/** @param {Scene["legend"][number]} key */
function legendKey({ style, label }) {
  const { fill, line, dash } = STYLES[style];
  const stroke = dash ? "dashed" : "";
  const swatch = html("i", { class: fill ? "area" : stroke });
  Object.assign(swatch.style, {
    color: `var(--${line ?? fill})`,
    background: fill ? `var(--${fill})` : "",
  });
  return html("li", {}, swatch, label);
}

/**
 * The pixels per mm at which a box just fits.
 * @param {Box} box
 * @param {number} width
 * @param {number} height
 */
function scaleFor([left, bottom, right, top], width, height) {
  return Math.min(width / (right - left), height / (top - bottom));
}

/**
 * Paints a scene on a canvas.
 * @param {HTMLCanvasElement} canvas
 * @param {Painter} painter
 * @param {(width: number, height: number) => Pen} penFor
 * @param {number} time
 * @param {boolean} withScale
 */
function paint(canvas, painter, penFor, time, withScale) {
  const { width, height } = fitCanvas(canvas);
  const context = canvas.getContext("2d");
  if (context && width > 0 && height > 0) {
    const pen = penFor(width, height);
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, width, height);
    painter.paint(context, pen, time);
    if (withScale) {
      paintScale(context, pen);
    }
  }
}

/** @param {HTMLCanvasElement} canvas @param {Scene} scene */
export function paintThumbnail(canvas, scene) {
  const [left, bottom, right, top] = scene.whole;
  /** @param {number} width @param {number} height */
  const penFor = (width, height) =>
    new Pen(
      width,
      height,
      [0, -(left + right) / 2, -(bottom + top) / 2],
      FILLED * scaleFor(scene.whole, width, height),
    );
  paint(canvas, new Painter(scene), penFor, 0, false);
}

export class Viewer {
  #canvas = html("canvas", { role: "img" });
  #legend = html("ul", { class: "legend" });
  element = html("div", { class: "viewer" }, this.#canvas, this.#legend);
  /** @type {{ scene: Scene, painter: Painter } | undefined} */
  #shown;
  #time = 0;
  /**
   * Where the user has gone, if anywhere. It is measured from the middle of the detail and in its
   * size, so that a fillet under the glass stays there when the module or the tooth count changes.
   * @type {{ x: number, y: number, zoom: number } | undefined}
   */
  #own;

  /**
   * @param {Framing} framing
   * @param {boolean} alone False for one of several, which has no legend.
   * @param {() => void} onMove
   */
  constructor(framing, alone, onMove) {
    this.framing = framing;
    this.alone = alone;
    /** @param {(camera: { x: number, y: number, scale: number }) => void} change */
    const move = (change) => {
      if (this.#shown) {
        const { scene } = this.#shown;
        const { clientWidth: width, clientHeight: height } = this.#canvas;
        const camera = this.#camera(scene, width, height);
        const [left, bottom, right, top] = scene.detail;
        change(camera);
        const size = right - left;
        const zoom = camera.scale / scaleFor(scene.detail, width, height);
        this.#own = {
          x: (camera.x - (left + right) / 2) / size,
          y: (camera.y - (bottom + top) / 2) / size,
          zoom,
        };
        onMove();
      }
    };
    listen(
      this.#canvas,
      {
        drag: (dx, dy) =>
          move((camera) =>
            Object.assign(camera, {
              x: camera.x - dx / camera.scale,
              y: camera.y + dy / camera.scale,
            }),
          ),
        zoom: (factor, x, y) =>
          move((camera) => {
            const scale = this.#limited(camera.scale * factor);
            const change = 1 / camera.scale - 1 / scale;
            Object.assign(camera, { x: camera.x + x * change, y: camera.y - y * change, scale });
          }),
        reset: () => {
          this.frame(this.framing);
          onMove();
        },
      },
      alone,
    );
    new ResizeObserver(() => this.draw(this.#time)).observe(this.#canvas);
  }

  /** The framing in force; empty once the user has moved away from it. */
  get preset() {
    return this.#own ? "" : this.framing;
  }

  /** @param {Framing} framing */
  frame(framing) {
    [this.framing, this.#own] = [framing, undefined];
  }

  /** @param {Scene} scene @param {string} name What a screen reader calls it. */
  show(scene, name) {
    this.#shown = { scene, painter: new Painter(scene) };
    this.#canvas.ariaLabel = `${scene.title || name}. Arrow keys pan, plus and minus zoom, and 0 resets.`;
    this.#legend.replaceChildren(...(this.alone ? scene.legend.map(legendKey) : []));
  }

  /** @param {number} time */
  draw(time) {
    this.#time = time;
    if (this.#shown) {
      const { scene, painter } = this.#shown;
      // Close up, the eye rides on a planetary set's carrier, or the mesh would leave the picture.
      const turn = this.framing === "detail" ? -(scene.contacts[0]?.orbit ?? 0) * time : 0;
      paint(
        this.#canvas,
        painter,
        (width, height) => {
          const { x, y, scale } = this.#camera(scene, width, height);
          return new Pen(width, height, [turn, -x, -y], scale);
        },
        time,
        this.alone,
      );
    }
  }

  /** @param {number} scale */
  #limited(scale) {
    const scene = this.#shown?.scene;
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    return scene
      ? clamp(
          scale,
          FARTHEST * scaleFor(scene.whole, width, height),
          NEAREST * scaleFor(scene.detail, width, height),
        )
      : scale;
  }

  /** @param {Scene} scene @param {number} width @param {number} height */
  #camera(scene, width, height) {
    const box = this.#own ? scene.detail : scene[this.framing];
    const [left, bottom, right, top] = box;
    const { x, y, zoom } = this.#own ?? { x: 0, y: 0, zoom: box === scene.whole ? FILLED : 1 };
    return {
      x: (left + right) / 2 + x * (right - left),
      y: (bottom + top) / 2 + y * (right - left),
      scale: zoom * scaleFor(box, width, height),
    };
  }
}
