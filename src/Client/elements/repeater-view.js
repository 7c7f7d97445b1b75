import { newRowId } from "../stores/repeater.js";
import { announce } from "../ui/announce.js";
import { button, enable } from "../ui/button.js";
import { arrange, focus, focusedElement, h, hasFocus, set, setText } from "../ui/dom.js";
import { icon } from "../ui/icons.js";

/** @import { RepeaterItem, RepeaterOperation, RepeaterView as Rows, Snapshot } from "../types.js" */

/**
 * @typedef {object} Options
 * @property {HTMLElement} host It holds the rows' contents.
 * @property {string | null} rowLabel
 * @property {string | null} addLabel
 * @property {(item: RepeaterItem, change: import("./repeater.js").ChangeCell) => import("./row-template.js").RowContent} createContent
 */
/** @typedef {{ frame: HTMLElement, content: HTMLElement, update: (index: number, view: Rows) => void }} Row */

const CONTROLS = "input, select, textarea, fs-calendar, fs-slider, fs-repeater";

/** Rows with their buttons. A row's content is made once and then only moved, so its inputs keep text and focus. */
export class RepeaterView {
  #store;
  #t;
  #options;
  #list = h("div", { class: "stack tight" });
  #add;
  /** @type {Map<string, Row>} */
  #rows = new Map();
  element = h("div", { class: "stack tight" }, this.#list);

  /**
   * @param {import("./repeater.js").RepeaterStore} store
   * @param {import("./clients.js").Translate} t
   * @param {Options} options
   */
  constructor(store, t, options) {
    const { rowLabel, addLabel } = options;
    const label = addLabel ?? (rowLabel ? t("add", rowLabel) : t("addRow"));
    this.#store = store;
    this.#t = t;
    this.#options = options;
    this.#add = button([icon("add"), label], () => this.#act({ op: "add", newId: newRowId() }), {
      part: "button add",
      "data-primary": true,
      hidden: true,
    });
    this.element.append(h("div", {}, this.#add));
  }

  /** @param {Snapshot<Rows>} snapshot */
  draw({ data }) {
    if (!data) {
      return;
    }

    const { host } = this.#options;
    const focused = [...this.#rows.values()].findIndex(({ frame }) => hasFocus(frame));
    this.#rows = new Map(data.state.items.map((item) => [item.id, this.#rows.get(item.id) ?? this.#createRow(item)]));
    const rows = [...this.#rows.values()];
    rows.forEach((row, index) => row.update(index, data));
    const ownChildren = [...host.children].filter((child) => !child.slot.startsWith("row-"));
    arrange(
      this.#list,
      rows.map(({ frame }) => frame),
    );
    arrange(host, [...ownChildren, ...rows.map(({ content }) => content)]);
    this.#list.hidden = rows.length === 0;
    this.#add.hidden = data.state.addable === false;
    enable(this.#add, data.canAdd);

    // Where the row that had the focus is gone, the one in its place gets it.
    if (focused >= 0 && !hasFocus(host)) {
      const successor = rows[focused] ?? rows.at(-1);
      focus(successor?.frame ?? this.#add);
    }
  }

  /** @param {Row | undefined} row */
  focus(row = [...this.#rows.values()][0]) {
    const controls = [...(row?.content.querySelectorAll(CONTROLS) ?? [])];
    focus(controls.find((control) => !control.closest("[hidden]")) ?? row?.frame ?? this.#add);
  }

  /** @param {RepeaterOperation & { id?: string, newId?: string }} operation */
  async #act(operation) {
    const order = () => [...this.#rows.keys()].join();
    const before = order();
    const pressed = focusedElement();
    const result = this.#store.send(operation);
    if (order() === before && !(await result)?.applied) {
      return;
    }

    const count = this.#rows.size;
    const position = [...this.#rows.keys()].indexOf(operation.newId ?? String(operation.id)) + 1;
    announce(position ? this.#t("rowIsAt", position, count) : this.#t("rowDeleted", count));
    // If the row came late, the person may be typing somewhere else by now.
    const made = this.#rows.get(String(operation.newId));
    if (made && focusedElement() === pressed) {
      this.focus(made);
    }
  }

  /**
   * @param {RepeaterItem} item
   * @returns {Row}
   */
  #createRow(item) {
    const { id } = item;
    const t = this.#t;
    let position = 0;
    const tool = { class: "quiet square" };
    const up = button(icon("up"), () => this.#act({ op: "move", id, index: position - 1 }), tool);
    const down = button(icon("down"), () => this.#act({ op: "move", id, index: position + 1 }), tool);
    const copy = button(icon("copy"), () => this.#act({ op: "duplicate", id, newId: newRowId() }), tool);
    const remove = button(icon("delete"), () => this.#act({ op: "delete", id }), tool);
    const title = h("bdi", { class: "row-title", part: "row-title" });
    const frame = h(
      "div",
      { class: "row", part: "row", role: "group", tabindex: -1 },
      h("div", { class: "row-bar" }, title, h("div", { class: "tools" }, up, down, copy, remove)),
      h("slot", { name: `row-${id}` }),
    );

    // Typing needs no verdict, so it only goes along with the next request.
    const made = this.#options.createContent(item, (path, value) => this.#store.defer({ op: "set", id, path, value }));
    const content = h("div", { slot: `row-${id}` }, made.nodes);

    /** @type {Row["update"]} */
    const update = (index, { state, count, canDelete }) => {
      const name = `${this.#options.rowLabel ?? t("row")} ${index + 1}`;
      const canMove = state.reorderable !== false && count > 1;
      position = index;
      setText(title, name);
      set(frame, { "aria-label": name });
      showTool(up, t("moveUp", name), canMove, index > 0);
      showTool(down, t("moveDown", name), canMove, index < count - 1);
      showTool(copy, t("duplicateRow", name), state.duplicable !== false, count !== state.maxItems);
      showTool(remove, t("deleteRow", name), state.deletable !== false, canDelete);
      made.update?.(state.items[index]);
    };
    return { frame, content, update };
  }
}

/**
 * @param {HTMLElement} tool
 * @param {string} name
 * @param {boolean} isOffered
 * @param {boolean} isEnabled
 */
function showTool(tool, name, isOffered, isEnabled) {
  set(tool, { "aria-label": name, title: name, hidden: !isOffered });
  enable(tool, isEnabled);
}
