import { keysOf } from "./values.js";

/** @import { FormView } from "../types.js" */

/** @param {FormView | undefined} view */
export function fieldsOf(view) {
  return view?.steps.flatMap(({ fields }) => fields) ?? [];
}

/**
 * @param {{ name: string }} field
 * @param {string} path
 */
export function holdsPath({ name }, path) {
  return `${path}.`.startsWith(`${name}.`);
}

/**
 * Whether a field's value may decide what is visible or calculated. In doubt it does.
 * @param {FormView | undefined} view
 * @param {string} name
 */
export function steersLogic(view, name) {
  const fields = fieldsOf(view);
  const logic = [
    view?.steps.map((step) => step.visibleWhen),
    fields.map((field) => [field.visibleWhen, field.calculate]),
    fields.filter((field) => /"(visibleWhen|calculate)"/.test(JSON.stringify(field.fields ?? []))),
  ];
  return JSON.stringify(logic).includes(`"${keysOf(name)[0]}`);
}
