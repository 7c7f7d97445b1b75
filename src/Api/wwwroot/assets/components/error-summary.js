import { fill, h } from "../lib/dom.js";
import { link } from "./button.js";

/** @import { Field } from "./field.js" */

/** Lists a failed submit's errors as links to their fields. */
export class ErrorSummary extends HTMLElement {
  constructor() {
    super();
    this.hidden = true;
  }

  /**
   * Marks the fields at fault, clears the others, and takes the focus.
   * @param {{ message: string, errors: Record<string, string[]> }} error
   * @param {Map<string, Field>} fields By path.
   * @param {(path: string) => unknown} [reach] Leads to a field that is not on the page.
   */
  show({ message, errors }, fields = new Map(), reach) {
    fields.forEach((field, path) => (field.error = errors[path]?.join(" ") ?? ""));
    const items = Object.entries(errors).map(([path, messages]) => {
      const [field, text] = [fields.get(path), messages.join(" ")];
      const item = h("li", {}, field ? link(text, `#${field.inputId}`, () => field.focus()) : reach ? link(text, "#", () => reach(path)) : `${path}: ${text}`);
      field?.addEventListener("mended", () => this.#drop(item), { once: true });
      return item;
    });
    const box = h("div", { class: "notice error", role: "alert", tabindex: -1 }, h("h2", {}, "There is a problem"), items.length > 0 ? h("ul", {}, items) : h("p", {}, message));
    this.hidden = false;
    fill(this, box);
    box.focus();
  }

  /** @param {Map<string, Field>} [fields] */
  clear(fields) {
    fields?.forEach((field) => (field.error = ""));
    this.hidden = true;
    this.replaceChildren();
  }

  /** @param {HTMLElement} item */
  #drop(item) {
    if (!this.contains(item) || this.contains(document.activeElement)) return;
    item.remove();
    if (!this.querySelector("li")) this.clear();
  }
}

customElements.define("fs-error-summary", ErrorSummary);
