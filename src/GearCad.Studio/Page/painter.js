// Paints a scene at one moment.

import { colorOf } from "./theme.js";
import { poseAfter } from "./motion.js";
import { clamp, doubles, roundStep } from "./numbers.js";

/** @typedef {import("./pen.js").Pen} Pen */
/**
 * @typedef {{ fill?: string, line?: string, width?: number, dash?: number[], erases?: boolean }}
 * Style Colours are names in theme.css.
 */

/** @type {Record<string, Style>} */
export const STYLES = {
  part: { fill: "part", line: "part-line", width: 1.25 },
  mate: { fill: "mate", line: "mate-line", width: 1.25 },
  third: { fill: "third", line: "third-line", width: 1.25 },
  outline: { line: "part-line", width: 2 },
  second: { line: "third-line", width: 2 },
  reference: { line: "muted", width: 0.75, dash: [12, 3, 2, 3] },
  thin: { line: "muted", width: 0.75 },
  contact: { line: "contact", width: 2 },
  stock: { fill: "stock" },
  swept: { fill: "ink", erases: true },
  tool: { fill: "tool", line: "mate-line", width: 1.25 },
  trace: { line: "trace", width: 0.75 },
  worn: { fill: "contact" },
  roller: { fill: "tool", line: "edge", width: 1 },
};

/** @param {Float64Array} poses @param {number} time @returns {Pose} */
function poseAt(poses, time) {
  const last = poses.length / 3 - 1;
  const whole = clamp(Math.floor(time), 0, last);
  const share = clamp(time - whole, 0, 1);
  const from = 3 * whole;
  const to = 3 * Math.min(whole + 1, last);
  const turn = poses[to] - poses[from];
  /** @param {number} i */
  const between = (i) => poses[from + i] + share * (poses[to + i] - poses[from + i]);
  return [poses[from] + share * Math.atan2(Math.sin(turn), Math.cos(turn)), between(1), between(2)];
}

export class Painter {
  /** @param {Scene} scene */
  constructor(scene) {
    this.shapes = scene.shapes.map((shape) => ({
      ...shape,
      poses: doubles(shape.poses),
      chains: shape.paths.map(({ runs }) =>
        runs.map((run) => ({ ...run, points: doubles(run.points) })),
      ),
    }));
    this.contacts = scene.contacts.map((contact) => ({
      ...contact,
      points: doubles(contact.points),
      times: doubles(contact.times),
    }));
  }

  /** @param {CanvasRenderingContext2D} context @param {Pen} pen @param {number} time */
  paint(context, pen, time) {
    context.lineJoin = "round";
    for (const shape of this.shapes.filter(
      ({ seen }) => seen.length === 0 || (time >= seen[0] && time < seen[1]),
    )) {
      const style = STYLES[shape.style];
      const now = shape.poses.length > 0 ? poseAt(shape.poses, time) : poseAfter(shape, time);
      const earlier = Array.from({ length: shape.trail ? Math.floor(time) + 1 : 0 }, (_, i) =>
        poseAt(shape.poses, i),
      );
      for (const pose of [...earlier, now]) {
        draw(context, pen.trace(shape.chains, pose, style.fill !== undefined), style);
      }
    }
    for (const { points, times, period, orbit } of this.contacts) {
      const place = pen.placer([orbit * time, 0, 0]);
      const path = new Path2D();
      const dots = new Path2D();
      const radius = clamp(
        (pen.scale *
          Math.hypot(
            points[0] - points[points.length - 2],
            points[1] - points[points.length - 1],
          )) /
          12,
        2,
        4.5,
      );
      times.forEach((_, i) => path.lineTo(...place(points[2 * i], points[2 * i + 1])));
      for (let i = 1; i < times.length; i++) {
        const early = Math.min(times[i - 1], times[i]);
        const late = Math.max(times[i - 1], times[i]);
        for (
          let moment = time + period * Math.ceil((early - time) / period);
          moment < late;
          moment += period
        ) {
          const share = (moment - times[i - 1]) / (times[i] - times[i - 1]);
          const [x, y] = place(
            points[2 * i - 2] * (1 - share) + points[2 * i] * share,
            points[2 * i - 1] * (1 - share) + points[2 * i + 1] * share,
          );
          dots.moveTo(x + radius, y);
          dots.arc(x, y, radius, 0, 2 * Math.PI);
        }
      }
      draw(context, path, { ...STYLES.contact, width: radius / 2.5 });
      draw(context, dots, { fill: "contact", line: "paper", width: 1 });
    }
  }
}

/** @param {CanvasRenderingContext2D} context @param {Path2D} path @param {Style} style */
function draw(context, path, { fill, line, width = 1, dash = [], erases }) {
  context.globalCompositeOperation = erases ? "destination-out" : "source-over";
  if (fill) {
    context.fillStyle = colorOf(fill);
    context.fill(path, "evenodd");
  }
  if (line) {
    [context.strokeStyle, context.lineWidth] = [colorOf(line), width];
    context.setLineDash(dash);
    context.stroke(path);
  }
}

/**
 * A grid behind what has been painted, and a bar that gives its spacing.
 * @param {CanvasRenderingContext2D} context
 * @param {Pen} pen
 */
export function paintScale(context, { width, height, scale, view }) {
  const step = roundStep(40 / scale);
  const pixels = step * scale;
  [context.globalCompositeOperation, context.fillStyle] = ["destination-over", colorOf("grid")];
  for (let x = (width / 2 + view[1] * scale) % pixels; x < width; x += pixels) {
    context.fillRect(Math.round(x), 0, 1, height);
  }
  for (let y = (height / 2 - view[2] * scale) % pixels; y < height; y += pixels) {
    context.fillRect(0, Math.round(y), width, 1);
  }

  const label = step < 0.1 ? `${Number((1000 * step).toPrecision(3))} µm` : `${step} mm`;
  const base = height - 16.5;
  [context.globalCompositeOperation, context.fillStyle, context.font] = [
    "source-over",
    colorOf("paper"),
    "12px system-ui, sans-serif",
  ];
  context.beginPath();
  context.roundRect(8, height - 31, pixels + context.measureText(label).width + 25, 23, 5);
  context.fill();
  draw(context, new Path2D(`M16.5 ${base - 5}v5h${Math.round(pixels)}v-5`), { line: "muted" });
  context.fillStyle = colorOf("muted");
  context.fillText(label, pixels + 24, base + 1);
}
