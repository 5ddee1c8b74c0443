// One row of the form: a label, a control, a slider for the main numbers, and a place for a remark.

import { button, html, labelOf, offer } from "./dom.js";
import { clamp, roundStep, tidy } from "./numbers.js";

/** The ends of a slider, as factors on its value. */
const SIZE_REACH = [0.25, 3];
const ANGLE_REACH = [0.5, 1.75];
const NARROW_REACH = [0.97, 1.03];

/** About one step to a pixel. */
const SLIDER_STEPS = 220;

/**
 * The stretch of values that a slider covers. The catalogue's ranges span powers of ten, so it is a
 * part of that round the value.
 * @param {Parameter} parameter
 * @param {number} value
 */
function reachOf({ kind, unit, minimum, maximum, example, otherwise }, value) {
  const signed = Math.max(unit === "°" ? 45 : 1, Math.abs(value));
  // A value that is only ever worked out, such as a centre distance, has little room.
  const free = unit === "°" ? ANGLE_REACH : SIZE_REACH;
  const [below, above] = otherwise && !example ? NARROW_REACH : free;
  const [from, to] =
    (minimum ?? 0) < 0 || value <= 0 ? [-signed, signed] : [below * value, above * value];
  const step = Math.max(roundStep((to - from) / SLIDER_STEPS), kind === "integer" ? 1 : 0);
  const least = Math.max(Math.floor(from / step), Math.ceil((minimum ?? from) / step));
  const most = Math.min(Math.ceil(to / step), Math.floor((maximum ?? to) / step));
  return { least: tidy(least * step), most: tidy(most * step), step };
}

/** @param {string | null | undefined} text */
function numberIn(text) {
  return text?.trim() ? Number(text.replace(",", ".")) : NaN;
}

/** All that the catalogue says of a parameter. @param {Parameter} parameter */
export function helpOf({ help, otherwise, only }) {
  return [help, otherwise && `Left empty: ${otherwise}.`, only && `It applies only ${only}.`]
    .filter(Boolean)
    .join(" ");
}

export class Field {
  /** @type {HTMLInputElement | HTMLSelectElement} */
  #control;
  /** @type {HTMLInputElement | undefined} */
  #slider;
  /** @type {HTMLButtonElement[]} */
  #words = [];
  /** The number in effect, whether typed or worked out. */
  #value = NaN;

  /** @param {Parameter} parameter @param {(text: string) => void} onInput */
  constructor(parameter, onInput) {
    this.parameter = parameter;
    const { name, kind, unit } = parameter;
    const shared = { id: `field-${name}`, name, "aria-describedby": `remark-${name} help-${name}` };
    let entry;
    if (kind === "switch") {
      const box = html("input", { ...shared, type: "checkbox" });
      this.#control = box;
      entry = box;
      box.addEventListener("change", () => onInput(box.checked ? "true" : ""));
    } else if (kind === "choice" || kind === "file") {
      const list = html("select", shared);
      this.#control = list;
      entry = list;
      list.addEventListener("change", () =>
        onInput(list.value === parameter.default && !parameter.required ? "" : list.value),
      );
    } else {
      const box = html("input", {
        ...shared,
        type: "text",
        list: `suggestions-${name}`,
        spellcheck: "false",
        maxlength: 2000,
      });
      this.#control = box;
      box.addEventListener("input", () => onInput(box.value));
      box.addEventListener("keydown", (event) => this.#nudge(event, onInput));
      entry = html("span", { class: "entry" }, box, html("span", { class: "unit" }, unit));
      this.#words = parameter.words.map((word) =>
        button({ class: "word" }, () => onInput(box.value === word ? "" : word), word),
      );
    }

    this.remark = html("div", { class: "remark", id: `remark-${name}` });
    const label = html(
      "span",
      { class: "name" },
      html("label", { for: shared.id }, labelOf(name)),
      ...this.#words,
    );
    this.element = html(
      "div",
      { class: "field" },
      label,
      entry,
      this.remark,
      html("span", { id: `help-${name}`, hidden: true }, helpOf(parameter)),
    );
    if (parameter.main && (kind === "number" || kind === "integer")) {
      // The keyboard has the arrow keys in the text box, so the slider is no further stop.
      const slider = html("input", { type: "range", tabindex: -1, "aria-label": labelOf(name) });
      slider.addEventListener("input", () => onInput(slider.value));
      this.remark.before(slider);
      this.#slider = slider;
    }
  }

  focus() {
    this.#control.focus();
  }

  /**
   * @param {string} text What the design holds; empty for nothing.
   * @param {string | undefined} assumed The value that the command worked out.
   */
  show(text, assumed) {
    const { parameter } = this;
    const control = this.#control;
    if (control instanceof HTMLSelectElement) {
      const chosen = text || (parameter.default ?? "");
      const words = [
        ...new Set([...(parameter.default === null ? [""] : []), ...parameter.words, chosen]),
      ];
      const unset = parameter.otherwise ? "Automatic" : "None";
      offer(
        control,
        words.map((word) => [word, word ? labelOf(word) : unset]),
        chosen,
      );
    } else if (parameter.kind === "switch") {
      control.checked = /^\s*(true|yes|on|1)\s*$/i.test(text);
    } else {
      if (control.value !== text && (control.value.trim() || text)) {
        control.value = text;
      }
      control.placeholder =
        parameter.default ??
        assumed ??
        (parameter.otherwise && parameter.otherwise !== "none" ? "automatic" : "");
      this.#words.forEach((word) =>
        word.setAttribute("aria-pressed", String(word.textContent === text)),
      );
      this.#value =
        [text, assumed, parameter.default, parameter.example].map(numberIn).find(Number.isFinite) ??
        NaN;
      this.#placeSlider(text);
    }
    this.element.classList.toggle("unset", text === "");
  }

  /** @param {"" | "idle" | "invalid"} state @param {(Node | string)[]} remark */
  mark(state, ...remark) {
    this.element.classList.toggle("idle", state === "idle");
    this.element.classList.toggle("invalid", state === "invalid");
    this.#control.setAttribute("aria-invalid", String(state === "invalid"));
    this.remark.replaceChildren(...remark);
  }

  /**
   * The slider keeps its stretch while that holds the value, so it never moves under the pointer.
   * @param {string} text
   */
  #placeSlider(text) {
    const slider = this.#slider;
    const value = this.#value;
    if (!slider || !Number.isFinite(value)) {
      return;
    }
    const dragged = slider.matches(":active");
    const inside = slider.max !== "" && value > Number(slider.min) && value < Number(slider.max);
    if (!dragged && (!inside || text === "")) {
      const { least, most, step } = reachOf(
        this.parameter,
        clamp(value, this.parameter.minimum ?? value, this.parameter.maximum ?? value),
      );
      Object.assign(slider, { min: least, max: most, step });
    }
    slider.value = String(value);
  }

  /**
   * Up and down step a number, ten times as far with Shift.
   * @param {KeyboardEvent} event
   * @param {(text: string) => void} onInput
   */
  #nudge(event, onInput) {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const { kind, minimum, maximum } = this.parameter;
    if (sign && kind !== "text" && Number.isFinite(this.#value)) {
      event.preventDefault();
      const step =
        kind === "integer"
          ? 1
          : Number(this.#slider?.step) || reachOf(this.parameter, this.#value).step;
      const steps = Math.round(this.#value / step) + sign * (event.shiftKey ? 10 : 1);
      onInput(String(tidy(clamp(steps * step, minimum ?? -Infinity, maximum ?? Infinity))));
    }
  }
}
