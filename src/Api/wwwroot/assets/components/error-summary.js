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
    for (const [path, field] of fields) {
      field.error = errors[path]?.join(" ") ?? "";
    }
    const items = Object.entries(errors).map(([path, messages]) =>
      this.#item(path, messages.join(" "), fields.get(path), reach),
    );
    const box = h(
      "div",
      { class: "notice error", role: "alert", tabindex: -1 },
      h("h2", {}, "There is a problem"),
      items.length > 0 ? h("ul", {}, items) : h("p", {}, message),
    );
    this.hidden = false;
    fill(this, box);
    box.focus();
  }

  /** @param {Map<string, Field>} [fields] */
  clear(fields) {
    for (const field of fields?.values() ?? []) {
      field.error = "";
    }
    this.hidden = true;
    this.replaceChildren();
  }

  /**
   * @param {string} path
   * @param {string} text
   * @param {Field | undefined} field
   * @param {((path: string) => unknown) | undefined} reach
   */
  #item(path, text, field, reach) {
    if (!field) {
      return h("li", {}, reach ? link(text, "#", () => reach(path)) : `${path}: ${text}`);
    }

    const item = h(
      "li",
      {},
      link(text, `#${field.inputId}`, () => field.focus()),
    );
    field.addEventListener("mended", () => this.#drop(item), { once: true });
    return item;
  }

  /** @param {HTMLElement} item */
  #drop(item) {
    if (!this.contains(item) || this.contains(document.activeElement)) {
      return;
    }
    item.remove();
    if (!this.querySelector("li")) {
      this.clear();
    }
  }
}

customElements.define("fs-error-summary", ErrorSummary);
