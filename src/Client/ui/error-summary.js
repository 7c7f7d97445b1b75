import { link } from "./button.js";
import { BaseElement, define, fill, h, hasFocus } from "./dom.js";

/** @import { Schema } from "../types.js" */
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
export class ErrorSummary extends BaseElement {
  #heading;

  constructor(heading = "There is a problem") {
    super();
    this.#heading = heading;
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
      { class: "notice error", part: "notice", role: "alert", tabindex: -1 },
      h("h2", {}, this.#heading),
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
    if (!this.contains(item) || hasFocus(this)) {
      return;
    }
    item.remove();
    if (!this.querySelector("li")) {
      this.clear();
    }
  }
}

define("fs-error-summary", ErrorSummary);
