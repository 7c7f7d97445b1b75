import { announce } from "../ui/announce.js";
import { arrange, focus, h, hasFocus, set } from "../ui/dom.js";
import { KEY_TARGETS, tabStopOf } from "./calendar-moves.js";
import { DayLegend } from "./day-legend.js";
import { shownMonths } from "./month-cache.js";
import { monthTable } from "./month-table.js";

/** @import { Schema } from "../types.js" */

/**
 * @typedef {object} Options
 * @property {import("./month-cache.js").MonthCache} cache
 * @property {boolean} weekNumbers
 * @property {(date: string) => void} onPick
 * @property {(key: string, shift: boolean) => void} onKey
 */

/** The months in view, with the keys and the pointer on their days. */
export class MonthGrids {
  element = h("div", { class: "months" });
  #options;
  #weekHeading;
  /** @type {Map<string, ReturnType<typeof monthTable>>} */
  #tables = new Map();
  /** @type {Schema<"CalendarUpdate"> | undefined} */
  #view;
  #hovered = "";
  #captions = "";

  /**
   * @param {import("./clients.js").Translate} t
   * @param {Options} options
   */
  constructor(t, options) {
    this.#options = options;
    this.#weekHeading = options.weekNumbers ? { short: t("weekShort"), long: t("week") } : undefined;
    this.legend = new DayLegend(t("legend"));
    set(this.element, {
      onclick: (event) => this.#pick(event),
      onkeydown: (event) => this.#press(event),
      onpointerover: (event) => this.#hover(event.target.dataset.date ?? this.#hovered),
      onpointerleave: () => this.#hover(""),
    });
  }

  /** @param {Schema<"CalendarUpdate">} view */
  draw(view) {
    const { state, grid } = view;
    const { cache } = this.#options;
    const wanted = shownMonths(state);
    const months = wanted.flatMap((month) => cache.get(month) ?? []);
    this.#view = view;

    // The old months stay until the new ones have come, and go on taking keys.
    set(this.element, { "aria-busy": months.length < wanted.length });
    if (months.length < wanted.length) {
      return;
    }

    const hadFocus = hasFocus(this.element);
    const tabStop = tabStopOf(view, cache);
    const hovered = this.#hovered || (hadFocus ? tabStop : "");
    const marks = { selection: grid.selection, tabStop, hovered, isMultiple: (state.mode ?? "single") !== "single" };
    this.#tables = new Map(
      months.map((month) => {
        const layout = [month.month, grid.locale, grid.startDay, month.weeks.length].join();
        const table = this.#tables.get(layout) ?? monthTable(grid.weekdays, month, this.legend, this.#weekHeading);
        table.update(month, marks);
        return [layout, table];
      }),
    );
    arrange(
      set(this.element, { lang: grid.locale }),
      [...this.#tables.values()].map(({ element }) => element),
    );
    this.legend.show(months);
    this.#announceMonths(months);
    if (hadFocus) {
      this.focus();
    }
  }

  focus() {
    focus(this.element.querySelector("[tabindex='0']"));
  }

  /** @param {Schema<"CalendarMonth">[]} months */
  #announceMonths(months) {
    const captions = months.map(({ label }) => label).join(", ");
    if (this.#captions && captions !== this.#captions && this.element.checkVisibility()) {
      announce(captions);
    }
    this.#captions = captions;
  }

  /** @param {MouseEvent & { target: HTMLElement }} event */
  #pick({ target }) {
    if (target.dataset.date) {
      this.#options.onPick(target.dataset.date);
    }
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { key } = event;
    const picks = key === "Enter" || key === " ";
    if (!this.#view || !(picks || key in KEY_TARGETS) || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }

    event.preventDefault();
    this.#hovered = "";
    if (picks) {
      this.#options.onPick(tabStopOf(this.#view, this.#options.cache));
    } else {
      this.#options.onKey(key, event.shiftKey);
    }
  }

  /** @param {string} date */
  #hover(date) {
    const { start, end } = this.#view?.grid.selection ?? {};
    this.#hovered = date;
    if (this.#view && Boolean(start) !== Boolean(end)) {
      this.draw(this.#view);
    }
  }
}
