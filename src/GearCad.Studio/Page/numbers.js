// Numbers as they arrive and as they are shown.

/** @param {Packed} packed */
export function bytesOf(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes.buffer;
}

/** @param {Packed} packed */
export function doubles(packed) {
  return new Float64Array(bytesOf(packed));
}

/** The least of 1, 2 or 5 times a power of ten that is not below a size. @param {number} size */
export function roundStep(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return tidy(power * ([1, 2, 5].find((digit) => digit * power >= size * (1 - 1e-9)) ?? 10));
}

/** The number without the dust of binary arithmetic. @param {number} value */
export function tidy(value) {
  return Number(value.toPrecision(12));
}

/** @param {number} value @param {number} least @param {number} most */
export function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}
