import { isSame } from "../stores/values.js";
import { announce } from "../ui/announce.js";
import { hasFocus } from "../ui/dom.js";

/** @import { FormDraft } from "../types.js" */
/** @import { Field } from "../ui/field.js" */
/** @import { Control } from "./controls.js" */

const CHOICES = ["checkbox", "select", "radio", "multiselect"];

/**
 * @param {Node} one
 * @param {Node} other
 */
function precedes(one, other) {
  return Boolean(one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/**
 * Whether a field is hidden, where that hangs on a choice in the same step. The server's answer would come too late
 * for the next Tab.
 * @param {string} path
 * @param {Map<string, Control>} controls
 * @returns {boolean | undefined}
 */
function hiddenByChoice(path, controls) {
  const condition = controls.get(path)?.view.visibleWhen;
  if (!condition?.field || !condition.in) {
    return undefined;
  }

  // A name means a field of the own row first.
  const rowPaths = [...path.matchAll(/\.\d+\./g)].map((match) => path.slice(0, match.index + match[0].length));
  const choice = [...rowPaths.reverse(), ""].map((row) => controls.get(row + condition.field)).find(Boolean);
  if (!choice || !CHOICES.includes(choice.view.type) || choice.view.calculate) {
    return undefined;
  }

  const chosen = choice.view.type === "checkbox" ? [choice.value === true] : [choice.value].flat();
  return Boolean(choice.field.hidden) || !chosen.some((value) => condition.in?.some((each) => isSame(each, value)));
}

/** Shows and hides a step's fields. */
export class Visibility {
  #t;
  #step;
  /** @type {Field | undefined} */
  #edited;
  /** How often Tab was pressed since that edit. */
  #tabs = 0;
  #isFirstUpdate = true;

  /**
   * @param {import("../elements/clients.js").Translate} t
   * @param {HTMLElement} step
   */
  constructor(t, step) {
    this.#t = t;
    this.#step = step;
    step.addEventListener("keydown", ({ key }) => {
      if (key === "Tab") {
        this.#tabs++;
      }
    });
    step.addEventListener("pointerdown", () => {
      this.#edited = undefined;
    });
  }

  /** @param {Map<string, Control>} controls */
  noteEdit(controls) {
    this.#edited = [...controls.values()].findLast(({ field }) => hasFocus(field))?.field;
    this.#tabs = 0;
  }

  /**
   * @param {Map<string, Control>} controls
   * @param {FormDraft} draft
   */
  update(controls, { hiddenFields, unsaved }) {
    const revealed = [];
    for (const [path, control] of controls) {
      const { field } = control;
      // While rows are unsaved, the server's paths may be those of other rows.
      const isKnown = !unsaved.some((name) => path.startsWith(`${name}.`));
      const hidden = hiddenByChoice(path, controls) ?? (isKnown ? hiddenFields.includes(path) : field.hidden);
      if (field.hidden && !hidden) {
        revealed.push(control);
      }
      field.hidden = hidden;
    }

    if (revealed.length > 0 && !this.#isFirstUpdate) {
      announce(
        revealed
          .map(({ input, view, field }) => (input ? this.#t("nowAsking", view.label) : field.textContent))
          .join(" "),
      );
      this.#makeUpForTab(revealed.find(({ input, view }) => input && !view.calculate)?.field);
    }
    this.#isFirstUpdate = false;
  }

  /** @param {Field | undefined} field It has come after the Tab that would have led to it. */
  #makeUpForTab(field) {
    const { activeElement } = /** @type {ShadowRoot} */ (this.#step.getRootNode());
    if (!field || !this.#edited || !activeElement || this.#tabs !== 1) {
      return;
    }
    if (precedes(this.#edited, field) && precedes(field, activeElement)) {
      field.focus();
    }
  }
}
