// Charts as SVG, drawn at the size that they have, with the values under the pointer.

import { html, svg } from "./dom.js";
import { doubles, roundStep, tidy } from "./numbers.js";

const MARGIN = { left: 58, right: 16, top: 20, bottom: 40 };
/** The colours that theme.css has for lines. */
const SERIES = 7;
/** In pixels: how near the pointer picks a point, and how far from it the values stand. */
const REACH = 12;

/** @typedef {{ name: string, dots: boolean, color: string, points: [number, number][] }} Line */
/** @typedef {ReturnType<typeof axisFor>} Axis */
/** @typedef {{ label: string, open: () => void }} Choice A result to click on. */

/**
 * An axis that holds some values, with round ticks.
 * @param {number[]} values
 * @param {number} from The pixel of its low end.
 * @param {number} to
 * @param {number} spacing The least pixels between ticks.
 */
function axisFor(values, from, to, spacing) {
  const finite = values.filter(Number.isFinite);
  const [least, most] = finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : [0, 1];
  const room =
    most - least > 1e-9 * Math.abs(most) ? (most - least) / 25 : Math.abs(most) / 10 || 1;
  const low = least - room;
  const high = most + room;
  const step = roundStep(((high - low) * spacing) / Math.abs(to - from));
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return {
    ticks: Array.from({ length: count }, (_, i) => tidy((first + i) * step)),
    pixel: (/** @type {number} */ value) =>
      Number((from + ((to - from) * (value - low)) / (high - low)).toFixed(1)),
  };
}

/** @param {number} value @param {number} digits */
function written(value, digits) {
  return String(Number(value.toPrecision(digits))).replace("-", "−");
}

/** @param {Line} line @param {string} [value] */
function key({ name, dots, color }, value) {
  const swatch = html("i", { class: dots ? "dot" : "" });
  swatch.style.color = color;
  return html("li", {}, swatch, name, html("output", {}, value ?? ""));
}

/** @param {Choice} pick @param {number} x @param {number} y @param {string} color */
function badge({ label, open }, x, y, color) {
  const element = svg(
    "g",
    { class: "badge", transform: `translate(${x} ${y})` },
    svg("circle", { r: 8, fill: color }),
    svg("text", { y: 3.5 }, label),
  );
  element.addEventListener("click", open);
  return element;
}

/** @param {HTMLElement} frame @param {Chart} chart @param {Line[]} lines @param {Choice[]} picks */
function plot(frame, chart, lines, picks) {
  const width = frame.clientWidth;
  const height = frame.clientHeight;
  const { left, top } = MARGIN;
  const right = width - MARGIN.right;
  const bottom = height - MARGIN.bottom;
  if (right <= left || bottom <= top) {
    return;
  }
  const all = lines.flatMap((line) => line.points);
  const x = axisFor(
    all.map((point) => point[0]),
    left,
    right,
    44,
  );
  const y = axisFor(
    chart.yRange.length > 0 ? chart.yRange : all.map((point) => point[1]),
    bottom,
    top,
    24,
  );
  /** @param {string} text @param {number} across @param {number} down @param {string} anchor */
  const label = (text, across, down, anchor = "middle") =>
    svg("text", { x: across, y: down, "text-anchor": anchor }, text);
  const cursor = svg("path", { class: "cursor" });
  const reading = html("ul", { class: "legend reading", hidden: true });
  frame.replaceChildren(
    svg(
      "svg",
      { role: "img", "aria-label": `${chart.yLabel} against ${chart.xLabel}` },
      svg("path", {
        class: "rule",
        d: x.ticks.map((u) => `M${x.pixel(u)} ${top}V${bottom}`).join(""),
      }),
      svg("path", {
        class: "rule",
        d: y.ticks.map((v) => `M${left} ${y.pixel(v)}H${right}`).join(""),
      }),
      ...x.ticks.map((u) => label(written(u, 9), x.pixel(u), bottom + 14)),
      ...y.ticks.map((v) => label(written(v, 9), left - 6, y.pixel(v) + 4, "end")),
      ...chart.marks.flatMap((mark) => [
        svg("path", { class: "mark", d: `M${x.pixel(mark.x)} ${top}V${bottom}` }),
        label(mark.name, x.pixel(mark.x), top - 5),
      ]),
      label(chart.xLabel, (left + right) / 2, height - 9),
      svg("g", { transform: "rotate(-90)" }, label(chart.yLabel, -(top + bottom) / 2, 17)),
      // An inner picture clips a line that leaves the range.
      svg(
        "svg",
        { y: top, width, height: bottom - top, viewBox: `0 ${top} ${width} ${bottom - top}` },
        ...lines.map((line) =>
          svg("path", {
            class: line.dots ? "trace dots" : "trace",
            stroke: line.color,
            d: pathOf(line, x, y),
          }),
        ),
      ),
      cursor,
      ...lines
        .slice(-1)
        .flatMap(({ points, color }) =>
          picks.map((pick, i) => badge(pick, x.pixel(points[i][0]), y.pixel(points[i][1]), color)),
        ),
    ),
    reading,
  );

  frame.onpointerleave = frame.onpointermove = (event) => {
    const box = frame.getBoundingClientRect();
    const across = event.x - box.x;
    const found =
      event.type === "pointerleave"
        ? []
        : lines.flatMap((line) => pointNear(line, x, y, across, event.y - box.y));
    reading.hidden = found.length === 0;
    cursor.setAttribute(
      "d",
      reading.hidden ? "" : `M${x.pixel(found[0].point[0])} ${top}V${bottom}`,
    );
    reading.replaceChildren(
      ...found.slice(0, 1).map(({ point }) => html("li", {}, `At ${written(point[0], 4)}`)),
      ...found.map(({ line, point }) => key(line, written(point[1], 4))),
    );
    Object.assign(
      reading.style,
      across > width / 2
        ? { left: "", right: `${width - across + REACH}px` }
        : { left: `${across + REACH}px`, right: "" },
    );
  };
}

/**
 * A line as SVG. A point that is not finite leaves a gap.
 * @param {Line} line
 * @param {Axis} x
 * @param {Axis} y
 */
function pathOf({ points, dots }, x, y) {
  let path = "";
  let drawing = false;
  for (const [u, v] of points) {
    const finite = Number.isFinite(u + v);
    if (finite) {
      path += `${drawing ? "L" : "M"}${x.pixel(u)} ${y.pixel(v)}${dots ? "h0" : ""}`;
    }
    drawing = finite && !dots;
  }
  return path;
}

/**
 * The line's point under the pointer, if it has one. On a curve, only the place across counts.
 * @param {Line} line @param {Axis} x @param {Axis} y @param {number} across @param {number} down
 */
function pointNear(line, x, y, across, down) {
  const distances = line.points.map(([u, v]) => {
    const rise = line.dots ? y.pixel(v) - down : 0;
    return Number.isFinite(u + v) ? Math.hypot(x.pixel(u) - across, rise) : Infinity;
  });
  const nearest = Math.min(...distances);
  return nearest < REACH ? [{ line, point: line.points[distances.indexOf(nearest)] }] : [];
}

/** @param {Float64Array} numbers @returns {[number, number][]} */
function pairsOf(numbers) {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

/**
 * @param {Chart} chart
 * @param {Choice[]} picks The designs that the points of its last trace stand for, if they do.
 */
export function chartCard(chart, picks) {
  const lines = chart.traces
    .map(({ name, dots, points }, i) => ({
      name,
      dots,
      color: `var(--series-${i % SERIES})`,
      points: pairsOf(doubles(points)),
    }))
    .filter((line) => line.points.length > 0);
  const frame = html("div", { class: "plot" });
  const observer = new ResizeObserver(() =>
    frame.isConnected ? plot(frame, chart, lines, picks) : observer.disconnect(),
  );
  observer.observe(frame);
  return html(
    "figure",
    { class: "card chart" },
    html("figcaption", {}, chart.title),
    html("ul", { class: "legend" }, ...(lines.length > 1 ? lines.map((line) => key(line)) : [])),
    frame,
  );
}
