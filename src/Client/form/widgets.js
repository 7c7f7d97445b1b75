// Sets the elements up for a form's fields.
import { CalendarElement } from "../elements/calendar.js";
import { RepeaterElement } from "../elements/repeater.js";
import { SliderElement } from "../elements/slider.js";
import { set } from "../ui/dom.js";

/** @import { FieldView } from "../types.js" */
/** @import { Change, Context, Made } from "./controls.js" */

// The page can style these parts of a widget through <fs-form>.
const PARTS = "input, label, error, button, popover, day, selected, today, track, fill, handle, row, row-title, add";
const FIXED_ROWS = { addable: false, deletable: false, duplicable: false, reorderable: false };

/**
 * @template {CalendarElement | SliderElement | RepeaterElement} Widget
 * @param {Widget} widget
 * @param {FieldView} view
 * @param {Context} context
 * @param {object} settings They are laid over the field's state.
 */
function prepare(widget, view, { client }, settings) {
  widget.client = client;
  widget.state = /** @type {object} */ ({ ...view.state, ...settings });
  // The form says when the server is away.
  widget.isQuiet = true;
  return set(widget, { label: view.label, exportparts: PARTS });
}

/** @param {unknown} value */
function isDate(value) {
  return typeof value === "string" && new Date(value).toJSON()?.slice(0, 10) === value;
}

/**
 * Text that the server has not read yet is kept in the draft as typed, so that closing the tab does not lose it.
 * @param {FieldView} view
 * @param {any} value
 * @param {Change} change
 * @param {Context} context
 * @returns {Made}
 */
export function calendar(view, value, change, context) {
  const input = prepare(new CalendarElement(), view, context, view.readonly ? { readonly: true } : {});
  set(input, { compact: true });
  // Its months can fail to come while the form has nothing to save.
  input.isQuiet = false;
  if (view.type === "dates") {
    input.value = [value ?? []].flat().filter(isDate);
  } else {
    const parts = Object.entries(view.type === "date" ? { date: value } : { start: value?.start, end: value?.end });
    const dates = parts.map(([, text]) => (isDate(text) ? text : null));
    input.value = dates;
    input.typed = Object.fromEntries(parts.filter(([, text]) => text && !isDate(text)));
  }

  function read() {
    const { typed } = input;
    const dates = /** @type {any} */ (input.value);
    if (view.type === "dateRange") {
      const range = { start: dates?.start ?? null, end: dates?.end ?? null, ...typed };
      return range.start || range.end ? range : null;
    }
    return view.type === "date" ? (typed.date ?? dates) : dates;
  }

  for (const name of ["change", "typed"]) {
    input.addEventListener(name, () => change(read()));
  }
  input.start();
  return { input, read };
}

/**
 * @param {FieldView} view
 * @param {any} value
 * @param {Change} change
 * @param {Context} context
 * @returns {Made}
 */
export function slider(view, value, change, context) {
  const input = prepare(new SliderElement(), view, context, view.readonly ? { disabled: true } : {});
  input.value = value;
  input.addEventListener("change", () => change(input.value));
  input.start();
  return { input, read: () => input.value };
}

/**
 * Nested repeaters are widgets of their own here, so their rows are plain values of this one.
 * @param {FieldView} view
 * @param {unknown} rows
 * @param {Context} context
 * @param {import("../elements/repeater.js").RenderRow} renderRow
 */
export function rowsOf(view, rows, context, renderRow) {
  const settings = {
    children: undefined,
    ...(view.type === "keyValue" && { duplicable: false }),
    ...(view.readonly && FIXED_ROWS),
  };
  const input = prepare(new RepeaterElement(), view, context, settings);
  set(input, { "row-label": view.rowLabel, "add-label": view.addLabel });
  input.renderRow = renderRow;
  // Without stored rows it takes those of its state, with ids of its own: one field may stand in several rows.
  input.value = Array.isArray(rows) ? rows : input.value;
  input.start();
  return input;
}
