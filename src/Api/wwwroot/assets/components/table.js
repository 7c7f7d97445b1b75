import { fill, h } from "../client/ui/dom.js";
import { button } from "../client/ui/button.js";

/** @import { Child } from "../client/ui/dom.js" */
/**
 * @template Row
 * @typedef {{ heading: Child, cell: (row: Row) => Child | Child[], sort?: string, wide?: boolean }} Column
 */

/** Rows under sortable headings. On a phone each row is a card, and the roles keep it a table for screen readers. */
export class Table extends HTMLElement {
  /**
   * @template Row
   * @param {{ caption: string, columns: Column<Row>[], rows: Row[], sort: string, onSort: (sort: string) => unknown }} table
   */
  show({ caption, columns, rows, sort, onSort }) {
    const headings = columns.map((column) => heading(column, sort, onSort));
    const cells = (/** @type {Row} */ row) => columns.map((column) => cell(column, row));
    const table = h(
      "table",
      { class: "data", role: "table" },
      h("caption", { class: "visually-hidden" }, caption),
      h("thead", {}, h("tr", { role: "row" }, headings)),
      h(
        "tbody",
        {},
        rows.map((row) => h("tr", { role: "row" }, cells(row))),
      ),
    );
    fill(
      this,
      h(
        "div",
        { class: "table-scroll", role: "region", "aria-label": caption, tabindex: 0, "data-key": "table" },
        table,
      ),
    );
  }
}

customElements.define("fs-table", Table);

/**
 * @template Row
 * @param {Column<Row>} column
 * @param {Row} row
 */
function cell(column, row) {
  const label = typeof column.heading === "string" && column.heading;
  return h("td", { class: column.wide && "wide", role: "cell", "data-label": label }, h("div", {}, column.cell(row)));
}

/**
 * @template Row
 * @param {Column<Row>} column
 * @param {string} sort The table's, such as -createdAt.
 * @param {(sort: string) => unknown} onSort
 */
function heading(column, sort, onSort) {
  if (!column.sort) {
    return h("th", { scope: "col", role: "columnheader" }, column.heading);
  }

  const ascending = column.sort;
  const descending = `-${column.sort}`;
  const states = {
    [ascending]: { order: "ascending", arrow: "↑", next: descending },
    [descending]: { order: "descending", arrow: "↓", next: ascending },
  };
  const { order, arrow, next } = states[sort] ?? { order: null, arrow: "↕", next: ascending };
  const toggle = button(`${column.heading} `, () => onSort(next), { "data-key": column.sort });
  toggle.append(h("span", { "aria-hidden": true }, arrow));
  return h("th", { scope: "col", role: "columnheader", "aria-sort": order }, toggle);
}
