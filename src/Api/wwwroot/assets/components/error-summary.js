import { fill, h } from "../lib/dom.js";
import { t } from "../lib/texts.js";
import { link } from "./button.js";

/** @import { Field } from "./field.js" */

/** @typedef {Pick<Schema<"Violation">, "path" | "message" | "hint">} Fault */

/**
 * The field at a path, or else the one that has it as an entry, as a list of files does.
 * @param {Map<string, Field>} fields
 * @param {string} path
 */
function fieldAt(fields, path) {
  return fields.get(path) ?? fields.get(path.replace(/\.\d+$/, ""));
}

/**
 * What to show beside one of the fields.
 * @param {Field} field
 * @param {Map<string, Field>} fields
 * @param {Fault[]} faults
 */
export function hintFor(field, fields, faults) {
  const hints = faults.filter(({ path }) => fieldAt(fields, path) === field).map(({ hint }) => hint);
  return [...new Set(hints)].join(" ");
}

/**
 * A fault that the page has found by itself, in the shape of the server's.
 * @param {string} path
 * @param {string} message
 */
export function errorAt(path, message) {
  return { message, violations: [{ path, message, hint: message }] };
}

/** Lists a failed submit's errors as links to their fields. */
export class ErrorSummary extends HTMLElement {
  constructor() {
    super();
    this.hidden = true;
  }

  /**
   * Marks the fields at fault, clears the others, and takes the focus.
   * @param {{ message: string, violations: Fault[] }} error
   * @param {Map<string, Field>} fields By path.
   * @param {(path: string) => unknown} [reach] Leads to a field that is not on the page.
   */
  show({ message, violations }, fields = new Map(), reach) {
    for (const field of fields.values()) {
      field.error = hintFor(field, fields, violations);
    }
    const items = violations.map(({ path, message: text }) => this.#item(path, text, fieldAt(fields, path), reach));
    const box = h(
      "div",
      { class: "notice error", role: "alert", tabindex: -1 },
      h("h2", {}, t("problem")),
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
