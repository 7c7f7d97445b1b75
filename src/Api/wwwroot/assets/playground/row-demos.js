import { RepeaterElement } from "../client/elements/repeater.js";
import { button } from "../client/ui/button.js";
import { fill, h, set } from "../client/ui/dom.js";
import { ErrorSummary } from "../client/ui/error-summary.js";
import { Field, textInput } from "../client/ui/field.js";
import { Notice } from "../client/ui/notice.js";
import { debounced, newest } from "../client/ui/timing.js";
import { Switch } from "../components/switch.js";
import { choice, demo } from "./demo.js";
import { Exchanges } from "./exchanges.js";

const VARIANT_RULES = { name: "required|max:40", sku: "required|distinct", price: "required|numeric|min:0" };

/**
 * A repeater with a text box for each column.
 * @param {Exchanges} exchanges
 * @param {Schema<"MountRepeaterRequest">} state
 * @param {Record<string, string>} labels By column.
 * @param {string} name It begins the paths of the fields, as in `variants.<id>.sku`.
 */
function textRows(exchanges, state, labels, name) {
  /** @type {Map<string, Field>} */
  const fields = new Map();
  const repeater = new RepeaterElement();
  repeater.client = exchanges.client;
  repeater.state = state;
  repeater.renderRow = ({ id, values }, change) => {
    const columns = Object.entries(labels).map(([column, label]) => {
      const input = textInput(values[column], (text) => change(column, text), {
        inputmode: column === "price" && "decimal",
      });
      const field = new Field({ label, id: `${name}-${id}-${column}` }, input);
      fields.set(`${name}.${id}.${column}`, field);
      return field;
    });
    return [h("div", { class: "columns" }, columns)];
  };
  return { repeater, fields };
}

export function repeaterDemo() {
  const exchanges = new Exchanges();
  const summary = new ErrorSummary();
  const verdict = new Notice();
  const definition = {
    template: { name: "", sku: "", price: "" },
    generators: { sku: { type: /** @type {const} */ ("random"), prefix: "SKU-", length: 6 } },
    values: [
      { name: "Indigo", price: "19.90" },
      { name: "Sand", price: "-4" },
    ],
    minItems: 1,
    maxItems: 5,
  };
  const { repeater, fields } = textRows(
    exchanges,
    definition,
    { name: "Name", sku: "SKU", price: "Price" },
    "variants",
  );
  set(repeater, { "row-label": "Variant", "add-label": "Add variant", onchange: () => verdict.clear() });

  async function check() {
    await repeater.settled();
    const reply = await exchanges.client.validateRepeater({
      name: "variants",
      state: repeater.state,
      rules: VARIANT_RULES,
      attributes: { sku: "SKU" },
    });
    if (!reply.ok) {
      summary.show(reply.error, fields);
      return;
    }
    summary.clear(fields);
    verdict.show("success", "Every variant is valid.");
  }

  return demo({
    id: "repeater",
    title: "Repeater",
    about: "Each variant gets a fresh SKU. Check the rows, then move one: its error goes with it.",
    exchanges,
    stage: [summary, repeater, h("div", {}, button("Check variants", check, { class: "primary" })), verdict],
    options: [
      choice("Most rows", { 5: "5", 10: "10", 20: "20" }, (most) => repeater.configure({ maxItems: Number(most) })),
      choice("SKUs", { Random: "random", Sequence: "sequence" }, (type) =>
        repeater.configure({ generators: { sku: { type, prefix: "SKU-" } } }),
      ),
      new Switch("Reorderable", true, (reorderable) => repeater.configure({ reorderable })),
      new Switch("Duplicable", true, (duplicable) => repeater.configure({ duplicable })),
      new Switch("Deletable", true, (deletable) => repeater.configure({ deletable })),
    ],
  });
}

export function keyValueDemo() {
  const settings = { allowEmptyValues: true, preventDuplicateKeys: true };
  const exchanges = new Exchanges();
  const definition = {
    template: { key: "", value: "" },
    values: [
      { key: "Accept", value: "text/html" },
      { key: "X-Retries", value: "3" },
    ],
    minItems: 1,
    duplicable: false,
  };
  const { repeater, fields } = textRows(exchanges, definition, { key: "Key", value: "Value" }, "rows");
  const entries = h("p", { class: "code", role: "status" });
  const begin = newest();

  async function check() {
    const isNewest = begin();
    const rows = (repeater.state.items ?? []).map(({ id, values }) => ({ id, ...values }));
    const { data, error } = await exchanges.client.normalizeKeyValues({ ...settings, rows });
    if (!isNewest()) {
      return;
    }

    for (const [path, field] of fields) {
      const [, id, column] = path.split(".");
      field.error = error?.errors[`rows.${rows.findIndex((row) => row.id === id)}.${column}`]?.join(" ") ?? "";
    }
    fill(
      entries,
      data ? JSON.stringify(data.entries) : error.violations.map(({ message }) => message).join(" ") || error.message,
    );
  }

  const normalize = debounced(check);
  const toggle = (/** @type {string} */ label, /** @type {keyof settings} */ name) =>
    new Switch(label, true, (on) => {
      settings[name] = on;
      normalize();
    });
  set(repeater, { "row-label": "Entry", "add-label": "Add entry", onchange: normalize });
  normalize();
  return demo({
    id: "key-value",
    title: "Key-value rows",
    about: "Rows become an object as you type. Try the same key twice.",
    exchanges,
    stage: [repeater, entries],
    options: [toggle("Empty values", "allowEmptyValues"), toggle("Unique keys", "preventDuplicateKeys")],
  });
}
