import { button } from "../components/button.js";
import { ErrorSummary } from "../components/error-summary.js";
import { Field, textInput } from "../components/field.js";
import { Notice } from "../components/notice.js";
import { Switch } from "../components/switch.js";
import { fill, h } from "../lib/dom.js";
import { debounced, Queue } from "../lib/timing.js";
import { KeyValue } from "../widgets/key-value.js";
import { Repeater } from "../widgets/repeater.js";
import { choice, demo } from "./demo.js";

const VARIANT_FIELDS = [
  ["name", "Name"],
  ["sku", "SKU"],
  ["price", "Price"],
];
const VARIANT_RULES = { name: "required|max:40", sku: "required|distinct", price: "required|numeric|min:0" };

export function repeaterDemo() {
  /** @type {Map<string, Field>} */
  const fields = new Map();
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
  const repeater = new Repeater(
    definition,
    { rowLabel: "Variant", addLabel: "Add variant" },
    ({ id, values }, change) =>
      VARIANT_FIELDS.map(([name, label]) => {
        const field = new Field(
          { label, id: `variants-${id}-${name}` },
          textInput(values?.[name], (text) => change(name, text), { inputmode: name === "price" && "decimal" }),
        );
        fields.set(`variants.${id}.${name}`, field);
        return field;
      }),
  );
  repeater.onView = () => verdict.clear();

  async function check() {
    await repeater.settled();
    const reply = await repeater.post("/v1/repeaters/validate", {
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
  const rows = new KeyValue({
    values: [
      { key: "Accept", value: "text/html" },
      { key: "X-Retries", value: "3" },
    ],
    minItems: 1,
  });
  const entries = h("p", { class: "code", role: "status" });
  const queue = new Queue();
  const normalize = debounced(() =>
    queue.add(async () => {
      const reply = await rows.check(settings);
      fill(
        entries,
        reply.ok ? JSON.stringify(reply.data.entries) : reply.error.violations.map(({ message }) => message).join(" "),
      );
    }),
  );
  const toggle = (/** @type {string} */ label, /** @type {keyof settings} */ name) =>
    new Switch(label, true, (on) => {
      settings[name] = on;
      normalize();
    });
  rows.onView = normalize;
  return demo({
    id: "key-value",
    title: "Key-value rows",
    about: "Rows become an object as you type. Try the same key twice.",
    stage: [rows, entries],
    options: [toggle("Empty values", "allowEmptyValues"), toggle("Unique keys", "preventDuplicateKeys")],
  });
}
