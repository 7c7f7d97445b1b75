import { fill, focus, h, set, uniqueId } from "../lib/dom.js";
import { t } from "../lib/texts.js";

/**
 * @typedef {{
 *   label: string,
 *   id?: string,
 *   help?: string | null,
 *   html?: string | null,
 *   prefix?: string | null,
 *   suffix?: string | null,
 *   required?: boolean,
 * }} FieldOptions
 */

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
export class Field extends HTMLElement {
  #error = h("p", { class: "error-text", hidden: true });
  #holder;
  /** @type {HTMLElement[]} What a screen reader says after the label. */
  #descriptions = [];

  /**
   * @param {FieldOptions} options
   * @param {HTMLElement} [control] Inside a group, the parts that take input are marked data-primary. Without a
   *   control, the field is only its texts.
   */
  constructor({ label, id = uniqueId("field"), help, html, prefix, suffix, required }, control) {
    super();
    this.inputId = id;
    this.#error.id = `${id}-error`;
    const name = [h("bdi", {}, label), required && h("span", { class: "required" }, ` ${t("required")}`)];
    const hints = [
      html && this.#describe("html", prose(html)),
      help && this.#describe("help", h("p", { class: "help", dir: "auto" }, help)),
    ];
    if (!control) {
      this.#holder = h("div", { id, class: "stack tight" }, label && h("h3", {}, name), hints);
      this.append(this.#holder);
      return;
    }

    if (control.matches("input, select, textarea, output")) {
      this.#holder = set(control, { id, "aria-required": required && !control.matches("output") });
      const parts = control.matches("[type=checkbox]")
        ? [h("label", { class: "choice" }, control, h("span", {}, name)), ...hints]
        : [h("label", { for: id }, name), ...hints, this.#affix(control, prefix, suffix)];
      this.append(h("div", { class: "field" }, parts, this.#error));
    } else {
      this.#holder = h("fieldset", { id, tabindex: -1 }, h("legend", {}, name), hints, this.#error, control);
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
    const described = [...this.#descriptions.map(({ id }) => id), message && this.#error.id].filter(Boolean).join(" ");
    for (const element of [this.#holder, ...this.#primaries()]) {
      set(element, { "aria-invalid": Boolean(message), "aria-describedby": described || null });
    }
  }

  /** Text can still be selected and read out. Other native controls have no such state, and are disabled. */
  makeReadonly() {
    const isText = this.#holder.matches("textarea, input:not([type=checkbox])");
    set(this.#holder, { [isText ? "readonly" : "disabled"]: true });
  }

  /** @override */
  focus() {
    this.scrollIntoView({ block: "nearest" });
    focus(this.#primaries()[0] ?? this.#holder);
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
