// Curves to canvas paths. A canvas works in single precision, so points are placed here, in
// doubles, and only what is in sight is drawn.

/**
 * @typedef {{ points: Float64Array, count: number, step: Pose }} Stretch Cubic spans that share
 * their ends, repeated by a step.
 */

/** In pixels. A smaller span is drawn as a line, which is quicker and looks the same. */
const LEAST_CURVED = 3;

/** One pose followed by another. @param {Pose} first @param {Pose} next @returns {Pose} */
export function then([angle, x, y], next) {
  const cos = Math.cos(next[0]);
  const sin = Math.sin(next[0]);
  return [angle + next[0], x * cos - y * sin + next[1], x * sin + y * cos + next[2]];
}

export class Pen {
  #path = new Path2D();
  #filled = false;

  /**
   * @param {number} width Of the canvas, in CSS pixels.
   * @param {number} height
   * @param {Pose} view From the scene to mm from the middle of the canvas.
   * @param {number} scale Pixels per mm.
   */
  constructor(width, height, view, scale) {
    this.width = width;
    this.height = height;
    this.view = view;
    this.scale = scale;
  }

  /**
   * @param {Pose} pose
   * @returns {(x: number, y: number) => [number, number]} From a shape's own mm to pixels.
   */
  placer(pose) {
    const [angle, dx, dy] = then(pose, this.view);
    const cos = this.scale * Math.cos(angle);
    const sin = this.scale * Math.sin(angle);
    const left = this.width / 2 + this.scale * dx;
    const top = this.height / 2 - this.scale * dy;
    return (x, y) => [left + x * cos - y * sin, top - x * sin - y * cos];
  }

  /** @param {Stretch[][]} chains @param {Pose} pose @param {boolean} filled */
  trace(chains, pose, filled) {
    this.#path = new Path2D();
    this.#filled = filled;
    for (const chain of chains) {
      let started = false;
      for (const { points, count, step } of chain) {
        // A stretch that closes on itself, such as a roller, stands alone each time.
        const alone = points[0] === points.at(-2) && points[1] === points.at(-1);
        /** @type {Pose} */
        let copy = [0, 0, 0];
        for (let i = 0; i < count; i++, copy = then(copy, step)) {
          const place = this.placer(then(copy, pose));
          let from = place(points[0], points[1]);
          this.#path[started && !alone ? "lineTo" : "moveTo"](...from);
          started = true;
          for (let j = 2; j < points.length; j += 6) {
            const to = place(points[j + 4], points[j + 5]);
            this.#span(
              from,
              place(points[j], points[j + 1]),
              place(points[j + 2], points[j + 3]),
              to,
            );
            from = to;
          }
        }
      }
      if (filled) {
        this.#path.closePath();
      }
    }
    return this.#path;
  }

  /**
   * @param {[number, number]} a
   * @param {[number, number]} b
   * @param {[number, number]} c
   * @param {[number, number]} d
   */
  #span(a, b, c, d) {
    const left = Math.min(a[0], b[0], c[0], d[0]);
    const right = Math.max(a[0], b[0], c[0], d[0]);
    const top = Math.min(a[1], b[1], c[1], d[1]);
    const bottom = Math.max(a[1], b[1], c[1], d[1]);
    const size = Math.max(right - left, bottom - top);
    const margin = 8;
    if (
      right < -margin ||
      left > this.width + margin ||
      bottom < -margin ||
      top > this.height + margin
    ) {
      this.#path[this.#filled ? "lineTo" : "moveTo"](d[0], d[1]);
    } else if (size < LEAST_CURVED) {
      this.#path.lineTo(d[0], d[1]);
    } else if (size > 2 * (this.width + this.height)) {
      const bc = middle(b, c);
      const ab = middle(a, b);
      const cd = middle(c, d);
      const abc = middle(ab, bc);
      const bcd = middle(bc, cd);
      const half = middle(abc, bcd);
      this.#span(a, ab, abc, half);
      this.#span(half, bcd, cd, d);
    } else {
      this.#path.bezierCurveTo(b[0], b[1], c[0], c[1], d[0], d[1]);
    }
  }
}

/** @param {[number, number]} a @param {[number, number]} b @returns {[number, number]} */
function middle(a, b) {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}
