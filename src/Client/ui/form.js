import { h } from "./dom.js";
import { oneAtATime } from "./timing.js";

/** @import { Attributes, Child } from "./dom.js" */

/**
 * A form that runs an action in place of loading a page. A submit is ignored while the last one still runs.
 * @param {() => unknown} action
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function actionForm(action, attributes, ...children) {
  const run = oneAtATime(action);
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    run();
  };
  return h("form", { novalidate: true, onsubmit, ...attributes }, ...children);
}

/** @param {string} label */
export function submitButton(label) {
  return h("div", {}, h("button", { class: "primary" }, label));
}

/**
 * A listener that keeps an input's value in a member of an object.
 * @template {object} T
 * @template {keyof T} Name
 * @param {T} target
 * @param {Name} name
 */
export function storeIn(target, name) {
  return (/** @type {T[Name]} */ value) => {
    target[name] = value;
  };
}
