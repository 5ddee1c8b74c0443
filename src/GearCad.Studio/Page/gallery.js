// The templates, each with a picture of what it makes.

import { show } from "./api.js";
import { button, byId, html, labelOf } from "./dom.js";
import { paintThumbnail } from "./viewer.js";

/** @param {Template[]} templates @param {(design: Design) => void} onPick */
export async function openGallery(templates, onPick) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("gallery"));
  const closed = new AbortController();
  const canvases = templates.map(() => html("canvas"));
  byId("cards").replaceChildren(
    ...templates.map((template, i) =>
      button(
        { value: template.name },
        () => {
          dialog.close();
          onPick(template);
        },
        canvases[i],
        html("b", {}, labelOf(template.name)),
        html("span", {}, template.summary),
      ),
    ),
  );
  dialog.addEventListener("close", () => closed.abort(), { once: true });
  dialog.showModal();
  for (const [i, template] of templates.entries()) {
    const reply = await show(
      { ...template, extension: "", part: "" },
      "section",
      true,
      closed.signal,
    );
    if ("scenes" in reply && reply.scenes) {
      paintThumbnail(canvases[i], reply.scenes[0]);
    }
  }
}
