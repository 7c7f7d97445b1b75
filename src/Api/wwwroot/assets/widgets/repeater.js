import { button, enable } from "../components/button.js";
import { arrange, fill, focus, h, set } from "../lib/dom.js";
import { announce } from "../lib/page.js";
import { t } from "../lib/texts.js";
import { Widget } from "./widget.js";

/** @typedef {Schema<"RepeaterOperation">} Operation */
/** @typedef {(item: Schema<"RepeaterItem">, change: (path: string, value: unknown) => void) => Node[]} RowContent */

/**
 * A row's content is made once and then only moved, so its inputs keep their text and focus.
 * @extends {Widget<Schema<"RepeaterState">, Operation, Schema<"RepeaterView">>}
 */
export class Repeater extends Widget {
  #noun;
  #content;
  #list = h("div", { class: "stack tight" });
  #add;
  /** @type {Map<string, { element: HTMLElement, update: (index: number, view: Schema<"RepeaterView">) => void }>} */
  #rows = new Map();

  /**
   * @param {Schema<"MountRepeaterRequest">} definition
   * @param {{ rowLabel?: string | null, addLabel?: string | null }} words
   * @param {RowContent} content
   */
  constructor(definition, { rowLabel, addLabel }, content) {
    super("/v1/repeaters/mutate", {});
    this.#noun = rowLabel ?? t("row");
    this.#content = content;
    this.#add = button(addLabel ?? (rowLabel ? t("add", rowLabel) : t("addRow")), () => this.#act({ op: "add" }));
    this.append(this.notice, this.#list, h("div", {}, this.#add));
    this.load("/v1/repeaters/mount", definition);
  }

  /**
   * @override
   * @param {Schema<"RepeaterView">} view
   */
  draw(view) {
    const items = view.state.items ?? [];
    const focused = [...this.#rows.values()].findIndex(({ element }) => element.contains(document.activeElement));
    this.#rows = new Map(items.map((item) => [item.id, this.#rows.get(item.id) ?? this.#row(item)]));
    const rows = [...this.#rows.values()];
    rows.forEach((row, index) => row.update(index, view));
    arrange(
      this.#list,
      rows.map(({ element }) => element),
    );
    this.#add.hidden = view.state.addable === false;
    enable(this.#add, view.canAdd);

    // Where the row that had the focus is gone, the one in its place gets it.
    if (focused >= 0 && !this.contains(document.activeElement)) {
      const successor = rows[focused] ?? rows.at(-1);
      focus(successor?.element ?? this.#add);
    }
  }

  /** @param {Operation} operation */
  async #act(operation) {
    const view = await this.send(operation);
    const [result] = view?.results ?? [];
    if (!view || !result.applied) {
      return;
    }
    const position = [...this.#rows.keys()].indexOf(result.id ?? "") + 1;
    announce(position ? t("rowIsAt", position, view.count) : t("rowDeleted", view.count));
    const made = operation.op !== "move" && this.#rows.get(result.id ?? "")?.element;
    // If the reply came late, the person may be typing somewhere else by now.
    const isStillOnButton = document.activeElement?.matches("button") && this.contains(document.activeElement);
    if (made && isStillOnButton) {
      focus(made.querySelector("input, select, textarea") ?? made);
    }
  }

  /** @param {Schema<"RepeaterItem">} item */
  #row(item) {
    const { id } = item;
    let position = 0;
    const title = h("span", { class: "row-title" });
    const small = { class: "small" };
    const up = button("↑", () => this.#act({ op: "move", id, index: position - 1 }), small);
    const down = button("↓", () => this.#act({ op: "move", id, index: position + 1 }), small);
    const copy = button(t("duplicate"), () => this.#act({ op: "duplicate", id }), small);
    const remove = button(t("delete"), () => this.#act({ op: "delete", id }), small);
    /** @type {(path: string, value: unknown) => void} */
    const change = (path, value) =>
      this.sendLatest(`${id} ${path}`, () => [{ op: "set", id, path, value: value ?? null }]);
    const element = h(
      "div",
      { class: "row stack tight", role: "group", tabindex: -1 },
      h("div", { class: "cluster spread" }, title, h("div", { class: "cluster" }, up, down, copy, remove)),
      h("div", { class: "columns" }, this.#content(item, change)),
    );

    /** @type {(index: number, view: Schema<"RepeaterView">) => void} */
    const update = (index, { state, count, canDelete }) => {
      position = index;
      const name = `${this.#noun} ${index + 1}`;
      fill(title, name);
      set(element, { "aria-label": name });
      set(up, { "aria-label": t("moveUp", name), hidden: state.reorderable === false });
      set(down, { "aria-label": t("moveDown", name), hidden: state.reorderable === false });
      set(copy, { "aria-label": t("duplicateRow", name), hidden: state.duplicable === false });
      set(remove, { "aria-label": t("deleteRow", name), hidden: state.deletable === false });
      enable(up, index > 0);
      enable(down, index < count - 1);
      enable(copy, count !== state.maxItems);
      enable(remove, canDelete);
    };
    return { element, update };
  }
}

customElements.define("fs-repeater", Repeater);
