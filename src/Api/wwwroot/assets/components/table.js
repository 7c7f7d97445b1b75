import { fill, h } from "../lib/dom.js";
import { button } from "./button.js";

/** @import { Child } from "../lib/dom.js" */
/**
 * @template Row
 * @typedef {{ heading: Child, cell: (row: Row) => Child | Child[], sort?: string, wide?: boolean }} Column
 */

/** Rows under sortable headings. On a narrow screen it scrolls by itself. */
export class Table extends HTMLElement {
  /**
   * @template Row
   * @param {{ caption: string, columns: Column<Row>[], rows: Row[], sort: string, onSort: (sort: string) => unknown }} table
   */
  show({ caption, columns, rows, sort, onSort }) {
    const heading = (/** @type {Column<Row>} */ column) => {
      if (!column.sort) return h("th", { scope: "col" }, column.heading);
      const order = sort === column.sort ? "ascending" : sort === `-${column.sort}` && "descending";
      const toggle = button(`${column.heading} `, () => onSort(`${order === "ascending" ? "-" : ""}${column.sort}`), { "data-key": column.sort });
      toggle.append(h("span", { "aria-hidden": true }, order === "ascending" ? "↑" : order ? "↓" : "↕"));
      return h("th", { scope: "col", "aria-sort": order }, toggle);
    };
    fill(this, h("div", { class: "table-scroll", role: "region", "aria-label": caption, tabindex: 0, "data-key": "table" },
      h("table", { class: "data" },
        h("caption", { class: "visually-hidden" }, caption),
        h("thead", {}, h("tr", {}, columns.map(heading))),
        h("tbody", {}, rows.map((row) => h("tr", {}, columns.map((column) => h("td", { class: column.wide && "wide" }, column.cell(row)))))))));
  }
}

customElements.define("fs-table", Table);

/** @param {[label: string, value: Child][]} pairs */
export function facts(pairs) {
  return h("dl", { class: "facts" }, pairs.map(([label, value]) => h("div", {}, h("dt", {}, h("bdi", {}, label)), h("dd", { class: !value && "muted" }, value || "Not given"))));
}
