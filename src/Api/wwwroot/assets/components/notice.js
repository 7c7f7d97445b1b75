import { fill, h } from "../lib/dom.js";

/** A message that screen readers hear when it appears. */
export class Notice extends HTMLElement {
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
    this.hidden = false;
    return fill(
      this,
      h("div", { class: `notice ${kind}`, role: kind === "error" ? "alert" : "status" }, h("p", {}, text), more),
    );
  }

  clear() {
    this.hidden = true;
    this.replaceChildren();
  }
}

customElements.define("fs-notice", Notice);
