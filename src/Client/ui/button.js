import { h, set } from "./dom.js";

/** @import { Attributes, Child } from "./dom.js" */

/**
 * A native button, since that is what keyboards and forms know.
 * @param {Child | Child[]} label
 * @param {() => unknown} action
 * @param {Attributes} [attributes] Classes: primary, danger, small, quiet, square.
 */
export function button(label, action, attributes = {}) {
  const element = h("button", { type: "button", part: "button", ...attributes }, label);
  element.addEventListener("click", () => {
    if (element.ariaDisabled !== "true") {
      action();
    }
  });
  return element;
}

/**
 * Unlike the disabled attribute, this lets a button keep the focus.
 * @param {HTMLElement} element
 * @param {unknown} enabled
 */
export function enable(element, enabled) {
  set(element, { "aria-disabled": !enabled });
}

/**
 * A real link. A plain click runs the action in place of loading the page.
 * @param {string} label
 * @param {string} href
 * @param {() => unknown} action
 * @param {Attributes} [attributes]
 */
export function link(label, href, action, attributes = {}) {
  const onclick = (/** @type {MouseEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) {
      return;
    }
    event.preventDefault();
    action();
  };
  return h("a", { href, onclick, ...attributes }, label);
}
