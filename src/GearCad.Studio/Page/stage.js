// The middle of the page: the tabs, and whichever view the reply holds.

import { chartCard } from "./charts.js";
import { button, byId, html, labelOf } from "./dom.js";
import { Player } from "./player.js";
import { imageCard, Sheet } from "./sheet.js";
import { SolidViewer } from "./solid.js";
import { tableCards } from "./tables.js";
import { Viewer } from "./viewer.js";

/** The views that start close up. */
const CLOSE = ["cutting", "wear", "racks"];

export class Stage {
  #tabs = byId("tabs");
  #view = byId("view");
  #framings = [...byId("framing").querySelectorAll("button")];
  #player = new Player((time) => this.#active.forEach((viewer) => viewer.draw(time)));
  /**
   * Each view's viewers, which keep their zoom while another is shown.
   * @type {Map<string, Viewer[]>}
   */
  #viewers = new Map();
  #sheet = new Sheet();
  /** @type {SolidViewer | undefined} */
  #solid;
  /** @type {(Viewer | SolidViewer)[]} */
  #active = [];
  #key = "";

  /** @param {(view: string) => void} onView @param {(design: Design) => void} onPick */
  constructor(onView, onPick) {
    this.onView = onView;
    this.onPick = onPick;
    for (const framing of this.#framings) {
      framing.addEventListener("click", () => {
        this.#flat().forEach((viewer) =>
          viewer.frame(framing.value === "whole" ? "whole" : "detail"),
        );
        this.redraw();
      });
    }
    this.#tabs.addEventListener("keydown", (event) => {
      const tabs = [...this.#tabs.querySelectorAll("button")];
      const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
      if (step !== undefined) {
        const next = tabs[(tabs.findIndex((tab) => tab === event.target) + step) % tabs.length];
        next.focus();
        next.click();
      }
    });
  }

  redraw() {
    this.#framings.forEach((framing) =>
      framing.setAttribute("aria-pressed", String(this.#flat()[0]?.preset === framing.value)),
    );
    this.#player.refresh();
  }

  /**
   * Makes every picture start from its usual zoom, for a design that is not an edit of the last.
   */
  forget() {
    this.#viewers.clear();
  }

  /** @param {Shown} reply @param {string} command */
  show(reply, command) {
    const key = `${command}/${reply.view}`;
    const afresh = key !== this.#key;
    const scenes = reply.scenes ?? [];
    this.#showTabs(reply);
    if (reply.viewPending && !afresh) {
      return;
    }
    this.#key = key;
    this.#active = [];
    const content = this.#contentOf(reply);
    if (content.parentElement !== this.#view) {
      const scrolled = afresh ? 0 : this.#view.scrollTop;
      this.#view.replaceChildren(content);
      this.#view.scrollTop = scrolled;
    }
    byId("framing").hidden = !scenes.some((scene) => String(scene.whole) !== String(scene.detail));
    this.#player.load(
      this.#active.length > 0 ? (reply.solid ?? scenes[0]).timeline : undefined,
      afresh,
    );
    this.redraw();
  }

  /** @param {Shown} reply */
  #contentOf(reply) {
    if (reply.viewPending) {
      return html("p", { class: "note" }, "Solving…");
    }
    if (reply.solid) {
      return this.#solidView(reply.solid);
    }
    if (reply.note) {
      return html("p", { class: "note" }, reply.note);
    }
    if (reply.sheet) {
      return this.#sheet.show(reply.sheet);
    }
    return reply.tables || reply.charts ? this.#cards(reply) : this.#viewersFor(reply)[0].element;
  }

  #flat() {
    return this.#active.filter((viewer) => viewer instanceof Viewer);
  }

  /** @param {Shown} reply */
  #showTabs({ views, view }) {
    if (this.#tabs.textContent !== views.map(({ label }) => label).join("")) {
      this.#tabs.replaceChildren(
        ...views.map(({ name, label }) =>
          button(
            { role: "tab", id: `tab-${name}`, "aria-controls": "view" },
            () => this.onView(name),
            label,
          ),
        ),
      );
    }
    for (const tab of this.#tabs.querySelectorAll("button")) {
      tab.ariaSelected = String(tab.id === `tab-${view}`);
      tab.tabIndex = tab.id === `tab-${view}` ? 0 : -1;
    }
    this.#view.setAttribute("aria-labelledby", `tab-${view}`);
  }

  /** @param {Shown} reply */
  #viewersFor({ scenes = [], view, views, tables }) {
    const viewers = scenes.map((scene, i) => {
      const viewer =
        this.#viewers.get(this.#key)?.[i] ??
        new Viewer(CLOSE.includes(view) ? "detail" : "whole", !tables, () => this.redraw());
      viewer.show(scene, views.find(({ name }) => name === view)?.label ?? "");
      return viewer;
    });
    this.#viewers.set(this.#key, viewers);
    this.#active = viewers;
    return viewers;
  }

  /** @param {Shown} reply */
  #cards(reply) {
    const { tables = [], charts = [], images = [] } = reply;
    const designs = tables.flatMap((table) => table.designs);
    const picks = designs.map((design) => ({ label: design.row, open: () => this.onPick(design) }));
    const figures = [...images.map(imageCard), ...charts.map((chart) => chartCard(chart, picks))];
    return html(
      "div",
      { class: "cards" },
      ...this.#racks(reply, designs),
      ...tables.flatMap((table) => tableCards(table, this.onPick)),
      ...(figures.length > 0 ? [html("div", { class: "charts" }, ...figures)] : []),
    );
  }

  /** @param {Shown} reply @param {Table["designs"]} designs */
  #racks(reply, designs) {
    const cards = this.#viewersFor(reply).map((viewer, i) => {
      const name = reply.scenes?.[i].title ?? "";
      const open = designs
        .filter(({ row }) => row === name)
        .map((design) =>
          button(
            { class: "link", "aria-label": `Open the ${name} pair` },
            () => this.onPick(design),
            "Open",
          ),
        );
      return html(
        "figure",
        { class: "card" },
        html("figcaption", {}, labelOf(name), ...open),
        viewer.element,
      );
    });
    return cards.length > 0 ? [html("div", { class: "racks" }, ...cards)] : [];
  }

  /** @param {Solid} solid */
  #solidView(solid) {
    this.#solid ??= new SolidViewer(() => this.redraw());
    if (!this.#solid.works) {
      return html(
        "p",
        { class: "note" },
        "This browser has no WebGL 2, so it cannot show the solid. The downloads do not need it.",
      );
    }
    this.#solid.show(solid);
    this.#active = [this.#solid];
    return this.#solid.element;
  }
}
