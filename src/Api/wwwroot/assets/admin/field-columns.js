import { fieldsOf } from "../client/stores/form-fields.js";
import { h } from "../client/ui/dom.js";
import { request } from "../lib/api.js";
import { address } from "./address.js";

/** @typedef {Schema<"SubmissionRow">} Row */
/** @typedef {import("../components/table.js").Column<Row>} Column */

const DEFAULT_COUNT = 3;
const UNSORTABLE = ["repeater", "keyValue"];

/** The fields that a form's list has a column for. The browser remembers them, and the address carries them. */
export class FieldColumns {
  onChange = () => {};
  #formKey;
  #fields;
  /** @type {Set<string>} */
  #chosen;

  /**
   * @param {string} formKey
   * @param {Schema<"FieldView">[]} fields
   */
  constructor(formKey, fields) {
    this.#formKey = formKey;
    this.#fields = fields;
    const given = address.get("columns") || localStorage.getItem(this.#storageName);
    const first = fields.filter(({ type }) => type !== "hidden").slice(0, DEFAULT_COUNT);
    this.#chosen = new Set(given?.split(",") ?? first.map(({ name }) => name));
  }

  /** @param {string} formKey */
  static async load(formKey) {
    const reply = await request("GET", `/v1/forms/${formKey}`);
    return new FieldColumns(
      formKey,
      fieldsOf(reply.data).filter(({ type }) => type !== "content"),
    );
  }

  /** @returns {Column[]} The first leads to the submission. */
  get columns() {
    const [first, ...others] = this.#fields.filter(({ name }) => this.#chosen.has(name));
    if (!first) {
      return [{ heading: "Submission", wide: true, cell: (row) => this.#link(row, row.excerpt) }];
    }

    return [
      columnFor(first, (text, row) => this.#link(row, text)),
      ...others.map((field) => columnFor(field, (text) => h("bdi", {}, text))),
    ];
  }

  get #storageName() {
    return `formstate.columns.${this.#formKey}`;
  }

  chooser() {
    const choices = this.#fields.map(({ name, label }) => {
      const box = h("input", { type: "checkbox", checked: this.#chosen.has(name) });
      box.addEventListener("change", () => this.#choose(name, box.checked));
      return h("label", { class: "choice" }, box, h("bdi", {}, label));
    });
    const group = h("div", { class: "cluster", role: "group", "aria-label": "Fields to show" }, choices);
    return h("details", {}, h("summary", {}, "Columns"), group);
  }

  /**
   * @param {string} name
   * @param {boolean} isChosen
   */
  #choose(name, isChosen) {
    if (isChosen) {
      this.#chosen.add(name);
    } else {
      this.#chosen.delete(name);
    }

    const columns = [...this.#chosen].join();
    localStorage.setItem(this.#storageName, columns);
    address.update({ columns }, true);
    this.onChange();
  }

  /**
   * @param {Row} row
   * @param {string} text
   */
  #link({ id }, text) {
    return address.link(text || "(empty)", { ...address.all, form: this.#formKey, id }, { dir: "auto" });
  }
}

/**
 * @param {Schema<"FieldView">} field
 * @param {(text: string, row: Row) => Node} show
 * @returns {Column}
 */
function columnFor({ name, label, type }, show) {
  const textOf = (/** @type {Row} */ { displays }) => (displays && Object.hasOwn(displays, name) ? displays[name] : "");
  return {
    heading: label,
    wide: true,
    sort: UNSORTABLE.includes(type) ? undefined : `values.${name}`,
    cell: (row) => show(textOf(row), row),
  };
}
