import { fieldsOf } from "../../client/stores/form-fields.js";
import { Store } from "../../client/stores/store.js";
import { keysOf, withValue } from "../../client/stores/values.js";
import { isJson } from "./places.js";

/** @import { Client, Evaluation, FormView } from "../../client/types.js" */

/**
 * What the fields of a form read from a draft, with the evaluation that it is made of.
 * @typedef {Evaluation & { view: FormView, unsaved: string[] }} Trial
 */

/**
 * Stands in for a draft of a form that is not published. It stores nothing, and asks /v1/evaluate.
 * @extends {Store<Trial>}
 */
export class PreviewStore extends Store {
  memory = { read: () => ({ files: {} }) };
  #client;
  #text = "";
  /** @type {string | undefined} The definition that the view is of. */
  #shownText;
  /** @type {Record<string, unknown>} */
  #values = {};
  #isStale = false;

  /** @param {Client} client */
  constructor(client) {
    super();
    this.#client = client;
  }

  /** @param {string} text */
  define(text) {
    this.#text = text;
    this.#isStale = true;
    this.run();
  }

  /** @param {{ path: string, value: unknown }} change */
  send = ({ path, value }) => {
    this.#values = withValue(this.#values, keysOf(path), value);
    this.#isStale = true;
  };

  /** @override */
  work() {
    return this.#isStale ? this.#evaluate() : undefined;
  }

  async #evaluate() {
    this.#isStale = false;
    const text = this.#text;
    const isNewForm = text !== this.#shownText;

    // The text goes as it was typed, so that numbers keep their digits. Broken text goes alone, to keep its lines.
    const others = JSON.stringify({ values: isNewForm ? {} : this.#values, locale: this.#client.options.locale });
    const body = isJson(text) ? `{"definition":${text},${others.slice(1)}` : text;
    const reply = await this.persist((options) => this.#client.request("POST", "/v1/evaluate", { ...options, body }));
    const { data: shown } = this.getSnapshot();
    if (text !== this.#text) {
      return;
    }

    if (!reply.ok) {
      this.publish(shown, false, reply.error);
      return;
    }

    const evaluation = /** @type {Evaluation & { form: FormView }} */ (reply.data);
    const view = shown && !isNewForm ? shown.view : evaluation.form;
    this.#shownText = text;
    if (isNewForm) {
      this.#values = {};
      for (const field of fieldsOf(view).filter((each) => each.default !== undefined)) {
        this.#values = withValue(this.#values, keysOf(field.name), field.default);
      }
    }

    this.publish({ ...evaluation, values: this.#values, view, unsaved: [] }, false, undefined);
  }
}
