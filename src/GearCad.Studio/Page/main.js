// The page's one state, a design and a view, and what follows from a change to it.

import { endStep, onNavigation, readAddress, writeAddress } from "./address.js";
import { follower } from "./api.js";
import { Designs } from "./designs.js";
import { button, byId, html, labelOf, patch } from "./dom.js";
import { holdsParts, partFor, showOutput, startFiles } from "./files.js";
import { Form } from "./form.js";
import { openGallery } from "./gallery.js";
import { Stage } from "./stage.js";
import { readingOf, valueList, withPending } from "./tables.js";
import { startTheme } from "./theme.js";

/** @type {Catalogue} */
const catalogue = await (await fetch("api/catalogue")).json();
const designs = new Designs(catalogue);
const stage = new Stage(showView, start);
const ask = follower(receive);

/** @type {Design} */
let design;
let view = "";
/** @type {Form | undefined} */
let form;
/**
 * The last design that worked, and its reply.
 * @type {{ design: Design, reply: Shown } | undefined}
 */
let good;
let refused = false;

/** The design as it is sent. */
function effective() {
  return designs.effective({ ...design, part: holdsParts(design.extension) ? design.part : "" });
}

/**
 * @param {Design} next
 * @param {string} nextView
 * @param {string} cause For the history; see `writeAddress`.
 */
function update(next, nextView, cause) {
  [design, view] = [next, nextView];
  ask(effective(), view);
  byId("stage").ariaBusy = "true";
  showForm();
  writeAddress(design, view, cause);
}

function showForm() {
  const command = designs.commandOf(design);
  const reply = good?.design.command === command.name ? good.reply : undefined;
  if (form?.command !== command) {
    form = new Form(byId("form"), byId("help"), command, (changes) =>
      update(designs.changed(design, changes), view, String(Object.keys(changes))),
    );
    byId("commands")
      .querySelectorAll("button")
      .forEach((one) => {
        one.ariaCurrent = String(one.value === command.name);
      });
    document.title = `${labelOf(command.name)} · GearCad studio`;
  }
  const assumed = Object.entries(reply?.assumed ?? {}).filter(
    ([name]) => !good?.design.values[name],
  );
  form.show(design.values, Object.fromEntries(assumed), (parameter) =>
    designs.applies(design, parameter),
  );
  showOutput(command, design, reply?.parts ?? []);
}

/** Starts on a design that is no edit of the last. @param {Design} next */
function start(next) {
  endStep();
  stage.forget();
  update(designs.settled(next), "", "start");
}

/** While the design is refused, the tabs show the last one that worked. @param {string} name */
function showView(name) {
  if (refused && good && byId("stage").ariaBusy !== "true") {
    view = name;
    ask(good.design, name);
  } else {
    update(design, name, "");
  }
}

/**
 * @param {Shown | Refused} reply
 * @param {Design} asked
 * @param {boolean} isLatest False where a newer request is already under way.
 */
function receive(reply, asked, isLatest) {
  const isCurrent = JSON.stringify(asked) === JSON.stringify(effective());
  const shown = "refusal" in reply ? undefined : reply;
  byId("stage").ariaBusy = String(!isLatest || Boolean(shown?.viewPending));
  byId("results").ariaBusy = String(Boolean(shown?.pending));
  if (!("refusal" in reply)) {
    const earlier = good?.design.command === asked.command ? good.reply.groups : [];
    const groups = reply.pending ? withPending(reply.groups, earlier) : reply.groups;
    good = { design: asked, reply: { ...reply, groups } };
    stage.show(reply, asked.command);
    byId("line").textContent = byId("line").title = reply.line;
    patch(
      byId("warnings"),
      reply.warnings.map((warning) => html("li", {}, warning)),
    );
    patch(byId("headlines"), reply.headlines.map(readingOf));
    patch(byId("values"), groups.map(valueList));
  }
  if (!isCurrent) {
    return;
  }

  const part = partFor(asked, reply);
  if (part !== asked.part) {
    update({ ...design, part }, view, "");
    return;
  }

  refused = "refusal" in reply;
  if ("refusal" in reply) {
    form?.refuse(reply.refusal);
  } else {
    form?.accept(reply.idle);
    showForm();
  }
  document.body.classList.toggle("refused", refused);
  byId("stale").hidden = !refused || !good;
  ["download", "save", "copy"].forEach((id) => byId(id).toggleAttribute("disabled", refused));
}

function followAddress() {
  const address = readAddress();
  update(designs.settled(address.design), address.view, "");
}

byId("commands").append(
  ...designs.commands.map((command) =>
    button(
      { class: "quiet", value: command.name, title: command.summary },
      () => {
        endStep();
        update(designs.switched(design, command), "", "command");
      },
      labelOf(command.name),
    ),
  ),
);
document.body.append(
  ...Object.entries(catalogue.suggestions).map(([name, texts]) =>
    html("datalist", { id: `suggestions-${name}` }, ...texts.map((text) => new Option(text))),
  ),
);
byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("form").addEventListener("change", endStep);
byId("templates").addEventListener("click", () => openGallery(catalogue.templates, start));
startFiles({
  design: effective,
  start,
  setOutput: (output) => update({ ...design, ...output }, view, ""),
});
startTheme(byId("theme"), () => stage.redraw());
onNavigation(followAddress);
followAddress();
