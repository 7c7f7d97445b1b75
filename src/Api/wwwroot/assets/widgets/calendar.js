import { button, enable } from "../components/button.js";
import { request } from "../lib/api.js";
import { arrange, fill, focus, h, set } from "../lib/dom.js";
import { announce } from "../lib/page.js";
import { t } from "../lib/texts.js";
import { DateInput } from "./date-input.js";
import { DayLegend } from "./day-legend.js";
import { monthTable } from "./month-table.js";
import { Widget } from "./widget.js";

/** @typedef {Schema<"CalendarOperation">} Operation */

const GRID_KEYS = [
  "ArrowLeft",
  "ArrowRight",
  "ArrowUp",
  "ArrowDown",
  "Home",
  "End",
  "PageUp",
  "PageDown",
  "Enter",
  " ",
];

/** @type {Record<string, string>} The reasons that share the text of another. */
const SAME_TEXT = { weekday: "unavailable", special: "unavailable", readonly: "notAllowed" };

/**
 * @param {Schema<"CalendarResult"> | undefined} result
 * @param {Schema<"CalendarGrid">} grid
 */
function refusalOf(result, grid) {
  return result?.reason ? t(SAME_TEXT[result.reason] ?? result.reason, grid.inputHint) : "";
}

/** @param {Schema<"CalendarGrid">} grid */
function describe({ selection, displays: { date, start, end }, locale }) {
  if (date) {
    return t("selected", date);
  }
  if (start) {
    return end ? t("selectedRange", start, end) : t("pickEnd", start);
  }
  if (end) {
    return t("pickStart", end);
  }

  const format = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC", calendar: "gregory" });
  const dates = (selection.dates ?? []).map((day) => format.format(new Date(day)));
  return dates.length > 0 ? t("selected", dates.join("; ")) : t("nothingSelected");
}

/** @extends {Widget<Schema<"CalendarState">, Operation, Schema<"CalendarUpdate">>} */
export class Calendar extends Widget {
  weekNumbers = false;
  #inputs = {
    date: this.#typedInput("date", t("typeDate")),
    start: this.#typedInput("start", t("start")),
    end: this.#typedInput("end", t("end")),
  };
  #typed = h("div", { class: "columns" });
  #presets = h("div", { class: "cluster", role: "group", "aria-label": t("presets"), hidden: true });
  #previous = button("‹", () => this.send({ op: "previous" }), { class: "small", "aria-label": t("previousMonth") });
  #next = button("›", () => this.send({ op: "next" }), { class: "small", "aria-label": t("nextMonth") });
  #month = h("select", { "aria-label": t("month"), onchange: () => this.#goToChosen() });
  #year = h("select", { "aria-label": t("year"), onchange: () => this.#goToChosen() });
  #months = h("div", { class: "months" });
  #legend = new DayLegend();
  #status = h("p", { class: "help" });
  /** @type {Map<string, ReturnType<typeof monthTable>>} */
  #tables = new Map();
  // The selection and the months in words, as they were last drawn.
  #selectionText = "";
  #monthsText = "";

  /** @param {Schema<"CalendarState">} state */
  constructor(state) {
    super("/v1/calendars/mutate", state);
    set(this.#months, {
      onclick: this.#pick.bind(this),
      onkeydown: this.#press.bind(this),
      onpointerover: this.#hover.bind(this),
    });
    const actions = [
      button(t("today"), () => this.send({ op: "today" }), { class: "small" }),
      button(t("clear"), () => this.#clear(), { class: "small" }),
    ];
    this.append(
      this.notice,
      this.#typed,
      this.#presets,
      h("div", { class: "calendar-bar" }, this.#previous, this.#month, this.#year, this.#next),
      this.#months,
      this.#legend.element,
      h("div", { class: "cluster" }, actions, this.#status),
    );
    this.send();
  }

  /** Typed text that was refused, and so is not part of the selection. */
  get problem() {
    return Object.values(this.#inputs).find(({ refusal, field }) => refusal && field.isConnected)?.refusal;
  }

  /** @param {NonNullable<Operation["preset"]>[]} presets */
  async offer(presets) {
    const reply = await request("GET", `/v1/date-ranges/presets?only=${presets}`);
    fill(
      this.#presets,
      reply.ok &&
        presets.map((preset, index) =>
          button(reply.data[index].label, () => this.send({ op: "preset", preset }), { class: "small" }),
        ),
    );
    await this.send();
  }

  /**
   * @override
   * @param {Schema<"CalendarUpdate">} view
   */
  draw({ state, grid, results }) {
    const parts = /** @type {("date" | "start" | "end")[]} */ (state.mode === "range" ? ["start", "end"] : ["date"]);
    const [result] = results;
    arrange(
      this.#typed,
      parts.map((part) => this.#inputs[part].field),
    );
    this.#presets.hidden = state.mode !== "range" || !this.#presets.firstChild;

    // Picking in the grid replaces a typed date that was refused.
    const wasPicked = result?.applied && result.op !== "type" && describe(grid) !== this.#selectionText;
    for (const part of parts) {
      const input = this.#inputs[part];
      if (wasPicked && input.refusal) {
        input.settle();
      }
      input.hint = grid.inputHint;
      input.show(grid.displays[part] ?? "");
    }

    this.#drawNavigation(grid);
    this.#drawMonths(grid, state.mode === "multiple" || state.mode === "range");
    this.#legend.show(grid);
    this.#report(grid, result);
  }

  /** @param {Schema<"CalendarGrid">} grid */
  #drawNavigation({ navigation, months: [first] }) {
    enable(this.#previous, navigation.previous);
    enable(this.#next, navigation.next);
    const [year, month] = first.month.split("-").map(Number);
    const years = navigation.years.includes(year)
      ? navigation.years
      : [...navigation.years, year].sort((a, b) => a - b);
    fill(
      this.#month,
      navigation.months.map(({ value, name }) => h("option", { value, selected: value === month }, name)),
    );
    fill(
      this.#year,
      years.map((value) => h("option", { value, selected: value === year }, value)),
    );
  }

  /**
   * @param {Schema<"CalendarGrid">} grid
   * @param {boolean} multiple
   */
  #drawMonths(grid, multiple) {
    const hadFocus = this.#months.contains(document.activeElement);
    this.#tables = new Map(
      grid.months.map((month) => {
        const layout = [month.month, grid.locale, grid.startDay, month.weeks.length, this.weekNumbers].join();
        const table = this.#tables.get(layout) ?? monthTable(grid, month, this.weekNumbers, this.#legend);
        table.update(month, multiple);
        return [layout, table];
      }),
    );
    arrange(
      set(this.#months, { dir: grid.direction, lang: grid.locale }),
      [...this.#tables.values()].map(({ element }) => element),
    );
    if (hadFocus) {
      focus(this.#months.querySelector("[tabindex='0']"));
    }
  }

  /**
   * @param {Schema<"CalendarGrid">} grid
   * @param {Schema<"CalendarResult"> | undefined} result
   */
  #report(grid, result) {
    const selectionText = describe(grid);
    const monthsText = grid.months.map(({ label }) => label).join(", ");
    const refusal = refusalOf(result, grid);
    if (refusal) {
      announce(refusal);
    } else if (result && selectionText !== this.#selectionText) {
      announce(selectionText);
    } else if (result && monthsText !== this.#monthsText) {
      announce(monthsText);
    }

    // The refusal of a typed date is shown at its input.
    fill(this.#status, refusal && result?.op !== "type" ? refusal : selectionText);
    this.#selectionText = selectionText;
    this.#monthsText = monthsText;
  }

  /**
   * @param {"date" | "start" | "end"} part
   * @param {string} label
   */
  #typedInput(part, label) {
    return new DateInput(label, async (text) => {
      // With several dates the box only adds one, so emptying it changes nothing.
      const isIdle = this.state.mode === "multiple" && !text.trim();
      const view = await (isIdle ? this.send() : this.send({ op: "type", part, text }));
      if (!view) {
        return undefined;
      }
      return { refusal: refusalOf(view.results[0], view.grid), text: view.grid.displays[part] ?? "" };
    });
  }

  #clear() {
    for (const input of Object.values(this.#inputs)) {
      input.settle();
    }
    this.send({ op: "clear" });
  }

  #goToChosen() {
    this.send({ op: "goTo", month: `${this.#year.value.padStart(4, "0")}-${this.#month.value.padStart(2, "0")}` });
  }

  /** @param {MouseEvent & { target: HTMLElement }} event */
  #pick({ target }) {
    const { date } = target.dataset;
    if (date) {
      this.send({ op: "select", date });
    }
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!GRID_KEYS.includes(event.key) || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    event.preventDefault();
    this.send({ op: "key", key: event.key, shift: event.shiftKey });
  }

  /** @param {PointerEvent & { target: HTMLElement }} event */
  #hover({ target }) {
    const { date } = target.dataset;
    const awaitsEnd = this.state.selection?.start && !this.state.selection.end;
    if (!date || !awaitsEnd) {
      return;
    }
    this.sendLatest("hover", () => {
      this.state.hovered = date;
      return [];
    });
  }
}

customElements.define("fs-calendar", Calendar);
