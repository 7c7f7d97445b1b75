import { FormPage } from "../form/form-page.js";
import { DraftStore } from "../stores/form.js";
import { formStyles } from "../styles/form.js";
import { define } from "../ui/dom.js";
import { ClientElement } from "./client-element.js";

/** @import { Client, Schema } from "../types.js" */

/**
 * `<fs-form>`: a stored form, from its first step to its success message.
 * It fires "update" after each draw, and "submitted" with the submission's id as its detail.
 * @extends {ClientElement<DraftStore, FormPage>}
 */
export class FormElement extends ClientElement {
  /** @override */
  static observedAttributes = [...ClientElement.observedAttributes, "form-key", "key"];

  #isSubmitted = false;

  constructor() {
    super(formStyles);
  }

  /** React keeps the attribute "key" for itself, hence the other. */
  get #key() {
    return this.getAttribute("form-key") ?? this.getAttribute("key");
  }

  /** The draft as it is shown. With an engine, that may be a step ahead of the store's. */
  get draft() {
    return this.view?.wizard?.draft ?? this.store?.getSnapshot().data;
  }

  /**
   * Goes to the next step or to any earlier one, as its buttons do. It never submits.
   * @param {number} index The step's place among those that are shown.
   */
  async goTo(index) {
    await this.view?.wizard?.goTo(index);
  }

  /** @override */
  start() {
    if (this.#key) {
      super.start();
    }
  }

  /** @override */
  restart() {
    super.restart();
    if (!this.store && this.isConnected && this.#key) {
      this.connectedCallback();
    }
  }

  /** @override */
  explain() {
    return "";
  }

  /** @override */
  update() {
    super.update();
    this.dispatchEvent(new Event("update"));
    const draft = this.store?.getSnapshot().data;
    const isSubmitted = draft?.status === "submitted";
    if (isSubmitted && !this.#isSubmitted) {
      this.#isSubmitted = true;
      this.dispatchEvent(new CustomEvent("submitted", { bubbles: true, detail: { id: draft.submissionId } }));
    }
    this.#isSubmitted = isSubmitted;
  }

  /**
   * @override
   * @param {Client} client
   */
  createStore(client) {
    return new DraftStore(client, String(this.#key));
  }

  /**
   * @override
   * @param {DraftStore} store
   * @param {import("./clients.js").Translate} t
   * @param {Client} client
   * @param {Schema<"PageTexts">} texts
   */
  createView(store, t, client, texts) {
    return new FormPage({ store, t, client, redraw: () => this.update() }, texts);
  }
}

define("fs-form", FormElement);
