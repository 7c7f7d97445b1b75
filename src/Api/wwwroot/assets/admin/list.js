import { Field, select, textInput } from "../client/ui/field.js";
import { Notice } from "../client/ui/notice.js";
import { Pagination } from "../components/pagination.js";
import { Table } from "../components/table.js";
import { explain, request } from "../lib/api.js";
import { fill, h } from "../client/ui/dom.js";
import { debounced, newest } from "../client/ui/timing.js";
import { address, queryOf } from "./address.js";
import { admin } from "./session.js";

const TIME_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @param {string} instant */
export function time(instant) {
  return h(
    "time",
    { datetime: instant, dir: "auto" },
    new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
  );
}

/**
 * A list route as a table, with its filters, sort and page in the address.
 * @template Row
 */
export class List {
  /** @type {Row[]} */
  rows = [];
  total = 0;
  onRows = () => {};
  notice = new Notice();
  #options;
  #count = h("p", { class: "help", role: "status", tabindex: -1 });
  #table = new Table();
  #empty = h("div", { class: "empty stack", hidden: true });
  #pages = new Pagination();
  #begin = newest();

  /**
   * @param {{
   *   path: string,
   *   caption: string,
   *   columns: import("../components/table.js").Column<Row>[],
   *   filters?: string[],
   *   query?: import("./address.js").Place,
   *   advice: () => import("../client/ui/dom.js").Child[],
   * }} options
   */
  constructor(options) {
    this.#options = options;
    this.element = h("div", { class: "stack tight" }, this.notice, this.#count, this.#table, this.#empty, this.#pages);
  }

  /** @returns {import("./address.js").Place} */
  get filter() {
    const given = (this.#options.filters ?? []).map((name) => [name, address.get(name)]).filter(([, value]) => value);
    const filter = Object.fromEntries(given);
    return { ...filter, ...(filter.preset && { timeZone: TIME_ZONE }), ...(filter.q && { match: "words" }) };
  }

  /** For when what had the focus is gone. */
  focus() {
    this.#count.focus();
  }

  async load() {
    const { path, caption, columns, advice, query } = this.#options;
    const isNewest = this.#begin();
    const sort = address.get("sort") || "-createdAt";
    const reply = await admin(
      "GET",
      `${path}?${queryOf({ ...query, ...this.filter, sort, page: address.get("page") })}`,
    );
    if (!isNewest()) {
      return;
    }
    if (!reply.ok) {
      this.notice.show("error", explain(reply.error));
      return;
    }

    this.rows = reply.data;
    this.total = reply.body.meta.total;
    this.onRows();
    fill(this.#count, reply.body.meta.summary);
    this.#table.hidden = this.rows.length === 0;
    this.#table.show({ caption, columns, rows: this.rows, sort, onSort: (next) => this.change({ sort: next }) });
    this.#empty.hidden = this.total > 0;
    fill(this.#empty, advice());
    this.#pages.show(reply.body, (page) => this.change({ page }));
  }

  /**
   * @param {import("./address.js").Place} changes
   * @param {boolean} [replace]
   */
  change(changes, replace) {
    address.update({ page: null, ...changes }, replace);
    this.notice.clear();
    return this.load();
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  search(name, label) {
    const apply = debounced(() => {
      // The person may have left this screen during the pause.
      if (input.isConnected) {
        this.change({ [name]: input.value }, true);
      }
    });
    const input = textInput(address.get(name), apply, { type: "search", maxlength: 100 });
    return new Field({ label }, input);
  }

  /**
   * @param {string} name
   * @param {string} label
   * @param {[string, string][]} choices
   * @param {string} [unset] What no choice is called.
   */
  choice(name, label, choices, unset = "Any") {
    return new Field(
      { label },
      select([["", unset], ...choices], address.get(name), (value) => this.change({ [name]: value })),
    );
  }

  async dates() {
    const reply = await request(
      "GET",
      "/v1/date-ranges/presets?only=today,yesterday,last7Days,last30Days,thisMonth,lastMonth,thisYear",
    );
    /** @type {Schema<"DateRange">[]} */
    const ranges = reply.ok ? reply.data : [];
    return this.choice(
      "preset",
      "Date",
      ranges.map((range) => [range.preset, range.label]),
    );
  }
}
