import { button } from "../ui/button.js";
import { h, uniqueId } from "../ui/dom.js";
import { select } from "../ui/field.js";

/** @import { Translate } from "../elements/clients.js" */
/** @import { FieldView } from "../types.js" */
/** @import { Change } from "./controls.js" */

/**
 * @param {FieldView} view
 * @param {unknown} value
 * @param {Change} change
 * @param {Translate} t
 */
export function dropDown({ options, placeholder }, value, change, t) {
  const choices = (options ?? []).map(
    (option) => /** @type {[string, string]} */ ([String(option.value), option.label]),
  );
  return select([["", placeholder ?? t("choose")], ...choices], String(value), change);
}

/**
 * @param {FieldView} view
 * @param {unknown} value
 * @param {Change} change
 */
export function checkboxes(view, value, change) {
  const { element, chosen } = optionList(view, "checkbox", [value ?? []].flat());
  element.addEventListener("change", () => change(chosen()));
  return element;
}

/**
 * @param {FieldView} view
 * @param {unknown} value
 * @param {Change} change
 * @param {Translate} t
 */
export function radios(view, value, change, t) {
  const { element, inputs, chosen } = optionList(view, "radio", [value]);
  element.addEventListener("change", () => change(chosen()[0]));

  // A browser has no way to take a choice back.
  function clear() {
    for (const input of inputs) {
      input.checked = false;
    }
    element.dispatchEvent(new Event("change", { bubbles: true }));
  }

  if (!view.required && !view.readonly) {
    element.append(button(t("clear"), clear, { class: "small quiet" }));
  }
  return element;
}

/**
 * @param {FieldView} view
 * @param {"checkbox" | "radio"} type
 * @param {unknown[]} values
 */
function optionList(view, type, values) {
  const options = view.options ?? [];
  const name = uniqueId("options");
  const texts = values.map(String);
  const inputs = options.map(({ value }) =>
    h("input", { type, name, "data-primary": true, checked: texts.includes(String(value)) }),
  );
  const labels = options.map(({ label }, index) =>
    h("label", { class: "choice option", part: "option" }, inputs[index], h("bdi", {}, label)),
  );
  const chosen = () => options.filter((_, index) => inputs[index].checked).map(({ value }) => value);
  return { element: h("div", { class: "options" }, labels), inputs, chosen };
}
