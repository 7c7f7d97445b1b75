import { isOutage } from "../../client/stores/store.js";
import { button } from "../../client/ui/button.js";
import { h } from "../../client/ui/dom.js";
import { errorAt, ErrorSummary } from "../../client/ui/error-summary.js";
import { Field } from "../../client/ui/field.js";
import { actionForm, submitButton } from "../../client/ui/form.js";
import { Notice } from "../../client/ui/notice.js";
import { debounced } from "../../client/ui/timing.js";

import { address } from "../address.js";
import { admin, session } from "../session.js";
import { unsaved } from "../unsaved.js";
import { basePath } from "../../lib/server.js";
import { FIELD_TYPES } from "./new-fields.js";
import { Preview } from "./preview.js";
import { publish } from "./publishing.js";
import { Source } from "./source.js";

const EXAMPLES = { contact: "Contact", booking: "Booking", order: "Order", grant: "Grant" };

/** @type {Map<string, string>} Edits by the form's key. They outlive a screen only when the session ends under it. */
const edits = new Map();

/** @param {object} definition */
function textOf(definition) {
  return JSON.stringify({ ...definition, key: undefined, version: undefined, publishedAt: undefined }, null, 2);
}

/** @param {string} name Gives nothing where the server is away. */
async function fetchExample(name) {
  try {
    const response = await fetch(`${basePath}/assets/examples/${name}.json`);
    return textOf(await response.json());
  } catch {
    return undefined;
  }
}

/** @param {Schema<"ErrorEnvelope">} error */
function faultsOf({ message, violations }) {
  const faults = violations.map(({ path, hint }) => ({ path: path.replace(/^definition\.?/, ""), message: hint }));
  return faults.length > 0 ? faults : [{ path: "", message }];
}

/**
 * @param {string} summary
 * @param {HTMLElement[]} buttons
 */
function toolbox(summary, buttons) {
  return h("details", {}, h("summary", {}, summary), h("div", { class: "cluster" }, buttons));
}

/** A definition beside its preview. */
class Editor {
  #openedKey;
  #live;
  #savedText;
  #source;
  #preview = new Preview();
  #summary = new ErrorSummary();
  #notice = new Notice();
  #key = h("input", { autocapitalize: "none", spellcheck: "false" });
  #keyField = new Field({ label: "Key", required: true, help: "It names the form in addresses." }, this.#key);
  #previewSoon = debounced(() => this.#preview.store?.define(this.#source.text));

  /**
   * @param {string} text
   * @param {import("./publishing.js").Live} [live] Nothing for a new form.
   */
  constructor(text, live) {
    const mayPublish = session.may("admin");
    this.#openedKey = live?.key ?? "";
    this.#key.value = this.#openedKey;
    this.#live = live;
    this.#savedText = text;
    this.#source = new Source(edits.get(this.#openedKey) ?? text, () => this.#noteEdit(), !mayPublish);
    this.#preview.start();
    this.#preview.store?.define(this.#source.text);
    this.#preview.addEventListener("update", () => this.#showFaults());
    unsaved.exists = () => this.#source.text !== this.#savedText;
    unsaved.onDrop = () => edits.delete(this.#openedKey);

    const form = actionForm(
      () => this.#publish(),
      { class: "card stack" },
      this.#summary,
      !live && this.#keyField,
      mayPublish && this.#tools(),
      this.#source.element,
      mayPublish && submitButton("Publish"),
      this.#notice,
    );
    const help = h("p", { class: "help" }, "Try it out. Nothing is stored, and it takes no files.");
    const preview = h("section", { class: "card stack" }, h("h2", {}, "Preview"), help, this.#preview);
    this.element = h("div", { class: "split even" }, form, preview);
  }

  #tools() {
    const small = { class: "small" };
    const examples = Object.entries(EXAMPLES).map(([name, label]) => button(label, () => this.#startFrom(name), small));
    const fields = FIELD_TYPES.map((kind) => button(kind[1], () => this.#insert(kind), small));
    return h("div", {}, toolbox("Start from an example", examples), toolbox("Insert a field", fields));
  }

  #noteEdit() {
    edits.set(this.#openedKey, this.#source.text);
    this.#notice.clear();
    this.#previewSoon();
  }

  #showFaults() {
    const error = this.#preview.store?.getSnapshot().error;
    if (!isOutage(error)) {
      this.#source.showFaults(error ? faultsOf(error) : []);
    }
  }

  /** @param {string} name */
  async #startFrom(name) {
    const example = await fetchExample(name);
    if (!example) {
      this.#notice.show("error", "The example could not be loaded. Try again.");
    } else if (await unsaved.mayDrop()) {
      this.#source.text = example;
      this.#savedText = this.#live ? this.#savedText : this.#source.text;
    }
  }

  /** @param {(typeof FIELD_TYPES)[number]} kind */
  #insert(kind) {
    if (!this.#source.insert(kind)) {
      this.#notice.show("error", "A field can be inserted once the text is valid JSON and has a step with fields.");
    }
  }

  async #publish() {
    const fields = new Map([["key", this.#keyField]]);
    const key = this.#key.value.trim();
    const { text } = this.#source;
    this.#notice.clear();
    this.#summary.clear(fields);

    // A key of dots alone would make the request's path lead elsewhere.
    if (/^\.*$/.test(key)) {
      this.#summary.show(errorAt("key", "Enter a key."), fields);
      return;
    }

    const reply = await publish(key, text, this.#live);
    if (reply?.ok) {
      this.#notePublished(text, reply.data);
    } else if (reply?.error.errors.key) {
      this.#summary.show(reply.error, fields);
    } else if (reply) {
      this.#source.showFaults(faultsOf(reply.error));
      this.#source.focusFaults();
    }
  }

  /**
   * @param {string} text
   * @param {import("./publishing.js").Live} live
   */
  #notePublished(text, { key, version }) {
    this.#live = { key, version };
    this.#savedText = text;
    edits.delete(this.#openedKey);
    const page = h("a", { href: `${basePath}/forms/${key}` }, "Open the form");
    const delivery = address.link("Set up its delivery", { view: "delivery", form: key });
    this.#notice.show("success", `Version ${version} is published.`, h("div", { class: "cluster" }, page, delivery));
  }
}

export async function editorScreen() {
  const key = address.get("form");
  const actions = [address.link("Back to the forms", { view: "forms" }, { class: "button" })];
  if (!key) {
    return { title: "New form", actions, content: [new Editor((await fetchExample("contact")) ?? "{}").element] };
  }

  const reply = await admin("GET", `/forms/${encodeURIComponent(key)}`);
  if (!reply.ok) {
    return { title: "Form", actions, content: [new Notice().show("error", reply.error.message)] };
  }

  return { title: reply.data.title, actions, content: [new Editor(textOf(reply.data), reply.data).element] };
}
