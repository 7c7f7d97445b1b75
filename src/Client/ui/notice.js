import { BaseElement, define, fill, h } from "./dom.js";

/** A message that screen readers hear when it appears. */
export class Notice extends BaseElement {
  #text = "";

  constructor() {
    super();
    this.hidden = true;
  }

  /**
   * @param {"info" | "success" | "error"} kind
   * @param {string} text
   * @param {...Node} more
   */
  show(kind, text, ...more) {
    const role = kind === "error" ? "alert" : "status";
    this.#text = text;
    this.hidden = false;
    return fill(this, h("div", { class: `notice ${kind}`, part: "notice", role }, h("p", {}, text), more));
  }

  /** @param {string} text */
  says(text) {
    return this.#text === text;
  }

  clear() {
    this.#text = "";
    this.hidden = true;
    this.replaceChildren();
  }
}

define("fs-notice", Notice);
