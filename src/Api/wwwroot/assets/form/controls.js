import { Field, textInput } from "../components/field.js";
import { h, set } from "../lib/dom.js";
import { asTyped, locale } from "../lib/locale.js";
import { Calendar } from "../widgets/calendar.js";
import { KeyValue } from "../widgets/key-value.js";
import { Repeater } from "../widgets/repeater.js";
import { Slider } from "../widgets/slider.js";
import { Upload } from "../widgets/upload.js";
import { checkboxes, dropDown, radios } from "./choices.js";

/** @typedef {Schema<"FieldView">} FieldView */
/** @typedef {{ view: FieldView, field: Field, input?: HTMLElement, rows?: () => Control[][] }} Control */
/**
 * @typedef {{
 *   uploadUrl: string,
 *   files: Record<string, Schema<"UploadedFile">>,
 *   rowIds: string[],
 *   onRows: () => void,
 * }} Context
 */
/** @typedef {(value: unknown) => void} Change */

/**
 * @param {any} data
 * @param {string} path
 */
export function valueAt(data, path) {
  return path.split(".").reduce((part, key) => part?.[key], data);
}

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
 * @param {FieldView[]} views
 * @param {unknown} values
 * @param {(name: string, value: unknown) => void} change
 * @param {Context} context
 * @returns {Control[]}
 */
export function controlsFor(views, values, change, context) {
  return views
    .filter(({ type }) => type !== "hidden")
    .map((view) => controlFor(view, valueAt(values, view.name), (value) => change(view.name, value), context));
}

/**
 * @param {FieldView} view
 * @param {unknown} initialValue
 * @param {Change} change
 * @param {Context} context
 * @returns {Control}
 */
function controlFor(view, initialValue, change, context) {
  const showError = (/** @type {string} */ message) => {
    field.error = message;
  };
  const made = inputFor(view, initialValue, whenDifferent(initialValue, change), context, showError);
  const id = context.rowIds.reduce((text, rowId) => text.replace("__id__", rowId), view.inputId);
  // A calculated value's text has its prefix and suffix already.
  const field = new Field(view.calculate ? { ...view, id, prefix: null, suffix: null } : { ...view, id }, made.input);
  if (view.readonly && !view.calculate && !(made.input instanceof Calendar)) {
    field.makeReadonly();
  }
  return { view, field, ...made };
}

/**
 * Passes on only real changes. A widget reports after every reply, also those that change only what it shows.
 * @param {unknown} initialValue
 * @param {Change} change
 * @returns {Change}
 */
function whenDifferent(initialValue, change) {
  let known = JSON.stringify(initialValue ?? null);
  return (value) => {
    const current = JSON.stringify(value ?? null);
    if (current !== known) {
      known = current;
      change(value);
    }
  };
}

/**
 * @param {FieldView} view
 * @param {any} value
 * @param {Change} change
 * @param {Context} context
 * @param {(message: string) => unknown} onError
 * @returns {Pick<Control, "input" | "rows">}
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
      return { input: dropDown(view, value, change) };
    case "radio":
      return { input: radios(view, value, change) };
    case "multiselect":
      return { input: checkboxes(view, value, change) };
    case "date":
    case "dates":
    case "dateRange":
      return { input: calendar(view, value, change) };
    case "slider":
      return { input: slider(view, value, change) };
    case "repeater":
      return repeater(view, value, change, context);
    case "keyValue":
      return { input: keyValue(view, value, change) };
    case "file":
    case "files":
      return { input: upload(view, value, change, context, onError) };
    default: {
      const type = ["email", "url", "tel", "time", "month"].includes(view.type) && view.type;
      return {
        input: textInput(
          view.type === "number" ? asTyped(value) : value,
          change,
          { type, inputmode: view.inputMode, autocomplete: view.autocomplete, placeholder: view.placeholder },
          view.type === "textarea" ? "textarea" : "input",
        ),
      };
    }
  }
}

/**
 * @param {FieldView} view
 * @param {any} value
 * @param {Change} change
 */
function calendar({ type, state }, value, change) {
  const settings = { locale, ...state };
  const widget = new Calendar(value ? { ...settings, selection: toSelection(type, value) } : settings);
  widget.onView = ({ grid }) => change(fromSelection(grid.selection));
  return widget;
}

/**
 * @param {FieldView["type"]} type
 * @param {any} value
 * @returns {Schema<"CalendarSelection">}
 */
function toSelection(type, value) {
  if (type === "dateRange") {
    return value;
  }
  return type === "dates" ? { dates: value } : { date: value };
}

/** @param {Schema<"CalendarSelection">} selection */
function fromSelection({ date, dates, start, end }) {
  if (start || end) {
    return { start: start ?? null, end: end ?? null };
  }
  return dates?.length ? dates : (date ?? null);
}

/**
 * @param {FieldView} view
 * @param {number[] | undefined} value
 * @param {Change} change
 */
function slider({ state, label }, value, change) {
  const settings = /** @type {Schema<"SliderState">} */ (state);
  const widget = new Slider({ ...settings, values: value || settings.values }, label);
  widget.onView = (view) => change(view.state.values);
  return widget;
}

/**
 * @param {FieldView} view
 * @param {any} value Rows as they were typed, or entries as a default gives them.
 * @param {Change} change
 */
function keyValue(view, value, change) {
  const isEntries = value && !Array.isArray(value);
  const rows = isEntries ? Object.entries(value).map(([key, text]) => ({ key, value: text })) : value;
  const widget = new KeyValue(definitionOf(view, rows), view);
  widget.onView = ({ values }) => change(values);
  return widget;
}

/**
 * What mounts a field's rows. Nested repeaters are widgets of their own here, so their rows are plain values of this
 * one.
 * @param {FieldView} view
 * @param {unknown} rows
 * @returns {Schema<"MountRepeaterRequest">}
 */
function definitionOf({ state }, rows) {
  const { items, ...settings } = /** @type {Schema<"RepeaterState">} */ (state);
  return { ...settings, children: null, values: Array.isArray(rows) ? rows : items?.map((item) => item.values ?? {}) };
}

/**
 * @param {FieldView} view
 * @param {unknown} value
 * @param {Change} change
 * @param {Context} context
 */
function repeater(view, value, change, context) {
  /** @type {Map<string, Control[]>} */
  const rows = new Map();
  const input = new Repeater(definitionOf(view, value), view, ({ id, values }, changeInRow) => {
    const rowContext = { ...context, rowIds: [...context.rowIds, id] };
    const controls = controlsFor(view.fields ?? [], values, changeInRow, rowContext);
    rows.set(id, controls);
    // A conditional field starts hidden, until the next save says otherwise.
    return controls.map((control) => set(control.field, { hidden: Boolean(control.view.visibleWhen) }));
  });
  input.onView = ({ values }) => {
    change(values);
    context.onRows();
  };
  return { input, rows: () => (input.state.items ?? []).map(({ id }) => rows.get(id) ?? []) };
}

/**
 * @param {FieldView} view
 * @param {string | string[] | undefined} value
 * @param {Change} change
 * @param {Context} context
 * @param {(message: string) => unknown} onError
 */
function upload({ type, htmlName, label, accept }, value, change, { uploadUrl, files }, onError) {
  const multiple = type === "files";
  const onChange = (/** @type {Schema<"UploadedFile">[]} */ chosen) => {
    for (const file of chosen) {
      files[file.id] = file;
    }
    change(multiple ? chosen.map(({ id }) => id) : chosen[0]?.id);
  };
  return new Upload({
    url: `${uploadUrl}&field=${encodeURIComponent(htmlName)}`,
    label,
    accept,
    multiple,
    files: [value ?? []].flat().flatMap((id) => files[id] ?? []),
    onChange,
    onError,
  });
}
