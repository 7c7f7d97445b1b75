import { valueAt } from "../stores/values.js";
import { h, set } from "../ui/dom.js";
import { Field, textInput } from "../ui/field.js";
import { checkboxes, dropDown, radios } from "./choices.js";
import { Upload } from "./upload.js";
import { calendar, rowsOf, slider } from "./widgets.js";

/** @import { FieldView, FormView } from "../types.js" */

/** @typedef {import("./form-page.js").Session & { form: FormView, rowIds: string[] }} Context */
/** @typedef {(value: unknown) => void} Change */

/**
 * @typedef {object} Made
 * @property {HTMLElement & { settled?: () => Promise<unknown> }} [input]
 * @property {() => unknown} [read] For a widget, which shows a value even before it is touched.
 * @property {() => Control[][]} [rows]
 */

/** @typedef {Made & { view: FieldView, field: Field, value: unknown, report: () => void }} Control */

/** @type {Record<string, import("../ui/dom.js").Attributes>} */
const TEXT_TYPES = {
  // A browser would rewrite the domain of type=email: straße.example becomes strasse.example.
  email: { inputmode: "email", autocomplete: "email", autocapitalize: "none", spellcheck: "false" },
  url: { type: "url" },
  tel: { type: "tel" },
  time: { type: "time" },
  month: { type: "month" },
};

const KEY_VALUE_PARTS = /** @type {const} */ (["key", "value"]);

/**
 * The controls by their paths, those in rows included.
 * @param {Control[]} controls
 * @returns {[string, Control][]}
 */
export function byPath(controls, prefix = "") {
  return controls.flatMap((control) => {
    const path = prefix + control.view.name;
    const rows = control.rows?.() ?? [];
    const inRows = rows.flatMap((row, index) => byPath(row, `${path}.${index}.`));
    return [/** @type {[string, Control]} */ ([path, control]), ...inRows];
  });
}

/**
 * @param {FieldView} view
 * @param {unknown} initialValue
 * @param {Change} onChange
 * @param {Context} context
 * @returns {Control}
 */
export function controlFor(view, initialValue, onChange, context) {
  /** @type {Change} */
  const change = (value) => {
    if (JSON.stringify(value ?? null) !== JSON.stringify(control.value ?? null)) {
      control.value = value;
      onChange(value);
    }
  };
  const showError = (/** @type {string} */ message) => {
    field.error = message;
  };

  const made = inputFor(view, initialValue, change, context, showError);
  const id = context.rowIds.reduce((text, rowId) => text.replace("__id__", rowId), view.inputId);
  // A calculated value's text has its prefix and suffix already, and nobody can be asked for it.
  const calculated = view.calculate ? { prefix: null, suffix: null, required: false } : {};
  const field = new Field({ ...view, ...calculated, id, requiredText: context.t("required") }, made.input);
  field.dataset.type = view.calculate ? "calculated" : view.type;
  // A widget has been told in its state.
  if (view.readonly && !view.calculate && !made.read) {
    field.makeReadonly();
  }

  const report = () => made.read && change(made.read());
  /** @type {Control} */
  const control = { ...made, view, field, value: initialValue, report };
  return control;
}

/**
 * @param {FieldView} view
 * @param {any} value
 * @param {Change} change
 * @param {Context} context
 * @param {(message: string) => unknown} onError
 * @returns {Made}
 */
function inputFor(view, value, change, context, onError) {
  if (view.calculate) {
    return { input: h("output", { dir: "auto", tabindex: -1 }) };
  }

  switch (view.type) {
    case "content":
      return {};
    case "checkbox":
      return {
        input: h("input", {
          type: "checkbox",
          checked: value === true,
          onchange: (event) => change(event.target.checked),
        }),
      };
    case "select":
      return { input: dropDown(view, value, change, context.t) };
    case "radio":
      return { input: radios(view, value, change, context.t) };
    case "multiselect":
      return { input: checkboxes(view, value, change) };
    case "date":
    case "dates":
    case "dateRange":
      return calendar(view, value, change, context);
    case "slider":
      return slider(view, value, change, context);
    case "repeater":
      return repeater(view, view.fields ?? [], value, change, context);
    case "keyValue":
      return keyValue(view, value, change, context);
    case "file":
    case "files":
      return { input: new Upload({ view, value, context, change, onError }) };
    default:
      return { input: textBox(view, value, change, context) };
  }
}

/**
 * @param {FieldView} view
 * @param {unknown} value
 * @param {Change} change
 * @param {Context} context
 */
function textBox({ type, inputMode, autocomplete, placeholder }, value, change, { client }) {
  const own = TEXT_TYPES[type] ?? {};
  const attributes = {
    ...own,
    inputmode: inputMode ?? own.inputmode,
    autocomplete: autocomplete ?? own.autocomplete,
    placeholder,
  };
  const text = type === "number" ? asTyped(value, client.options.locale) : value;
  return textInput(text, change, attributes, type === "textarea" ? "textarea" : "input");
}

/**
 * A number as the person would type it. Shown as 1.234, it would be a thousand times as much once edited in German.
 * @param {unknown} value
 * @param {string | undefined} locale
 */
function asTyped(value, locale) {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1.5);
  const separator = parts.find(({ type }) => type === "decimal")?.value ?? ".";
  return typeof value === "number" ? String(value).replace(".", separator) : value;
}

/**
 * @param {FieldView} view
 * @param {FieldView[]} columns
 * @param {unknown} value
 * @param {Change} change
 * @param {Context} context
 * @returns {Made}
 */
function repeater(view, columns, value, change, context) {
  /** @type {Map<string, Control[]>} */
  const rows = new Map();
  const input = rowsOf(view, value, context, ({ id, values }, changeCell) => {
    const rowContext = { ...context, rowIds: [...context.rowIds, id] };
    const controls = columns
      .filter(({ type }) => type !== "hidden")
      .map((column) => ({ ...column, readonly: column.readonly || view.readonly }))
      .map((column) =>
        controlFor(column, valueAt(values, column.name), (cell) => changeCell(column.name, cell), rowContext),
      );
    rows.set(id, controls);
    // A conditional field starts hidden, until it is known to apply.
    const fields = controls.map((control) => set(control.field, { hidden: Boolean(control.view.visibleWhen) }));
    return [h("div", { class: "columns" }, fields)];
  });
  input.addEventListener("change", (event) => {
    if (event.target === input) {
      change(input.value);
    }
  });
  return { input, read: () => input.value, rows: () => (input.state.items ?? []).map(({ id }) => rows.get(id) ?? []) };
}

/**
 * @param {FieldView} view
 * @param {any} value Rows as they were typed, or entries as a default gives them.
 * @param {Change} change
 * @param {Context} context
 */
function keyValue(view, value, change, context) {
  const { t } = context;
  const isEntries = value && !Array.isArray(value);
  const rows = isEntries ? Object.entries(value).map(([key, text]) => ({ key, value: text })) : value;
  const columns = KEY_VALUE_PARTS.map((name) => ({
    name,
    type: /** @type {const} */ ("text"),
    label: view[`${name}Label`] ?? t(name),
    inputId: `${view.inputId}-__id__-${name}`,
    htmlName: name,
    errorId: "",
    rules: [],
    required: false,
  }));
  const words = view.rowLabel ? {} : { rowLabel: t("entry"), addLabel: view.addLabel ?? t("addEntry") };
  return repeater({ ...view, ...words }, columns, rows, change, context);
}
