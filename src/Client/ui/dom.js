/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

let lastId = 0;

/** A stand-in lets a server that renders pages import these modules. */
export const BaseElement = globalThis.HTMLElement ?? class {};

/**
 * @param {string} name
 * @param {CustomElementConstructor} element
 */
export function define(name, element) {
  // A page may load two copies of this package.
  if (globalThis.customElements && !customElements.get(name)) {
    customElements.define(name, element);
  }
}

/**
 * Makes an element. Strings become text nodes, so nothing that a person typed is ever read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes] A name that begins with "on" is a listener.
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes = {}, ...children) {
  return fill(set(document.createElement(tag), attributes), ...children);
}

/**
 * Sets attributes, and removes those that are false or absent.
 * @template {HTMLElement} T
 * @param {T} element
 * @param {Attributes} attributes A name that begins with "--" is a CSS variable.
 */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice(2), value);
    } else if (name.startsWith("--")) {
      element.style.setProperty(name, String(value ?? ""));
    } else if (value === false || value === null || value === undefined) {
      element.removeAttribute(name);
    } else {
      element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : String(value));
    }
  }
  return element;
}

/**
 * Replaces an element's children. If one with a data-key had the focus, its successor gets it.
 * @template {HTMLElement} T
 * @param {T} parent
 * @param {...(Child | Child[])} children
 */
export function fill(parent, ...children) {
  const key = hasFocus(parent) && focusedElement()?.getAttribute("data-key");
  parent.replaceChildren(...children.flat().filter(isShown).map(toNode));
  if (key) {
    focus(parent.querySelector(`[data-key="${CSS.escape(key)}"]`));
  }
  return parent;
}

/**
 * Leaves an element alone where it has the text already. A screen reader may say it again otherwise.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** @param {Child} child False, null and the like stand for a part that is left out. */
function isShown(child) {
  return Boolean(child) || child === 0;
}

/** @param {Child} child */
function toNode(child) {
  return child instanceof Node ? child : document.createTextNode(String(child));
}

/**
 * Puts children in order without touching the one that has the focus, since moving it would blur it.
 * @param {HTMLElement} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const kept = new Set(children);
  for (const child of [...parent.children].filter((each) => !kept.has(each))) {
    child.remove();
  }
  if (children.every((child, index) => parent.children[index] === child)) {
    return;
  }
  const anchor = children.findIndex(hasFocus);
  parent.prepend(...children.slice(0, Math.max(anchor, 0)));
  parent.append(...children.slice(anchor + 1));
}

/** Unlike document.activeElement, this looks into shadow trees. */
export function focusedElement() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) {
    element = element.shadowRoot.activeElement;
  }
  return element;
}

/**
 * The element that a node is drawn in, through slots and shadow trees.
 * @param {Element} element
 * @returns {Element | null}
 */
export function parentOf({ assignedSlot, parentNode, parentElement }) {
  return assignedSlot ?? (parentNode instanceof ShadowRoot ? parentNode.host : parentElement);
}

/** @param {Element} element Whether it, or anything that is drawn in it, has the focus. */
export function hasFocus(element) {
  let inner = focusedElement();
  while (inner && inner !== element) {
    inner = parentOf(inner);
  }
  return inner === element;
}

/** @param {Element | null | undefined} element */
export function focus(element) {
  if (element instanceof HTMLElement) {
    element.focus();
  }
}

/** @param {string} prefix */
export function uniqueId(prefix) {
  lastId++;
  return `${prefix}-${lastId}`;
}

/** @param {string} id An element that the page's HTML has. */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}
