import { ClientElement } from "../../client/elements/client-element.js";
import { StepForm } from "../../client/form/step-form.js";
import { formStyles } from "../../client/styles/form.js";
import { button } from "../../client/ui/button.js";
import { fill, h } from "../../client/ui/dom.js";
import { ErrorSummary } from "../../client/ui/error-summary.js";
import { Notice } from "../../client/ui/notice.js";
import { PreviewStore } from "./preview-store.js";

/** @import { Client, FormDraft, FormView, Snapshot } from "../../client/types.js" */
/** @import { Translate } from "../../client/elements/clients.js" */
/** @import { DraftSession } from "../../client/form/wizard.js" */
/** @import { Trial } from "./preview-store.js" */

/** All steps of a form under each other, with the fields that people will see. */
class PreviewView {
  element = h("div", { class: "stack form" });
  #store;
  #session;
  #summary = new ErrorSummary("These answers would be refused");
  #accepted = new Notice();
  /** @type {FormView | undefined} */
  #view;
  /** @type {{ key: string, form: StepForm, section: HTMLElement }[]} */
  #steps = [];

  /**
   * @param {PreviewStore} store
   * @param {Translate} t
   * @param {Client} client
   */
  constructor(store, t, client) {
    const logic = { evaluate: async () => (await store.settled()).data };
    this.#store = store;
    this.#session = /** @type {DraftSession} */ (/** @type {unknown} */ ({ store, t, client, logic }));
  }

  /** @param {Snapshot<Trial>} snapshot */
  draw({ data }) {
    if (!data) {
      return;
    }

    const draft = /** @type {FormDraft} */ (/** @type {unknown} */ (data));
    if (data.view !== this.#view) {
      this.#view = data.view;
      this.#build(draft);
    }

    for (const { key, form, section } of this.#steps) {
      section.hidden = data.hiddenSteps.includes(key);
      form.update(draft);
    }
  }

  /** @param {FormDraft} draft */
  #build(draft) {
    const { view } = draft;
    this.#steps = view.steps.map(({ key, title }) => {
      const form = new StepForm(this.#session, draft, key);
      const heading = view.steps.length > 1 && h("h4", { dir: "auto" }, title);
      return { key, form, section: h("div", { class: "stack" }, heading, form.element) };
    });
    this.#summary.clear();
    this.#accepted.clear();
    fill(
      this.element,
      h("h3", { class: "title", dir: "auto" }, view.title),
      this.#summary,
      this.#steps.map(({ section }) => section),
      h(
        "div",
        {},
        button("Check the answers", () => this.#check()),
      ),
      this.#accepted,
    );

    // Only a published form takes files.
    for (const name of ["click", "drop"]) {
      for (const { form } of this.#steps) {
        form.element.addEventListener(name, refuseFiles);
      }
    }

    this.#steps.forEach(({ form }) => form.begin());
  }

  async #check() {
    const refused = await Promise.all(this.#steps.map(({ form }) => form.finish()));
    const { data } = await this.#store.settled();
    const violations = [...refused.flat(), ...(data?.violations ?? [])];
    const fields = new Map(this.#steps.flatMap(({ form }) => [...form.fields]));
    if (violations.length > 0) {
      this.#accepted.clear();
      this.#summary.show({ message: "", violations }, fields);
      return;
    }

    this.#summary.clear(fields);
    this.#accepted.show("success", "These answers would be accepted. Nothing was stored.");
  }
}

/** @param {Event} event */
function refuseFiles(event) {
  if (event.target instanceof HTMLInputElement && event.target.type === "file") {
    event.preventDefault();
  }
}

/**
 * A definition that is being edited, as a form. It fires "update" after each draw.
 * @extends {ClientElement<PreviewStore, PreviewView>}
 */
export class Preview extends ClientElement {
  constructor() {
    super(formStyles);
  }

  /** @override */
  explain() {
    return "";
  }

  /** @override */
  update() {
    super.update();
    this.dispatchEvent(new Event("update"));
  }

  /**
   * @override
   * @param {Client} client
   */
  createStore(client) {
    return new PreviewStore(client);
  }

  /**
   * @override
   * @param {PreviewStore} store
   * @param {Translate} t
   * @param {Client} client
   */
  createView(store, t, client) {
    return new PreviewView(store, t, client);
  }
}

customElements.define("fs-preview", Preview);
