// The clock of a moving picture, and its controls.

import { byId } from "./dom.js";
import { clamp } from "./numbers.js";

/** How long the last frame stays before a timeline starts again, as a share of its length. */
const LINGER = 0.2;

/** In ms. After a longer pause, as in a hidden tab, the picture goes on instead of jumping. */
const LONGEST_FRAME = 100;

export class Player {
  #bar = byId("transport");
  #button = byId("play");
  #caption = byId("caption");
  #slider = /** @type {HTMLInputElement} */ (byId("time"));
  /** @type {Timeline | undefined} */
  #timeline;
  /** How far it has played, in lengths of the timeline. */
  #progress = 0;
  #playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  #frame = 0;
  #then = 0;

  /** @param {(time: number) => void} draw */
  constructor(draw) {
    this.draw = draw;
    this.#button.addEventListener("click", () => {
      this.#playing = !this.#playing;
      this.refresh();
    });
    this.#slider.addEventListener("input", () => {
      [this.#playing, this.#progress] = [false, this.#slider.valueAsNumber];
      this.refresh();
    });
  }

  /**
   * @param {Timeline | undefined} timeline
   * @param {boolean} afresh False to go on from the same place.
   */
  load(timeline, afresh) {
    if (afresh || timeline?.atEnd !== this.#timeline?.atEnd) {
      // A rack starts in the middle. A story that is not playing shows its end.
      const starts = { continue: 0, reverse: 0.5, restart: this.#playing ? 0 : 1 };
      this.#progress = starts[timeline?.atEnd ?? "continue"];
    }
    this.#timeline = timeline;
    this.#bar.hidden = !timeline;
    this.#slider.step = String(
      timeline?.captions.length ? 1 / (timeline.captions.length - 1) - 1e-12 : 0.001,
    );
    this.refresh();
  }

  /** Draws again at the next frame. */
  refresh() {
    if (!this.#frame) {
      this.#then = performance.now();
      this.#frame = requestAnimationFrame(() => this.#tick());
    }
  }

  #tick() {
    const timeline = this.#timeline;
    const now = performance.now();
    const moving = timeline && this.#playing;
    if (moving) {
      const seconds = Math.min(now - this.#then, LONGEST_FRAME) / 1000;
      this.#progress += (seconds * timeline.pace) / (timeline.to - timeline.from || 1);
    }
    this.#then = now;
    this.#frame = moving ? requestAnimationFrame(() => this.#tick()) : 0;
    this.#show();
  }

  #show() {
    if (!this.#timeline) {
      this.draw(0);
      return;
    }
    const { from, to, atEnd, captions } = this.#timeline;
    const progress = this.#progress;
    const share = {
      continue: progress,
      reverse: 1 - Math.abs(1 - (progress % 2)),
      restart: Math.min(progress % (1 + LINGER), 1),
    }[atEnd];
    const time = from + share * (to - from) + (captions.length > 0 ? 1e-6 : 0);
    const shown = share > 1 ? share % 1 : share;
    const clockwise = Math.round((-(from + shown * (to - from)) * 180) / Math.PI);
    const words =
      captions[clamp(Math.floor(time), 0, captions.length - 1)] ??
      `${clockwise}°`.replace("-", "−");
    this.#slider.valueAsNumber = shown;
    if (this.#caption.textContent !== words) {
      this.#slider.ariaValueText = this.#caption.textContent = words;
    }
    this.#caption.classList.toggle("words", captions.length > 0);
    this.#button.classList.toggle("playing", this.#playing);
    this.#button.ariaLabel = this.#playing ? "Pause" : "Play";
    this.draw(time);
  }
}
