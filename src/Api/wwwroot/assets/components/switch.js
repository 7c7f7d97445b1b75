import { h } from "../client/ui/dom.js";

/** An on-off setting that takes effect at once. */
export class Switch extends HTMLElement {
  /**
   * @param {string} label
   * @param {boolean} on
   * @param {(on: boolean) => unknown} onChange
   */
  constructor(label, on, onChange) {
    super();
    const input = h("input", { type: "checkbox", role: "switch", checked: on });
    input.addEventListener("change", () => onChange(input.checked));
    this.append(h("label", { class: "choice" }, input, label));
  }
}

customElements.define("fs-switch", Switch);
