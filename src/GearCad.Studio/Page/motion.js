// A drive's laws of motion, as MotionLaw has them in the library. Time is the first part's turn.

/** @param {Vector} vector @param {number} angle @returns {Vector} */
function turnedAboutZ([x, y, z], angle) {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [x * cos - y * sin, x * sin + y * cos, z];
}

/** @param {Vector} a @param {Vector} b @returns {Vector} */
function cross(a, b) {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/**
 * p·a + q·b.
 * @param {number} p
 * @param {Vector} a
 * @param {number} q
 * @param {Vector} b
 * @returns {Vector}
 */
function blend(p, a, q, b) {
  return [p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]];
}

/** @param {Vector} origin @param {Motion} motion @param {number} time */
function originAfter(origin, { travel, orbit }, time) {
  return blend(1, turnedAboutZ(origin, orbit * time), time, travel);
}

/**
 * Where a flat shape stands.
 * @param {Pick<Shape, "placement" | "motion">} shape
 * @param {number} time
 * @returns {Pose}
 */
export function poseAfter({ placement: [angle, x, y], motion }, time) {
  const [movedX, movedY] = originAfter([x, y, 0], motion, time);
  return [angle + motion.spin * time, movedX, movedY];
}

/**
 * Where a part stands in space: its origin, and its three axes as the columns of a matrix.
 * @param {Placed} part
 * @param {number} time
 */
export function frameAfter({ origin, axis, xAxis, motion }, time) {
  // The carrier brings some of the part's turning with it, and the part makes up the rest.
  const spin = (motion.spin - motion.orbit * axis[2]) * time;
  const x = blend(Math.cos(spin), xAxis, Math.sin(spin), cross(axis, xAxis));
  const axes = [x, cross(axis, x), axis].flatMap((one) => turnedAboutZ(one, motion.orbit * time));
  return { origin: originAfter(origin, motion, time), axes };
}
