import { arrange, fill, h, set } from "../lib/dom.js";
import { t } from "../lib/texts.js";
import { Widget } from "./widget.js";

/** @type {Record<string, number>} */
const PRESSES = {
  ArrowUp: 1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  // More presses than any track has steps: the server stops the handle where it must.
  End: Number.MAX_SAFE_INTEGER,
  Home: Number.MIN_SAFE_INTEGER,
};

/** @extends {Widget<Schema<"SliderState">, Schema<"SliderOperation">, Schema<"SliderView">>} */
export class Slider extends Widget {
  #label;
  #marks = h("div", { "aria-hidden": true });
  #thumbs = h("div");
  #track = h("div", { class: "slider" }, this.#marks, this.#thumbs);
  /** @type {HTMLElement[]} */
  #handles = [];
  /** @type {number | undefined} */
  #held;

  /**
   * @param {Schema<"SliderState">} state
   * @param {string} label
   */
  constructor(state, label) {
    super("/v1/sliders/mutate", state);
    this.#label = label;
    this.disabledHandles = state.disabledHandles ?? [];
    set(this.#track, { onpointerdown: this.#grab.bind(this), onpointermove: this.#slide.bind(this) });
    this.append(this.notice, this.#track);
    this.send();
  }

  /**
   * @override
   * @param {Schema<"SliderView">} view
   */
  draw({ handles, fills, pips, direction }) {
    this.state.disabledHandles = this.disabledHandles;
    set(this.#track, { dir: direction === "rtl" && direction });
    fill(
      this.#marks,
      fills.map(({ from, to }) => h("div", { class: "fill", "--from": `${from}%`, "--to": `${to}%` })),
      pips.map(({ type, percent, label }) =>
        h("div", { class: `pip ${type}`, "--at": `${percent}%` }, label && h("bdi", {}, label)),
      ),
    );
    this.#handles = handles.map(({ percent, tooltip, aria }, handle) => {
      const element = this.#handles[handle] ?? this.#createHandle(handle);
      fill(/** @type {HTMLElement} */ (element.firstChild), tooltip);
      return set(element, {
        "--at": `${percent}%`,
        "aria-label": this.#nameOf(handle, handles.length),
        "aria-valuemin": aria.valueMin,
        "aria-valuemax": aria.valueMax,
        "aria-valuenow": aria.valueNow,
        "aria-valuetext": aria.valueText,
        "aria-disabled": this.state.disabled || this.disabledHandles.includes(handle),
      });
    });
    arrange(this.#thumbs, this.#handles);
  }

  /** @param {number} handle */
  #createHandle(handle) {
    const onkeydown = (/** @type {KeyboardEvent} */ event) => this.#press(event, handle);
    const tooltip = h("span", { dir: "auto" });
    return h("div", { class: "handle", role: "slider", tabindex: 0, "data-primary": true, onkeydown }, tooltip);
  }

  /**
   * @param {number} handle
   * @param {number} count
   */
  #nameOf(handle, count) {
    if (count === 1) {
      return this.#label;
    }
    return count === 2 ? t(["from", "to"][handle], this.#label) : t("handle", this.#label, handle + 1, count);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} handle
   */
  #press(event, handle) {
    const { key } = event;
    if (!(key in PRESSES)) {
      return;
    }

    event.preventDefault();
    const mirrored = this.#track.matches(":dir(rtl)") && (key === "ArrowLeft" || key === "ArrowRight");
    this.send({ op: "step", handle, by: mirrored ? -PRESSES[key] : PRESSES[key] });
  }

  /** @param {PointerEvent & { target: HTMLElement }} event */
  #grab(event) {
    const held = this.#handles.findIndex((handle) => handle.contains(event.target));
    // Handles that lie on each other are left to the server, which takes the one that can move.
    const alone = this.state.values.filter((value) => value === this.state.values[held]).length === 1;
    this.#held = alone ? held : undefined;
    this.#track.setPointerCapture(event.pointerId);
    if (held < 0) {
      this.#slide(event);
    }
  }

  /** @param {PointerEvent} event */
  #slide({ pointerId, clientX }) {
    if (!this.#track.hasPointerCapture(pointerId)) {
      return;
    }
    const held = this.#held;
    const { left, right, width } = this.#track.getBoundingClientRect();
    const offset = this.#track.matches(":dir(rtl)") ? right - clientX : clientX - left;
    const percent = Math.round((offset / width) * 1000) / 10;
    this.sendLatest("tap", () => {
      // A tap moves the nearest enabled handle, so for this request the held one is the only one.
      if (held !== undefined) {
        this.state.disabledHandles = [...this.#handles.keys()].filter(
          (handle) => handle !== held || this.disabledHandles.includes(handle),
        );
      }
      return [{ op: "tap", percent }];
    });
  }
}

customElements.define("fs-slider", Slider);
