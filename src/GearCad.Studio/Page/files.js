// What goes in and out: opening a design, downloads and the command line.

import * as api from "./api.js";
import { DESIGN_FILE } from "./designs.js";
import { byId, capital, labelOf, offer } from "./dom.js";

/**
 * @typedef {object} Studio What this part of the page needs of the rest.
 * @property {() => Design} design The design as it is sent.
 * @property {(design: Design) => void} start
 * @property {(output: Partial<Design>) => void} setOutput
 */

/** The formats whose extension says too little. @type {Record<string, string>} */
const FORMAT_NAMES = {
  ".csv": "CSV points",
  ".ngc": "G-code",
  ".lsp": "AutoLISP",
  ".html": "HTML report",
  [DESIGN_FILE]: "Design file",
};

const EACH_PART = "{part}";

const format = /** @type {HTMLSelectElement} */ (byId("format"));
const part = /** @type {HTMLSelectElement} */ (byId("part"));
let noticeTimer = 0;

/** Says something for as long as it takes to read. @param {string} text */
export function notify(text) {
  byId("notice").textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => byId("notice").replaceChildren(), 2000 + 70 * text.length);
}

/** @param {Command} command @param {Design} design @param {string[]} parts */
export function showOutput(command, design, parts) {
  const extensions = command.formats.map((one) => one.extensions[0]);
  offer(
    format,
    extensions.map((extension) => [
      extension,
      FORMAT_NAMES[extension] ?? extension.slice(1).toUpperCase(),
    ]),
    design.extension,
  );
  command.formats.forEach(({ summary }, i) => {
    format.options[i].title = capital(summary);
  });
  format.title = format.selectedOptions[0]?.title ?? "";
  offer(
    part,
    ["", ...parts].map((name) => [
      name,
      name ? labelOf(name.replace(/(\d+)$/, " $1")) : "All parts",
    ]),
    design.part,
  );
  part.hidden = parts.length < 2 || !holdsParts(design.extension);
}

/** Whether a kind of file can hold one part out of several. @param {string} extension */
export function holdsParts(extension) {
  return extension !== DESIGN_FILE && extension !== ".html";
}

/**
 * The part to download, once a reply has told which there are. A file that holds only one, such as
 * G-code, gets the first.
 * @param {Design} design
 * @param {Shown | Refused} reply
 */
export function partFor(design, reply) {
  if (!("refusal" in reply)) {
    if (!design.part || reply.parts.includes(design.part)) {
      return design.part;
    }
    return reply.parts.length > 1 ? reply.parts[0] : "";
  }
  if (
    design.part ||
    !holdsParts(design.extension) ||
    !reply.refusal.message.includes(`${EACH_PART}${design.extension}`)
  ) {
    return design.part;
  }
  notify("This file holds one part. Choose which beside the format.");
  return EACH_PART;
}

/**
 * @param {Design} design
 * @param {boolean} itself As for `api.download`.
 * @param {HTMLElement} cause
 */
async function save(design, itself, cause) {
  if (cause.ariaBusy === "true") {
    return;
  }
  cause.ariaBusy = "true";
  const file = await api.download(design, itself);
  cause.ariaBusy = "false";
  if (file instanceof File) {
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(file),
      download: file.name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } else {
    notify(file.refusal.message);
  }
}

/** @param {Studio} studio */
export function startFiles(studio) {
  const picker = /** @type {HTMLInputElement} */ (byId("file"));
  /** @param {File | undefined} file */
  async function open(file) {
    if (file) {
      const reply = await api.open(file);
      if (!("refusal" in reply)) {
        studio.start(reply);
      }
      notify(
        "refusal" in reply
          ? reply.refusal.message
          : [`Opened ${file.name}.`, ...reply.warnings].join("\n"),
      );
    }
  }

  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () =>
    open(picker.files?.[0]).then(() => {
      picker.value = "";
    }),
  );
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      open(event.dataTransfer.files[0]);
    }
  });
  format.addEventListener("change", () => studio.setOutput({ extension: format.value }));
  part.addEventListener("change", () => studio.setOutput({ part: part.value }));
  byId("download").addEventListener("click", () => save(studio.design(), false, byId("download")));
  byId("save").addEventListener("click", () => save(studio.design(), true, byId("save")));
  byId("copy").addEventListener("click", () =>
    navigator.clipboard.writeText(byId("line").textContent ?? "").then(
      () => notify("The command line is copied."),
      () => notify("The browser does not allow copying. Click the line and press Ctrl+C."),
    ),
  );
}
