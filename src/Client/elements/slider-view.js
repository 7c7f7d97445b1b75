import { arrange, fill, focus, h, hasFocus, set, setText } from "../ui/dom.js";
import { debounced } from "../ui/timing.js";
import { valueUnder } from "./slider-moves.js";

/** @import { Schema, Snapshot } from "../types.js" */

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

/** A track with its handles. A drag, or a run of key presses, is drawn as it happens and sent when it ends. */
export class SliderView {
  #store;
  #t;
  #options;
  #marks = h("div", { "aria-hidden": true });
  #thumbs = h("div");
  #track = h("div", { class: "slider", part: "track", hidden: true }, this.#marks, this.#thumbs);
  #boxes = h("div", { class: "columns" });
  /** @type {HTMLElement[]} */
  #handles = [];
  /** @type {HTMLInputElement[]} */
  #inputs = [];
  /** @type {{ handle: number | undefined, offset: number } | undefined} */
  #grip;
  #flushSoon = debounced(() => this.#store.flush());
  element = h("div", { class: "stack tight" }, this.#track);

  /**
   * @param {import("./slider.js").SliderStore} store
   * @param {import("./clients.js").Translate} t
   * @param {{ label: () => string, hasInputs: boolean }} options
   */
  constructor(store, t, options) {
    this.#store = store;
    this.#t = t;
    this.#options = options;
    set(this.#track, {
      onpointerdown: (event) => this.#grab(event),
      onpointermove: (event) => this.#slide(event),
      onlostpointercapture: () => this.#release(),
    });
    if (options.hasInputs) {
      this.element.append(this.#boxes);
    }
  }

  get #view() {
    return /** @type {Schema<"SliderView">} */ (this.#store.getSnapshot().data);
  }

  get #isVertical() {
    return Boolean(this.#view.state.vertical);
  }

  /** @param {Snapshot<Schema<"SliderView">>} snapshot */
  draw({ data }) {
    if (!data) {
      return;
    }

    const { handles, fills, pips, direction } = data;
    set(this.#track, { hidden: false, dir: direction === "rtl" && direction, "data-direction": direction });
    fill(
      this.#marks,
      fills.map(({ from, to }) => h("div", { class: "fill", part: "fill", "--_from": `${from}%`, "--_to": `${to}%` })),
      pips.map(({ type, percent, label }) =>
        h("div", { class: `pip ${type}`, part: "pip", "--_at": `${percent}%` }, label && h("bdi", {}, label)),
      ),
    );
    this.#handles = handles.map((handle, index) => this.#drawHandle(handle, index));
    arrange(this.#thumbs, this.#handles);
    if (this.#options.hasInputs) {
      this.#inputs = handles.map((handle, index) => this.#drawInput(handle, index));
      arrange(this.#boxes, this.#inputs);
    }
  }

  /**
   * @param {Schema<"SliderHandle">} handle
   * @param {number} index
   */
  #drawHandle({ percent, tooltip, aria }, index) {
    const element = this.#handles[index] ?? this.#createHandle(index);
    setText(/** @type {HTMLElement} */ (element.firstChild), tooltip);
    return set(element, {
      "--_at": `${percent}%`,
      "aria-label": this.#nameOf(index),
      "aria-orientation": this.#isVertical ? "vertical" : "horizontal",
      "aria-valuemin": aria.valueMin,
      "aria-valuemax": aria.valueMax,
      "aria-valuenow": aria.valueNow,
      "aria-valuetext": aria.valueText,
      "aria-disabled": this.#isDisabled(index),
    });
  }

  /** @param {number} index */
  #createHandle(index) {
    const onkeydown = (/** @type {KeyboardEvent} */ event) => this.#press(event, index);
    const tooltip = h("span", { dir: "auto", part: "tooltip" });
    const attributes = { class: "handle", part: "handle", role: "slider", tabindex: 0, "data-primary": true };
    return h("div", { ...attributes, onkeydown }, tooltip);
  }

  /**
   * @param {Schema<"SliderHandle">} handle
   * @param {number} index
   */
  #drawInput({ value, aria }, index) {
    const input = this.#inputs[index] ?? this.#createInput(index);
    // What the person is typing stays until they are done.
    if (!("typing" in input.dataset && hasFocus(input))) {
      input.value = String(value);
    }
    const { step, points } = this.#view.state;
    return set(input, {
      min: aria.valueMin,
      max: aria.valueMax,
      step: (!points && step) || "any",
      disabled: this.#isDisabled(index),
      "aria-label": this.#nameOf(index),
    });
  }

  /** @param {number} handle */
  #createInput(handle) {
    const input = h("input", { type: "number", part: "input" });
    const commit = () => {
      set(input, { "data-typing": false });
      if (input.value === "") {
        this.draw(this.#store.getSnapshot());
        return;
      }
      this.#store.send({ op: "move", handle, value: input.valueAsNumber });
    };
    return set(input, { oninput: () => set(input, { "data-typing": true }), onchange: commit });
  }

  /** @param {number} handle */
  #isDisabled(handle) {
    const { disabled, disabledHandles } = this.#view.state;
    return Boolean(disabled || disabledHandles?.includes(handle));
  }

  /** @param {number} handle */
  #nameOf(handle) {
    const label = this.#options.label();
    const count = this.#view.handles.length;
    if (count === 1) {
      return label;
    }
    return count === 2 ? this.#t(["from", "to"][handle], label) : this.#t("handle", label, handle + 1, count);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} handle
   */
  #press(event, handle) {
    const { key } = event;
    if (!(key in PRESSES) || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }

    // An arrow moves the handle the way that it points.
    const isSideways = key === "ArrowLeft" || key === "ArrowRight";
    const isMirrored = isSideways
      ? !this.#isVertical && this.#isRightToLeft()
      : key.startsWith("Arrow") && this.#view.direction === "topToBottom";
    event.preventDefault();
    this.#store.defer({ op: "step", handle, by: isMirrored ? -PRESSES[key] : PRESSES[key] });
    this.#flushSoon();
  }

  #isRightToLeft() {
    return getComputedStyle(this.#track).direction === "rtl";
  }

  /** @param {PointerEvent} event */
  #percentAt({ clientX, clientY }) {
    const { left, right, top, bottom, width, height } = this.#track.getBoundingClientRect();
    if (this.#isVertical) {
      return (100 * (this.#view.direction === "topToBottom" ? clientY - top : bottom - clientY)) / height;
    }
    return (100 * (this.#isRightToLeft() ? right - clientX : clientX - left)) / width;
  }

  /** @param {PointerEvent & { target: HTMLElement }} event */
  #grab(event) {
    if (event.button !== 0) {
      return;
    }

    const { handles } = this.#view;
    const held = this.#handles.findIndex((handle) => handle.contains(event.target));
    // Of handles that lie on each other, the direction of the drag picks one.
    const isAlone = held >= 0 && handles.filter(({ value }) => value === handles[held].value).length === 1;
    const offset = held < 0 ? 0 : this.#percentAt(event) - handles[held].percent;
    this.#grip = { handle: isAlone ? held : undefined, offset };
    this.#track.setPointerCapture(event.pointerId);
    if (held < 0) {
      // Otherwise the click would take the focus from the handle that it moves.
      event.preventDefault();
      this.#slide(event);
    }
  }

  /** @param {PointerEvent} event */
  #slide(event) {
    const grip = this.#grip;
    if (!grip) {
      return;
    }

    const { state, handles } = this.#view;
    const percent = this.#percentAt(event) - grip.offset;
    const value = valueUnder(state, percent);
    const handle = grip.handle ?? this.#nearestTo(percent);
    if (handle === undefined || value === handles[handle].value) {
      return;
    }

    grip.handle = handle;
    focus(this.#handles[handle]);
    this.#store.defer({ op: "move", handle, value });
  }

  #release() {
    this.#grip = undefined;
    this.#store.flush();
  }

  /**
   * @param {number} percent
   * @returns {number | undefined}
   */
  #nearestTo(percent) {
    const { handles } = this.#view;
    const enabled = [...handles.keys()].filter((handle) => !this.#isDisabled(handle));
    const distanceOf = (/** @type {number} */ handle) => Math.abs(percent - handles[handle].percent);
    const least = Math.min(...enabled.map(distanceOf));
    const nearest = enabled.filter((handle) => distanceOf(handle) === least);
    // The last of them is free to go up, and the first to go down.
    return nearest.findLast((handle) => percent > handles[handle].percent) ?? nearest[0];
  }
}
