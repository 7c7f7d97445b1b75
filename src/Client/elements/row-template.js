import { isSame, valueAt } from "../stores/values.js";
import { h, set } from "../ui/dom.js";

/** @import { RepeaterItem } from "../types.js" */
/** @import { ChangeCell } from "./repeater.js" */
/** @typedef {{ nodes: Node[], update?: (item: RepeaterItem) => void }} RowContent */

/**
 * A copy of a template element, in which each control with a name edits that path of the row.
 * @param {Element | null} template Without one, each of the row's values gets a text box.
 * @param {RepeaterItem} item
 * @param {ChangeCell} change
 * @returns {RowContent}
 */
export function templateRow(template, item, change) {
  const copy = template instanceof HTMLTemplateElement ? document.importNode(template.content, true) : textBoxes(item);
  for (const attribute of ["id", "for"]) {
    for (const element of copy.querySelectorAll(`[${attribute}]`)) {
      element.setAttribute(attribute, `${element.getAttribute(attribute)}-${item.id}`);
    }
  }

  const controls = /** @type {NodeListOf<HTMLInputElement>} */ (copy.querySelectorAll("[name]"));
  const updates = [...controls].map((control) => bind(control, item.id, change));
  const update = (/** @type {RepeaterItem} */ { values }) => updates.forEach((show) => show(values));
  return { nodes: [...copy.childNodes], update };
}

/** @param {RepeaterItem} item */
function textBoxes({ values }) {
  const boxes = Object.keys(values ?? {}).map((name) => h("label", {}, `${name} `, h("input", { name })));
  const fragment = new DocumentFragment();
  fragment.append(...boxes);
  return fragment;
}

/**
 * @param {HTMLInputElement} control Or anything else with a value, such as another of these elements.
 * @param {string} rowId
 * @param {ChangeCell} change
 * @returns {(values: unknown) => void} Shows a row's value in it.
 */
function bind(control, rowId, change) {
  const path = String(control.getAttribute("name"));
  const isRadio = control.type === "radio";
  const isCheckbox = control.type === "checkbox";
  // The repeater sends the rows, so the form is not to send this control too. Radios need a name to be a group.
  set(control, { "data-path": path, name: isRadio && `${path}-${rowId}`, form: isRadio && "" });

  const isWidget = control.localName.startsWith("fs-");
  control.addEventListener(isWidget ? "change" : "input", (event) => {
    if (event.target === control) {
      change(path, isCheckbox ? control.checked : control.value);
    }
  });

  /** @type {unknown} */
  let shown;
  return (values) => {
    const value = valueAt(values, path);
    if (isRadio || isCheckbox) {
      control.checked = isRadio ? isSame(value, control.value) : value === true;
    } else if (!isSame(value, shown) && !isSame(value, control.value)) {
      control.value = value ?? "";
    }
    shown = value;
  };
}
