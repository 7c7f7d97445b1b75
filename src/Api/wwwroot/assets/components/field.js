import { fill, focus, h, set, uniqueId } from "../lib/dom.js";

/** @typedef {{ label: string, id?: string, help?: string | null, required?: boolean }} FieldOptions */

/**
 * A label, help and an error around a control. A native control gets a label; anything else a fieldset.
 * It fires "mended" when its error goes.
 */
export class Field extends HTMLElement {
  #error = h("p", { class: "error-text", hidden: true });
  #holder;
  #helpId;

  /**
   * @param {FieldOptions} options
   * @param {HTMLElement} control Inside a group, the parts that take input are marked data-primary.
   */
  constructor({ label, id = uniqueId("field"), help, required }, control) {
    super();
    this.inputId = id;
    this.#error.id = `${id}-error`;
    this.#helpId = help ? `${id}-help` : "";
    const name = [h("bdi", {}, label), required && h("span", { class: "required" }, " (required)")];
    const hint = help && h("p", { class: "help", id: this.#helpId }, help);
    if (control.matches("input, select, textarea")) {
      this.#holder = set(control, { id, "aria-required": required });
      const parts = control.matches("[type=checkbox]")
        ? [h("label", { class: "choice" }, control, h("span", {}, name)), hint]
        : [h("label", { for: id }, name), hint, control];
      this.append(h("div", { class: "field" }, parts, this.#error));
    } else {
      this.#holder = h("fieldset", { id, tabindex: -1 }, h("legend", {}, name), hint, this.#error, control);
      this.append(this.#holder);
    }
    this.error = "";
  }

  get error() {
    return this.#error.textContent;
  }

  set error(message) {
    if (this.error && !message) {
      this.dispatchEvent(new Event("mended"));
    }
    this.#error.hidden = !message;
    fill(this.#error, message);
    const described = [this.#helpId, message && this.#error.id].filter(Boolean).join(" ");
    for (const element of [this.#holder, ...this.#primaries()]) {
      set(element, { "aria-invalid": Boolean(message), "aria-describedby": described || null });
    }
  }

  /** @override */
  focus() {
    this.scrollIntoView({ block: "nearest" });
    focus(this.#primaries()[0] ?? this.#holder);
  }

  #primaries() {
    return [.../** @type {NodeListOf<HTMLElement>} */ (this.querySelectorAll("[data-primary]"))];
  }
}

customElements.define("fs-field", Field);

/**
 * @param {[value: string, label: string][]} choices
 * @param {string | null | undefined} chosen
 * @param {(value: string) => unknown} onChange
 */
export function select(choices, chosen, onChange) {
  const element = h(
    "select",
    {},
    choices.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );
  return set(element, { onchange: () => onChange(element.value) });
}

/**
 * @param {unknown} value
 * @param {(value: string) => unknown} onInput
 * @param {import("../lib/dom.js").Attributes} [attributes]
 * @param {"input" | "textarea"} [tag]
 */
export function textInput(value, onInput, attributes = {}, tag = "input") {
  const element = h(tag, { dir: "auto", ...attributes });
  element.value = String(value ?? "");
  return set(element, { oninput: () => onInput(element.value) });
}
