import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { arrange, fill, h, set, setText } from "../ui/dom.js";
import { displayOf } from "./calendar-moves.js";
import { DateInput } from "./date-input.js";
import { FIRST_DAY, LAST_DAY, monthOf, within } from "./days.js";
import { MonthBar } from "./month-bar.js";
import { MonthGrids } from "./month-grids.js";
import { Popover } from "./popover.js";

/** @import { CalendarOperation, Client, DatePart, Schema, Snapshot } from "../types.js" */
/** @import { Translate } from "./clients.js" */

/**
 * @typedef {object} Options
 * @property {Client} client
 * @property {import("./month-cache.js").MonthCache} cache
 * @property {() => string} label
 * @property {boolean} isCompact
 * @property {boolean} weekNumbers
 * @property {string[]} presets
 * @property {() => void} redraw
 */

/** @type {Record<string, string>} The reasons that share the text of another. */
const SAME_TEXT = { weekday: "unavailable", special: "unavailable", readonly: "notAllowed" };

/**
 * @param {Schema<"CalendarGrid">} grid
 * @param {Translate} t
 */
function selectionInWords({ selection, displays: { date, start, end }, locale }, t) {
  if (date) {
    return t("selected", date);
  }
  if (start) {
    return end ? t("selectedRange", start, end) : t("pickEnd", start);
  }
  if (end) {
    return t("pickStart", end);
  }

  const dates = (selection.dates ?? []).map((day) => displayOf(day, locale));
  return dates.length > 0 ? t("selected", dates.join("; ")) : t("nothingSelected");
}

/** A calendar's text boxes and its panel of months, which is in a popover where the calendar is compact. */
export class CalendarView {
  element = h("div", { class: "stack tight calendar" });
  /** @type {Record<DatePart, DateInput>} */
  inputs;
  #store;
  #t;
  #options;
  #boxes = h("div", { class: "boxes" });
  #errors = h("div");
  #presets;
  #bar;
  #grids;
  #panel;
  /** @type {Popover | undefined} */
  #popover;
  #status = h("p", { class: "help", part: "status" });
  /** What a closed popover would hide: several dates, or why a pick was taken back. */
  #picked = h("p", { class: "help", hidden: true });
  #refusal = "";
  #selectionText = "";
  #looksAhead;

  /**
   * @param {import("./calendar.js").CalendarStore} store
   * @param {Translate} t
   * @param {Options} options
   */
  constructor(store, t, options) {
    this.#store = store;
    this.#t = t;
    this.#options = options;
    this.#looksAhead = !options.isCompact;
    this.inputs = { date: this.#createInput("date"), start: this.#createInput("start"), end: this.#createInput("end") };
    this.#presets = h("div", { class: "cluster", role: "group", "aria-label": t("presets"), hidden: true });
    this.#bar = new MonthBar(
      t,
      (month) => this.#move({ op: "goTo", month }),
      (reason) => this.#refuse(reason),
    );
    this.#grids = new MonthGrids(t, {
      cache: options.cache,
      weekNumbers: options.weekNumbers,
      onPick: (date) => this.#pick({ op: "select", date }),
      onKey: (key, shift) => this.#move({ op: "key", key, shift }),
    });
    const actions = [
      button(t("today"), () => this.#goToToday(), { class: "small" }),
      button(t("clear"), () => this.#pick({ op: "clear" }), { class: "small" }),
    ];
    const months = h("div", { class: "stack tight browser" }, this.#bar.element, this.#grids.element);
    const footer = h("div", { class: "cluster" }, actions, this.#status);
    this.#panel = h("div", { class: "stack tight" }, this.#presets, months, this.#grids.legend.element, footer);
    this.#assemble();
    this.#offerPresets();
  }

  get #view() {
    return /** @type {Schema<"CalendarUpdate">} */ (this.#store.getSnapshot().data);
  }

  /** @returns {DatePart[]} */
  get parts() {
    return this.#store.getSnapshot().data?.state.mode === "range" ? ["start", "end"] : ["date"];
  }

  /** @param {Snapshot<Schema<"CalendarUpdate">>} snapshot */
  draw({ data }) {
    this.element.hidden = !data;
    if (!data) {
      return;
    }

    const { state, grid } = data;
    this.#drawInputs(data);
    this.#presets.hidden = state.mode !== "range" || !this.#presets.firstChild;
    set(/** @type {HTMLElement} */ (this.#grids.element.parentElement), { dir: grid.direction });
    this.#bar.draw(data);
    this.#grids.draw(data);
    this.#report(data);
    if (this.#looksAhead) {
      this.#options.cache.fetchAround(state);
    }
  }

  #assemble() {
    const row = h("div", { class: "entry" }, this.#boxes);
    if (!this.#options.isCompact) {
      this.element.append(row, this.#errors, this.#panel);
      return;
    }

    this.#popover = new Popover(this.#t("openCalendar"), row, this.#panel, () => {
      this.#looksAhead = true;
      this.#options.redraw();
      this.#grids.focus();
    });
    row.append(this.#popover.opener, this.#popover.panel);
    this.element.append(row, this.#errors, this.#picked);
  }

  /** @param {Schema<"CalendarUpdate">} view */
  #drawInputs({ state, grid }) {
    const inputs = this.parts.map((part) => this.inputs[part]);
    for (const part of this.parts) {
      const box = this.inputs[part];
      // A lone box goes by the element's own label.
      const ownLabel = part === "date" && this.#options.label();
      setText(set(box.label, { hidden: Boolean(ownLabel) }), this.#t(part === "date" ? "typeDate" : part));
      set(box.input, { placeholder: grid.inputHint, readonly: state.readonly, "aria-label": ownLabel || null });
      box.show(grid.displays[part] ?? "");
    }
    arrange(
      this.#boxes,
      inputs.map(({ element }) => element),
    );
    arrange(
      this.#errors,
      inputs.map(({ error }) => error),
    );
    this.#errors.hidden = inputs.every(({ refusal }) => !refusal);
  }

  /** @param {Schema<"CalendarUpdate">} view */
  #report({ grid }) {
    const text = selectionInWords(grid, this.#t);
    if (this.#selectionText && text !== this.#selectionText) {
      announce(text);
    }
    this.#selectionText = text;
    setText(this.#status, this.#refusal || text);
    const lateRefusal = this.#popover?.isOpen ? "" : this.#refusal;
    setText(set(this.#picked, { hidden: !lateRefusal && !grid.selection.dates?.length }), lateRefusal || text);
  }

  async #offerPresets() {
    const { client, presets } = this.#options;
    if (presets.length === 0) {
      return;
    }

    const only = /** @type {Extract<CalendarOperation, { op: "preset" }>["preset"][]} */ (presets);
    const reply = await client.listPresets({ query: { only } });
    const buttons = reply.data?.map(({ label }, index) =>
      button(label, () => this.#pick({ op: "preset", preset: only[index] }), { class: "small" }),
    );
    fill(this.#presets, buttons);
    this.#options.redraw();
  }

  /** @param {DatePart} part */
  #createInput(part) {
    const send = async (/** @type {string} */ text) => {
      // With several dates the box only adds one, so emptying it changes nothing.
      if (this.#view.state.mode === "multiple" && !text.trim()) {
        return "";
      }
      this.#refusal = "";
      const result = await this.#store.send({ op: "type", part, text });
      const refusal = result?.applied ? "" : this.#textOf(result?.reason ?? "unreadable");
      if (refusal) {
        announce(refusal);
      }
      return refusal;
    };
    return new DateInput(part, send, this.#options.redraw);
  }

  /** @param {CalendarOperation} operation It needs no verdict, so it only goes along with the next request. */
  #move(operation) {
    this.#refusal = "";
    this.#store.defer(operation);
  }

  #goToToday() {
    const { state, grid } = this.#view;
    if (state.allowNavigation !== false) {
      this.#move({ op: "goTo", month: monthOf(within(grid.today, state.min ?? FIRST_DAY, state.max ?? LAST_DAY)) });
    }
  }

  /** @param {CalendarOperation} operation */
  async #pick(operation) {
    const before = this.#view.grid.selection;
    this.#refusal = "";
    const sent = this.#store.send(operation);
    const isDrawn = this.#view.grid.selection !== before;
    if (isDrawn) {
      this.#finishPick();
    }

    const result = await sent;
    if (result?.reason) {
      this.#refuse(result.reason);
    } else if (!isDrawn) {
      this.#finishPick();
    }
  }

  /** A pick replaces whatever was typed, and one that completes the value closes the popover. */
  #finishPick() {
    const { date, start, end } = this.#view.grid.selection;
    for (const input of Object.values(this.inputs)) {
      input.settle();
    }
    if (date || (start && end)) {
      this.#popover?.close();
    }
    this.#options.redraw();
  }

  /** @param {string} reason */
  #refuse(reason) {
    this.#refusal = this.#textOf(reason);
    announce(this.#refusal);
    this.#options.redraw();
  }

  /** @param {string} reason */
  #textOf(reason) {
    return this.#t(SAME_TEXT[reason] ?? reason, this.#view.grid.inputHint);
  }
}
