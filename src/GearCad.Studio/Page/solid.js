// The solid, in WebGL, in a parallel projection with Z up.

import { html } from "./dom.js";
import { fitCanvas, listen } from "./gestures.js";
import { frameAfter } from "./motion.js";
import { bytesOf, clamp } from "./numbers.js";
import { shade } from "./shading.js";
import { colorOf } from "./theme.js";

const VERTEX = `#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat3 axes;
uniform vec3 origin, middle, scale;
uniform vec2 eye, pan;
uniform float lift;
out vec3 facing;
vec2 turned(vec2 v, float angle) {
  return vec2(v.x * cos(angle) - v.y * sin(angle), v.x * sin(angle) + v.y * cos(angle));
}
vec3 seen(vec3 v) {
  v.xy = turned(v.xy, eye.x);
  v.yz = turned(v.yz, eye.y);
  return v;
}
void main() {
  facing = seen(axes * normal);
  vec3 place = seen(axes * position + origin - middle);
  gl_Position = vec4((place + vec3(0, 0, lift)) * scale + vec3(pan, 0), 1);
}`;

const FRAGMENT = `#version 300 es
precision mediump float;
uniform vec3 color;
uniform bool lit;
in vec3 facing;
out vec4 result;
void main() {
  vec3 n = normalize(facing);
  vec3 key = normalize(vec3(-0.45, 0.6, 0.66));
  vec3 fill = normalize(vec3(0.7, -0.1, 0.7));
  float light = 0.5 + 0.5 * max(dot(n, key), 0.0) + 0.2 * max(dot(n, fill), 0.0);
  float gleam = 0.14 * pow(max(dot(n, normalize(key + vec3(0, 0, 1))), 0.0), 30.0);
  result = vec4(lit ? color * light + gleam : color * 0.36, 1);
}`;

/** The share of the canvas that the solid fills at first, and the zoom's limits. */
const FILLED = 0.84;
const LEAST_ZOOM = 0.25;
const MOST_ZOOM = 200;

/** A drag across a usual canvas turns the solid about once. */
const PIXELS_PER_RADIAN = 150;

const HOME = { yaw: -0.45, tilt: -0.95, zoom: 1, x: 0, y: 0 };

/** @param {WebGL2RenderingContext} gl */
function link(gl) {
  const program = gl.createProgram();
  for (const [type, source] of /** @type {const} */ ([
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ])) {
    const shader = /** @type {WebGLShader} */ (gl.createShader(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.enable(gl.DEPTH_TEST);
  gl.enableVertexAttribArray(0);
  return program;
}

export class SolidViewer {
  #canvas = html("canvas", {
    role: "img",
    "aria-label":
      "The solid. Arrow keys turn it, with Shift they pan, plus and minus zoom, and 0 resets.",
  });
  element = html(
    "div",
    { class: "viewer" },
    this.#canvas,
    html("ul", { class: "legend" }, html("li", {}, "Drag to turn, with Shift to pan")),
  );
  #gl = this.#canvas.getContext("webgl2", { preserveDrawingBuffer: true });
  #program = this.#gl && link(this.#gl);
  /** @type {Solid | undefined} */
  #solid;
  /** @type {Record<"faces" | "edges", { buffer: WebGLBuffer, floats: number }>[]} */
  #meshes = [];
  #camera = { ...HOME };
  #time = 0;

  /** @param {() => void} onMove */
  constructor(onMove) {
    const camera = this.#camera;
    /** @param {Partial<typeof HOME>} change */
    const move = (change) => {
      Object.assign(camera, change);
      onMove();
    };
    listen(
      this.#canvas,
      {
        drag: (dx, dy, pans) =>
          move(
            pans
              ? { x: camera.x + dx, y: camera.y + dy }
              : {
                  yaw: camera.yaw + dx / PIXELS_PER_RADIAN,
                  tilt: clamp(camera.tilt + dy / PIXELS_PER_RADIAN, -Math.PI, 0),
                },
          ),
        zoom: (factor, x, y) => {
          const zoom = clamp(camera.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
          move({
            zoom,
            x: x + ((camera.x - x) * zoom) / camera.zoom,
            y: y + ((camera.y - y) * zoom) / camera.zoom,
          });
        },
        reset: () => move(HOME),
      },
      true,
    );
    new ResizeObserver(() => this.draw(this.#time)).observe(this.#canvas);
    this.#canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    this.#canvas.addEventListener("webglcontextrestored", () => {
      [this.#program, this.#meshes] = [this.#gl && link(this.#gl), []];
      this.show(this.#solid);
      onMove();
    });
  }

  get works() {
    return this.#gl !== null;
  }

  /** @param {Solid | undefined} solid */
  show(solid) {
    const gl = this.#gl;
    if (!gl || !solid) {
      return;
    }
    /** @param {Float32Array} floats */
    const upload = (floats) => {
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.bufferData(gl.ARRAY_BUFFER, floats, gl.STATIC_DRAW);
      return { buffer, floats: floats.length };
    };
    this.#meshes.flatMap(Object.values).forEach(({ buffer }) => gl.deleteBuffer(buffer));
    this.#solid = solid;
    this.#meshes = solid.meshes.map((mesh) => {
      const { faces, edges } = shade(
        new Float32Array(bytesOf(mesh.vertices)),
        new Int32Array(bytesOf(mesh.facets)),
      );
      return { faces: upload(faces), edges: upload(edges) };
    });
  }

  /** @param {number} time */
  draw(time) {
    this.#time = time;
    const gl = this.#gl;
    const program = this.#program;
    const solid = this.#solid;
    const { width, height } = fitCanvas(this.#canvas);
    if (!gl || !program || !solid || width * height === 0) {
      return;
    }
    /** @param {string} name */
    const at = (name) => gl.getUniformLocation(program, name);
    const [left, bottom, back] = solid.least;
    const [right, top, front] = solid.most;
    const depth = front - back;
    const { yaw, tilt, zoom, x, y } = this.#camera;
    const across = Math.max(right - left, top - bottom);
    const size = Math.hypot(across, depth);
    const upright = across * Math.cos(HOME.tilt) - depth * Math.sin(HOME.tilt);
    const pixels = FILLED * zoom * Math.min(width / across, height / upright);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniform3f(at("middle"), (left + right) / 2, (bottom + top) / 2, (back + front) / 2);
    gl.uniform3f(at("scale"), (2 * pixels) / width, (2 * pixels) / height, -0.5 / size);
    gl.uniform2f(at("eye"), yaw, tilt);
    gl.uniform2f(at("pan"), (2 * x) / width, (-2 * y) / height);
    for (const body of solid.bodies) {
      const { faces, edges } = this.#meshes[body.mesh];
      const { origin, axes } = frameAfter(body, time);
      gl.uniformMatrix3fv(at("axes"), false, axes);
      gl.uniform3fv(at("origin"), origin);
      gl.uniform3fv(
        at("color"),
        (colorOf(`${body.style}-solid`).match(/\d+/g) ?? [])
          .slice(0, 3)
          .map((part) => Number(part) / 255),
      );

      gl.uniform1i(at("lit"), 1);
      gl.uniform1f(at("lift"), 0);
      gl.bindBuffer(gl.ARRAY_BUFFER, faces.buffer);
      gl.enableVertexAttribArray(1);
      gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 24, 0);
      gl.vertexAttribPointer(1, 3, gl.FLOAT, false, 24, 12);
      gl.drawArrays(gl.TRIANGLES, 0, faces.floats / 6);

      // An edge is drawn a little nearer than it is, or its own faces would hide it.
      gl.uniform1i(at("lit"), 0);
      gl.uniform1f(at("lift"), 1.5 / pixels);
      gl.bindBuffer(gl.ARRAY_BUFFER, edges.buffer);
      gl.disableVertexAttribArray(1);
      gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 12, 0);
      gl.drawArrays(gl.LINES, 0, edges.floats / 3);
    }
  }
}
