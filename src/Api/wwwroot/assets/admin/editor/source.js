import { announce } from "../../client/ui/announce.js";
import { link } from "../../client/ui/button.js";
import { fill, h, set } from "../../client/ui/dom.js";
import { Field, textInput } from "../../client/ui/field.js";
import { insertionOf } from "./new-fields.js";
import { isJson, lineAt, placeOf } from "./places.js";

/** @typedef {{ path: string, message: string }} Fault */

/** The definition as text, and under it its faults, each leading to its place. */
export class Source {
  #input;
  #faults = h("div", { class: "notice error", tabindex: -1, hidden: true });

  /**
   * @param {string} text
   * @param {() => unknown} onEdit
   * @param {boolean} readonly
   */
  constructor(text, onEdit, readonly) {
    this.#input = textInput(
      text,
      onEdit,
      { class: "code tall", dir: "ltr", spellcheck: "false", readonly },
      "textarea",
    );
    const help = "Drafts and submissions stay with the version they began on.";
    const field = new Field({ label: "Definition", help }, this.#input);
    this.element = h("div", { class: "stack tight" }, field, this.#faults);
  }

  get text() {
    return this.#input.value;
  }

  set text(text) {
    this.#replace({ start: 0, end: this.text.length }, text);
    this.#reveal({ start: 0, end: 0 });
  }

  /** @param {(typeof import("./new-fields.js").FIELD_TYPES)[number]} kind Gives false where there is no place for it. */
  insert(kind) {
    const insertion = isJson(this.text) && insertionOf(this.text, Number(this.#input.selectionStart), kind);
    if (!insertion) {
      return false;
    }

    const { position, text } = insertion;
    this.#replace({ start: position, end: position }, text);
    this.#reveal({ start: position + text.length, end: position + text.length });
    return true;
  }

  /** @param {Fault[]} faults */
  showFaults(faults) {
    const heading =
      faults.length === 1 ? "The definition has 1 problem" : `The definition has ${faults.length} problems`;
    if (faults.length > 0 && this.#faults.hidden) {
      announce(heading);
    }

    set(this.#input, { "aria-invalid": faults.length > 0 });
    this.#faults.hidden = faults.length === 0;
    fill(
      this.#faults,
      h("h2", {}, heading),
      h(
        "ul",
        {},
        faults.map((fault) => this.#item(fault)),
      ),
    );
  }

  focusFaults() {
    this.#faults.focus();
  }

  /** @param {Fault} fault */
  #item(fault) {
    const line = lineAt(this.text, placeOf(this.text, fault).start);
    const reveal = () => this.#reveal(placeOf(this.text, fault));
    return h("li", {}, link(`Line ${line}: ${fault.message}`, "#", reveal, { "data-key": fault.path }));
  }

  /** @param {import("./places.js").Place} place */
  #reveal({ start, end }) {
    const input = this.#input;
    input.focus();
    input.setSelectionRange(start, end);

    // Browsers don't scroll to a selection that a script has made.
    const lineHeight = parseFloat(getComputedStyle(input).lineHeight);
    input.scrollTop = lineAt(this.text, start) * lineHeight - input.clientHeight / 2;
  }

  /**
   * @param {import("./places.js").Place} place
   * @param {string} text
   */
  #replace(place, text) {
    this.#reveal(place);

    // The command is deprecated, but nothing else keeps Ctrl+Z working.
    if (!document.execCommand("insertText", false, text)) {
      this.#input.setRangeText(text);
      this.#input.dispatchEvent(new Event("input"));
    }
  }
}
