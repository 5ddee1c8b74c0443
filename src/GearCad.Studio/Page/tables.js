// A report's values and lists.

import { capital, html } from "./dom.js";

/** @param {Reading} reading */
export function readingOf({ label, value, unit }) {
  return html(
    "div",
    {},
    html("dt", {}, capital(label)),
    html("dd", {}, value.replace(/^-/, "−"), html("span", { class: "unit" }, unit)),
  );
}

/**
 * A quick reply's values, with a blank for each that the last reply had besides, so that the list
 * does not jump while the slow figures are awaited.
 * @param {Shown["groups"]} groups
 * @param {Shown["groups"]} earlier
 */
export function withPending(groups, earlier) {
  const merged = groups.map(({ heading, values }) => ({ heading, values: [...values] }));
  for (const [place, { heading, values }] of earlier.entries()) {
    if (merged[place]?.heading !== heading && !merged.some((one) => one.heading === heading)) {
      merged.splice(place, 0, { heading, values: [] });
    }
    const own = merged[place]?.heading === heading ? merged[place].values : [];
    for (const [i, reading] of values.entries()) {
      if (!own.some(({ label }) => label === reading.label)) {
        own.splice(i, 0, { ...reading, value: "…" });
      }
    }
  }
  return merged;
}

/** @param {Shown["groups"][number]} group */
export function valueList({ heading, values }) {
  return html(
    "section",
    {},
    ...(heading ? [html("h2", {}, capital(heading))] : []),
    html("dl", {}, ...values.map(readingOf)),
  );
}

/**
 * The numbers of a column with the same decimals, so that their points line up: as many as the
 * largest needs for four digits.
 * @param {string[]} cells
 */
function aligned(cells) {
  const numbers = cells.filter((cell) => /^-?\d+(\.\d+)?$/.test(cell));
  const largest = Math.max(...numbers.map((cell) => Math.abs(Number(cell))), 1e-9);
  const decimals = Math.min(
    Math.max(0, ...numbers.map((cell) => cell.split(".")[1]?.length ?? 0)),
    Math.max(0, 3 - Math.floor(Math.log10(largest))),
  );
  return cells.map((cell) =>
    numbers.includes(cell)
      ? Number(cell)
          .toFixed(decimals)
          .replace(/^-(?=.*[1-9])/, "−")
          .replace("-", "")
      : cell,
  );
}

/** @param {Table} table @param {(design: Design) => void} onPick */
export function tableCards({ heading, sideBySide, columns, rows, notes, designs }, onPick) {
  const byColumn = columns.map((_, i) => aligned(rows.map(({ cells }) => cells[i])));
  const picks = sideBySide ? [] : designs;
  const head = html(
    "tr",
    {},
    ...columns.map(({ label, unit, isText }) =>
      html("th", { class: isText && "text" }, label, html("small", {}, unit)),
    ),
  );
  const body = rows.map(({ cells }, row) => {
    const texts = sideBySide ? aligned(cells) : byColumn.map((column) => column[row]);
    const design = picks.find((one) => one.row === cells[0]);
    const element = html(
      "tr",
      { class: design ? "pick" : cells[0].startsWith(" ") && "minor" },
      ...texts.map((text, i) =>
        html(
          "td",
          { class: columns[i].isText && (text.includes(" ") ? "text prose" : "text") },
          text,
        ),
      ),
    );
    if (design) {
      element.cells[0].replaceChildren(
        html(
          "button",
          { type: "button", class: "rank", "aria-label": `Open result ${design.row}` },
          design.row,
        ),
      );
      element.addEventListener("click", () => onPick(design));
    }
    return element;
  });
  const noteCards = [...new Set(notes.map(({ label }) => label))].map((label) =>
    html(
      "section",
      { class: "card" },
      html("h2", {}, label),
      html(
        "dl",
        { class: "notes" },
        ...notes
          .filter((note) => note.label === label)
          .flatMap(({ row, text }) => [html("dt", {}, row), html("dd", {}, text)]),
      ),
    ),
  );
  const grid = html(
    "div",
    { class: "rows", tabindex: 0 },
    html("table", {}, html("thead", {}, head), html("tbody", {}, ...body)),
  );
  const hint = html("small", {}, picks.length > 0 ? "Click a row to open it" : "");
  return [html("section", { class: "card" }, html("h2", {}, heading, hint), grid), ...noteCards];
}
