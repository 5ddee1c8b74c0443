// What the server sends. A `Packed` is the bytes of an array of numbers in Base64; lengths are in
// mm and angles in radians.

type Packed = string;
type Values = Record<string, string>;
/** Least x, least y, greatest x, greatest y. */
type Box = [number, number, number, number];
/** A turn about the origin, then a shift. */
type Pose = [angle: number, x: number, y: number];

interface Parameter {
  name: string;
  kind: "number" | "integer" | "switch" | "choice" | "text" | "file";
  unit: string;
  help: string;
  group: string;
  main: boolean;
  required: boolean;
  default: string | null;
  otherwise: string | null;
  example: string | null;
  minimum: number | null;
  maximum: number | null;
  words: string[];
  profiles: string[];
  only: string | null;
}

interface Format {
  extensions: string[];
  summary: string;
  parameters: string[];
}
interface Command {
  name: string;
  summary: string;
  formats: Format[];
  parameters: Parameter[];
}
/** `part` is empty for all parts in one file. */
interface Design {
  command: string;
  values: Values;
  extension: string;
  part: string;
}
interface Template extends Design {
  name: string;
  summary: string;
}
interface Start extends Design {
  rivals: Record<string, string[]>;
}

interface Catalogue {
  schema: { version: string; commands: Command[] };
  starts: Start[];
  templates: Template[];
  suggestions: Record<string, string[]>;
}

interface Refusal {
  message: string;
  parameter: string | null;
  fixes: Values;
}
interface Refused {
  refusal: Refusal;
}
interface Opened extends Design {
  warnings: string[];
}

type Vector = [x: number, y: number, z: number];
/**
 * Per radian of the first part: the turn about its own axis, its origin's travel, and its carrier's
 * turn about Z.
 */
interface Motion {
  spin: number;
  travel: Vector;
  orbit: number;
}
/** A part of a drive, with its own origin and axes as they stand at first. */
interface Placed {
  origin: Vector;
  axis: Vector;
  xAxis: Vector;
  motion: Motion;
}
interface Run {
  points: Packed;
  count: number;
  step: Pose;
}
interface Shape {
  style: string;
  placement: Pose;
  motion: Motion;
  poses: Packed;
  trail: boolean;
  seen: number[];
  paths: { runs: Run[] }[];
}
interface TimedPath {
  points: Packed;
  times: Packed;
  period: number;
  orbit: number;
}
interface Timeline {
  from: number;
  to: number;
  pace: number;
  atEnd: "continue" | "reverse" | "restart";
  captions: string[];
}

interface Scene {
  title: string;
  whole: Box;
  detail: Box;
  shapes: Shape[];
  contacts: TimedPath[];
  legend: { style: string; label: string }[];
  timeline?: Timeline;
}

interface Solid {
  least: Vector;
  most: Vector;
  meshes: { vertices: Packed; facets: Packed }[];
  bodies: (Placed & { mesh: number; style: string })[];
  timeline?: Timeline;
}

interface Chart {
  title: string;
  xLabel: string;
  yLabel: string;
  yRange: number[];
  marks: { name: string; x: number }[];
  traces: { name: string; dots: boolean; points: Packed }[];
}

interface Picture {
  title: string;
  /** In Base64. */
  svg: string;
}

interface Table {
  heading: string;
  sideBySide: boolean;
  columns: { label: string; unit: string; isText: boolean }[];
  rows: { cells: string[] }[];
  notes: { label: string; row: string; text: string }[];
  designs: (Design & { row: string })[];
}

interface Reading {
  label: string;
  value: string;
  unit: string;
}

interface Shown {
  line: string;
  warnings: string[];
  idle: string[];
  parts: string[];
  assumed: Values;
  groups: { heading: string; values: Reading[] }[];
  headlines: Reading[];
  views: { name: string; label: string }[];
  view: string;
  /** Whether slow figures were left out, which a second request will bring. */
  pending: boolean;
  /** Whether the view is among them. */
  viewPending: boolean;
  images?: Picture[];
  scenes?: Scene[];
  solid?: Solid;
  charts?: Chart[];
  tables?: Table[];
  /** An SVG file in Base64. */
  sheet?: string;
  note?: string;
}
