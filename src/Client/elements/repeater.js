import { newRowId, repeaterStore } from "../stores/repeater.js";
import { repeaterStyles } from "../styles/repeater.js";
import { define } from "../ui/dom.js";
import { RepeaterView } from "./repeater-view.js";
import { templateRow } from "./row-template.js";
import { WidgetElement } from "./widget-element.js";

/** @import { AnyRow, Client, RepeaterItem, Schema } from "../types.js" */
/** @typedef {Schema<"RepeaterState"> & Schema<"MountRepeaterRequest">} State */
/** @typedef {ReturnType<typeof repeaterStore>} RepeaterStore */
/** @typedef {(path: string, value: unknown) => void} ChangeCell */
/** @typedef {(item: RepeaterItem, change: ChangeCell) => Node[]} RenderRow */

const ATTRIBUTES = { "min-items": Number, "max-items": Number };

/**
 * `<fs-repeater>`. Its value is the list of rows. They are its own children, so that the page's styles reach them.
 * @extends {WidgetElement<State, AnyRow[], RepeaterStore, RepeaterView>}
 */
export class RepeaterElement extends WidgetElement {
  /** @override */
  static observedAttributes = [
    ...WidgetElement.observedAttributes,
    ...Object.keys(ATTRIBUTES),
    "row-label",
    "add-label",
  ];

  /** @type {RenderRow | undefined} */
  #renderRow;

  constructor() {
    super(repeaterStyles);
  }

  /** Makes a row's content, once for each row, in place of the template element. */
  get renderRow() {
    return this.#renderRow;
  }

  set renderRow(renderRow) {
    this.#renderRow = renderRow;
  }

  /** @override */
  focus() {
    this.view?.focus();
  }

  /** @override */
  attributeState() {
    return this.readAttributes(ATTRIBUTES);
  }

  /**
   * @override
   * @param {State} state
   */
  valueIn({ values, items }) {
    return this.store?.getSnapshot().data?.values ?? values ?? items?.map((item) => item.values ?? {}) ?? [];
  }

  /**
   * @override
   * @param {State} state
   * @param {any} value
   */
  withValue(state, value) {
    return {
      ...state,
      items: undefined,
      count: undefined,
      values: typeof value === "string" ? JSON.parse(value) : value,
    };
  }

  /**
   * @override
   * @param {Client} client
   */
  createStore(client) {
    const state = this.startState();
    if (state.items) {
      return repeaterStore(client, state);
    }

    const { values, count, ...settings } = state;
    const length = Math.max(values?.length ?? count ?? 1, settings.minItems ?? 0);
    if (settings.generators || settings.children) {
      return repeaterStore(client, values ? state : { ...state, count: length });
    }

    // Rows that are only a template and stored values can be drawn before any reply.
    const items = Array.from({ length }, (_, index) => ({
      id: newRowId(),
      values: { ...settings.template, ...values?.[index] },
    }));
    return repeaterStore(client, { ...settings, items });
  }

  /**
   * @override
   * @param {RepeaterStore} store
   * @param {import("./clients.js").Translate} t
   */
  createView(store, t) {
    for (const row of this.querySelectorAll(":scope > [slot^='row-']")) {
      row.remove();
    }

    return new RepeaterView(store, t, {
      host: this,
      rowLabel: this.getAttribute("row-label"),
      addLabel: this.getAttribute("add-label"),
      createContent: (item, change) =>
        this.#renderRow
          ? { nodes: this.#renderRow(item, change) }
          : templateRow(this.querySelector(":scope > template"), item, change),
    });
  }

  /** @override */
  connectedCallback() {
    // Until the parser has read on, the template is not there.
    if (document.readyState === "loading" && !this.#renderRow) {
      document.addEventListener("DOMContentLoaded", () => super.connectedCallback(), { once: true });
      return;
    }
    super.connectedCallback();
  }
}

define("fs-repeater", RepeaterElement);
