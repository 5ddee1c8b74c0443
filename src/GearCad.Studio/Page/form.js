// The form of one command, built from the catalogue.

import { button, capital, html, labelOf } from "./dom.js";
import { Field, helpOf } from "./field.js";

export class Form {
  /** @type {{ fields: Field[], element: HTMLDetailsElement, count: HTMLElement }[]} */
  #groups;
  /** For a refusal that no field in sight is to blame for. */
  #remark = html("div", { class: "remark" });
  /** The refusal in sight, as text. It stays put while it does not change. */
  #refused = "";

  /**
   * @param {HTMLElement} element
   * @param {HTMLElement} help
   * @param {Command} command
   * @param {(changes: Values) => void} onChange
   */
  constructor(element, help, command, onChange) {
    this.command = command;
    this.onChange = onChange;
    // A parameter that can only name a file has no field.
    this.fields = command.parameters
      .filter((parameter) => parameter.kind !== "file" || parameter.default !== null)
      .map((parameter) => new Field(parameter, (text) => onChange({ [parameter.name]: text })));
    const folded = this.fields.filter(({ parameter }) => !parameter.main);
    this.#groups = [...new Set(folded.map(({ parameter }) => parameter.group))].map((group) => {
      const fields = folded.filter(({ parameter }) => parameter.group === group);
      const count = html("span");
      return {
        fields,
        count,
        element: html(
          "details",
          {},
          html("summary", {}, group || "More", count),
          ...fields.map((field) => field.element),
        ),
      };
    });
    const main = this.fields.filter(({ parameter }) => parameter.main);
    element.replaceChildren(
      this.#remark,
      ...main.map((field) => field.element),
      ...this.#groups.map((group) => group.element),
    );

    /** @param {Field | undefined} field */
    const explain = (field) =>
      help.replaceChildren(
        html("b", {}, `${labelOf(field?.parameter.name ?? command.name)}. `),
        field ? helpOf(field.parameter) : command.summary,
      );
    /** @param {unknown} node */
    const fieldAt = (node) =>
      this.fields.find((field) => node instanceof Node && field.element.contains(node));
    element.onpointerleave = () => explain(fieldAt(document.activeElement));
    for (const field of this.fields) {
      field.element.addEventListener("pointerenter", () => explain(field));
      field.element.addEventListener("focusin", () => explain(field));
    }
    explain(undefined);
  }

  /**
   * @param {Values} values
   * @param {Values} assumed
   * @param {(parameter: Parameter) => boolean} applies
   */
  show(values, assumed, applies) {
    for (const field of this.fields) {
      field.element.hidden = !applies(field.parameter);
      field.show(values[field.parameter.name] ?? "", assumed[field.parameter.name]);
    }
    for (const { fields, element, count } of this.#groups) {
      const shown = fields.filter((field) => !field.element.hidden);
      const given = shown.filter(({ parameter }) => parameter.name in values);
      element.hidden = shown.length === 0;
      count.textContent = given.length > 0 ? `${given.length} set` : "";
    }
  }

  /** Clears any refusal, and marks the values that have no effect. @param {string[]} idle */
  accept(idle) {
    this.#refused = "";
    this.#remark.replaceChildren();
    for (const field of this.fields) {
      const { name, only } = field.parameter;
      if (idle.includes(name)) {
        field.mark(
          "idle",
          only ? `Left out: it applies only ${only}.` : "Left out: it has no effect here.",
        );
      } else {
        field.mark("");
      }
    }
  }

  /** Shows a refusal beside its field, with the cure one click away. @param {Refusal} refusal */
  refuse(refusal) {
    if (this.#refused === JSON.stringify(refusal)) {
      return;
    }
    this.accept([]);
    this.#refused = JSON.stringify(refusal);
    const field = this.fields.find(
      ({ parameter, element }) => parameter.name === refusal.parameter && !element.hidden,
    );
    const cure = this.#cure(refusal, field);
    const cause = field
      ? capital(refusal.message.replace(/^--[\w-]+( [^:]*)?: /, ""))
      : refusal.message;
    const text =
      cure.length > 0
        ? cause.replace(/ (The nearest value that works is|It works with) --.*?\.(?= |$)/, "")
        : cause;
    const fault = html("div", { class: "fault", role: "alert" }, text, ...cure);
    if (field) {
      field.mark("invalid", fault);
      field.element.closest("details")?.setAttribute("open", "");
    } else {
      this.#remark.append(fault);
    }
    // Scrolling would pull a slider from under the pointer.
    if (!document.querySelector("input[type=range]:active")) {
      fault.scrollIntoView({ block: "nearest" });
    }
  }

  /** @param {Refusal} refusal @param {Field | undefined} field */
  #cure({ fixes, parameter }, field) {
    const entries = Object.entries(fixes);
    /** @param {[string, string]} fix */
    const describe = ([name, value]) => {
      const unit = this.fields.find((one) => one.parameter.name === name)?.parameter.unit ?? "";
      const withUnit = `${value}${unit === "°" || unit === "" ? "" : " "}${unit}`;
      const amount = value.endsWith("in") ? value : withUnit;
      return name === parameter && entries.length === 1
        ? amount
        : `${labelOf(name).toLowerCase()} ${amount}`;
    };
    /** @param {Values} changes @param {string} label */
    const offer = (changes, label) => [
      button(
        { class: "fix" },
        () => {
          field?.focus();
          this.onChange(changes);
        },
        label,
      ),
    ];
    const stray =
      parameter &&
      parameter !== "output" &&
      !this.fields.some((one) => one.parameter.name === parameter);
    if (entries.length > 0) {
      return offer(fixes, `Use ${entries.map(describe).join(" and ")}`);
    }
    return stray ? offer({ [parameter]: "" }, "Leave it out") : [];
  }
}
