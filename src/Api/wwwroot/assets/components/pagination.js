import { fill, h } from "../client/ui/dom.js";
import { button, enable } from "../client/ui/button.js";

/** Follows the links of a list's reply. */
export class Pagination extends HTMLElement {
  /**
   * @param {{ links: Schema<"PageLinks">, meta: Schema<"PageMeta"> }} list
   * @param {(page: string | null) => unknown} onPage
   */
  show({ links, meta }, onPage) {
    const step = (/** @type {string} */ label, /** @type {string | null | undefined} */ url) => {
      const element = button(label, () => onPage(new URLSearchParams(url?.split("?")[1]).get("page")), {
        class: "small",
        "data-key": label,
      });
      enable(element, url);
      return element;
    };
    this.hidden = !links.prev && !links.next;
    fill(
      this,
      h(
        "nav",
        { class: "cluster", "aria-label": "Pages" },
        step("Previous", links.prev),
        h("span", { class: "help" }, `Page ${meta.page} of ${meta.lastPage}`),
        step("Next", links.next),
      ),
    );
  }
}

customElements.define("fs-pagination", Pagination);
