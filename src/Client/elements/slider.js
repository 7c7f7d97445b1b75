import { WidgetStore } from "../stores/widget.js";
import { sliderStyles } from "../styles/slider.js";
import { define } from "../ui/dom.js";
import { predictSlide } from "./slider-moves.js";
import { SliderView } from "./slider-view.js";
import { WidgetElement } from "./widget-element.js";

/** @import { Client, Schema, SliderOperation } from "../types.js" */
/** @typedef {Schema<"SliderState">} State */
/** @typedef {WidgetStore<State, SliderOperation, Schema<"SliderView">, Schema<"SliderResult">>} SliderStore */

const ATTRIBUTES = { min: Number, max: Number, step: Number, margin: Number, vertical: () => true };

/**
 * `<fs-slider>`. Its value is a list with a number for each handle.
 * @extends {WidgetElement<State, number[], SliderStore, SliderView>}
 */
export class SliderElement extends WidgetElement {
  /** @override */
  static observedAttributes = [...WidgetElement.observedAttributes, ...Object.keys(ATTRIBUTES), "inputs"];

  constructor() {
    super(sliderStyles);
  }

  /** @override */
  async settled() {
    this.store?.flush();
    await super.settled();
  }

  /** @override */
  attributeState() {
    return this.readAttributes(ATTRIBUTES);
  }

  /**
   * @override
   * @param {Partial<State>} state
   */
  valueIn({ values, min }) {
    return values ?? [min ?? 0];
  }

  /**
   * @override
   * @param {Partial<State>} state
   * @param {unknown} value
   */
  withValue(state, value) {
    const values = typeof value === "string" ? value.split(",") : [value ?? []].flat();
    return values.length > 0 ? { ...state, values: values.map(Number) } : state;
  }

  /** @override */
  postedValue() {
    // As from <input type=range>.
    return this.value.length === 1 ? this.value[0] : this.value;
  }

  /**
   * @override
   * @param {Client} client
   * @returns {SliderStore}
   */
  createStore(client) {
    const state = this.startState();
    /** @type {import("../stores/widget.js").Kind<State, SliderOperation, Schema<"SliderView">>} */
    const kind = {
      mutate: client.mutateSlider,
      predict: (view, operation) => predictSlide(view, operation, client.options.locale),
    };
    return new WidgetStore(kind, { ...state, values: this.valueIn(state) });
  }

  /**
   * @override
   * @param {SliderStore} store
   * @param {import("./clients.js").Translate} t
   */
  createView(store, t) {
    return new SliderView(store, t, {
      label: () => this.labelText() || t("value"),
      hasInputs: this.hasAttribute("inputs"),
    });
  }
}

define("fs-slider", SliderElement);
