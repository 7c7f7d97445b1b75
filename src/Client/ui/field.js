import { BaseElement, define, focus, h, set, setText, uniqueId } from "./dom.js";

/**
 * @typedef {object} FieldOptions
 * @property {string} label
 * @property {string} [id]
 * @property {string | null} [help]
 * @property {string | null} [html]
 * @property {string | null} [prefix]
 * @property {string | null} [suffix]
 * @property {boolean} [required]
 * @property {string} [requiredText]
 */

/** @typedef {HTMLElement & { describe?: (text: string, isInvalid: boolean) => void }} Control */

/** @param {string} html From a form's view. The server has made it of Markdown, and let no markup through. */
function prose(html) {
  const element = h("div", { class: "prose", dir: "auto" });
  element.innerHTML = html;
  return element;
}

/**
 * A label, help and an error around a control. A native control gets a label; anything else a fieldset.
 * It fires "mended" when its error goes.
 */
export class Field extends BaseElement {
  #error = h("p", { class: "error-text", part: "error", hidden: true });
  #holder;
  #control;
  /** @type {HTMLElement[]} What a screen reader says after the label. */
  #descriptions = [];

  /**
   * @param {FieldOptions} options
   * @param {Control} [control] Inside a group, the parts that take input are marked data-primary. Without a control,
   *   the field is only its texts.
   */
  constructor({ label, id = uniqueId("field"), help, html, prefix, suffix, required, requiredText }, control) {
    super();
    this.inputId = id;
    this.#control = control;
    this.#error.id = `${id}-error`;
    this.part.add("field");
    const mark = required && h("span", { class: "required" }, ` ${requiredText ?? "(required)"}`);
    const name = [h("bdi", {}, label), mark];
    const hints = [
      html && this.#describe("html", prose(html)),
      help && this.#describe("help", h("p", { class: "help", part: "help" }, h("bdi", {}, help))),
    ];
    if (!control) {
      this.#holder = h("div", { id, class: "stack tight" }, label && h("h3", {}, name), hints);
      this.append(this.#holder);
      return;
    }

    if (control.matches("input, select, textarea, output")) {
      this.#holder = set(control, { id, part: "input", "aria-required": required && !control.matches("output") });
      const parts = control.matches("[type=checkbox]")
        ? [h("label", { class: "choice", part: "label" }, control, h("span", {}, name)), ...hints]
        : [h("label", { for: id, part: "label" }, name), ...hints, this.#affix(control, prefix, suffix)];
      this.append(h("div", { class: "field" }, parts, this.#error));
    } else {
      const legend = h("legend", { part: "label" }, name);
      this.#holder = h("fieldset", { id, tabindex: -1 }, legend, hints, this.#error, control);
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
    setText(this.#error, message);
    const descriptions = message ? [...this.#descriptions, this.#error] : this.#descriptions;
    const ids = descriptions.map(({ id }) => id).join(" ");
    for (const element of [this.#holder, ...this.#primaries()]) {
      set(element, { "aria-invalid": Boolean(message), "aria-describedby": ids || null });
    }
    // An id can't be named from inside a widget's shadow tree.
    this.#control?.describe?.(descriptions.map(({ textContent }) => textContent).join(" "), Boolean(message));
  }

  /** Text can still be selected and read out. Other controls have no such state, and are disabled. */
  makeReadonly() {
    const isText = this.#holder.matches("textarea, input:not([type=checkbox])");
    set(this.#holder, { [isText ? "readonly" : "disabled"]: true });
  }

  /** @override */
  focus() {
    const primaries = this.#primaries();
    const widget = this.#control?.describe && this.#control;
    this.scrollIntoView({ block: "nearest" });
    focus(this.#holder);
    focus(widget ?? primaries.find((element) => element.matches(":checked")) ?? primaries[0]);
  }

  /**
   * @param {string} name
   * @param {HTMLElement} element
   */
  #describe(name, element) {
    this.#descriptions.push(element);
    return set(element, { id: `${this.inputId}-${name}` });
  }

  /**
   * @param {HTMLElement} control
   * @param {string | null} [prefix]
   * @param {string | null} [suffix]
   */
  #affix(control, prefix, suffix) {
    if (!prefix && !suffix) {
      return control;
    }

    const before = prefix && this.#describe("prefix", h("bdi", {}, prefix));
    const after = suffix && this.#describe("suffix", h("bdi", {}, suffix));
    return h("div", { class: "affixed" }, before, control, after);
  }

  /** Those of a field in one of its rows are that field's. */
  #primaries() {
    const all = /** @type {NodeListOf<HTMLElement>} */ (this.querySelectorAll("[data-primary]"));
    return [...all].filter((element) => element.closest("fs-field") === this);
  }
}

define("fs-field", Field);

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
 * @param {import("./dom.js").Attributes} [attributes]
 * @param {"input" | "textarea"} [tag]
 */
export function textInput(value, onInput, attributes = {}, tag = "input") {
  const element = h(tag, { dir: "auto", ...attributes });
  element.value = String(value ?? "");
  return set(element, { oninput: () => onInput(element.value) });
}
