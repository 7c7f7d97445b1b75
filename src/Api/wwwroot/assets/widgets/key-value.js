import { Field, textInput } from "../components/field.js";
import { t } from "../lib/texts.js";
import { Repeater } from "./repeater.js";

/** Rows of a key and a value, which the repeater routes edit. */
export class KeyValue extends Repeater {
  #fields;

  /**
   * @param {Schema<"MountRepeaterRequest">} definition
   * @param {Pick<Schema<"FieldView">, "rowLabel" | "addLabel" | "keyLabel" | "valueLabel">} [words]
   */
  constructor(definition, { rowLabel, addLabel, keyLabel, valueLabel } = {}) {
    const labels = { key: keyLabel ?? t("key"), value: valueLabel ?? t("value") };
    const words = rowLabel ? { rowLabel, addLabel } : { rowLabel: t("entry"), addLabel: addLabel ?? t("addEntry") };
    /** @type {Map<string, Field>} */
    const fields = new Map();
    /** @type {import("./repeater.js").RowContent} */
    const content = ({ id, values }, change) =>
      Object.entries(labels).map(([name, label]) => {
        const field = new Field(
          { label },
          textInput(values?.[name], (text) => change(name, text)),
        );
        fields.set(`${id}.${name}`, field);
        return field;
      });
    super({ template: { key: "", value: "" }, duplicable: false, ...definition }, words, content);
    this.#fields = fields;
  }

  /**
   * Asks for the entries, and shows any errors on their rows.
   * @param {Schema<"KeyValueRequest">} settings
   * @returns {Promise<import("../lib/api.js").Reply<Schema<"KeyValueView">>>}
   */
  async check(settings) {
    const items = this.state.items ?? [];
    const reply = await this.post("/v1/key-values/normalize", {
      ...settings,
      rows: items.map(({ id, values }) => ({ id, ...values })),
    });
    for (const [index, { id }] of items.entries()) {
      for (const name of ["key", "value"]) {
        const field = this.#fields.get(`${id}.${name}`);
        if (field) {
          field.error = reply.ok ? "" : (reply.error.errors[`rows.${index}.${name}`]?.join(" ") ?? "");
        }
      }
    }
    return reply;
  }
}

customElements.define("fs-key-value", KeyValue);
