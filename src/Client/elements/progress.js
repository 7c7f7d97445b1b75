import { WidgetStore } from "../stores/widget.js";
import { progressStyles } from "../styles/progress.js";
import { define } from "../ui/dom.js";
import { ClientElement } from "./client-element.js";
import { ProgressBar } from "./progress-bar.js";

/** @import { Client, Schema, Snapshot } from "../types.js" */
/** @typedef {WidgetStore<Schema<"ProgressRequest">, never, Schema<"ProgressView">, never>} ProgressStore */

const NUMBERS = ["value", "min", "max", "buffer"];

/**
 * `<fs-progress>`. Like a native one, it can have a label, and sends nothing with its form.
 * @extends {ClientElement<ProgressStore, import("./client-element.js").View<Schema<"ProgressView">>>}
 */
export class ProgressElement extends ClientElement {
  static formAssociated = true;
  /** @override */
  static observedAttributes = [...ClientElement.observedAttributes, ...NUMBERS, "unit", "indeterminate", "state"];

  #internals = this.attachInternals();
  /** @type {Schema<"ProgressRequest">} */
  #state = {};

  constructor() {
    super(progressStyles);
  }

  get form() {
    return this.#internals.form;
  }

  /** @returns {Schema<"ProgressRequest">} */
  get state() {
    return this.#state;
  }

  set state(state) {
    const dropped = Object.keys(this.#state).map((name) => [name, undefined]);
    this.configure({ ...Object.fromEntries(dropped), ...state });
  }

  get value() {
    return this.#state.value ?? 0;
  }

  set value(value) {
    this.configure({ value });
  }

  /** @param {Schema<"ProgressRequest">} settings However often they change, one request is in flight. */
  async configure(settings) {
    this.#state = { ...this.#state, ...settings };
    await this.store?.configure(this.#state);
  }

  /**
   * @override
   * @param {string} name
   * @param {string | null} oldValue
   * @param {string | null} value
   */
  attributeChangedCallback(name, oldValue, value) {
    if (ClientElement.observedAttributes.includes(name)) {
      super.attributeChangedCallback(name, oldValue, value);
    } else if (name === "state") {
      this.configure(JSON.parse(value ?? "{}"));
    } else {
      // The server reads a number from its text.
      this.configure({ [name]: name === "indeterminate" ? value !== null : value });
    }
  }

  /**
   * @override
   * @param {Client} client
   * @returns {ProgressStore}
   */
  createStore(client) {
    /** @type {import("../stores/widget.js").Kind<Schema<"ProgressRequest">, never, Schema<"ProgressView">>} */
    const kind = { mutate: ({ state }, options) => client.normalizeProgress(state, options), predict: (view) => view };
    return new WidgetStore(kind, this.#state);
  }

  /**
   * @override
   * @param {ProgressStore} _store
   * @param {import("./clients.js").Translate} t
   */
  createView(_store, t) {
    const bar = new ProgressBar();
    const draw = (/** @type {Snapshot<Schema<"ProgressView">>} */ { data }) => {
      bar.element.hidden = !data;
      if (!data) {
        return;
      }
      const { text, detail, indeterminate, remainingSeconds } = data;
      const parts = [text, !indeterminate && detail, remainingSeconds && t("secondsLeft", remainingSeconds)];
      const label = this.getAttribute("label") ?? this.#internals.labels[0]?.textContent ?? text;
      bar.draw(data, label, parts.filter(Boolean).join(" · "), this.hasAttribute("colored"));
    };
    return { element: bar.element, draw };
  }
}

define("fs-progress", ProgressElement);
