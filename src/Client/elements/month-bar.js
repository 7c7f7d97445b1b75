import { button, enable } from "../ui/button.js";
import { fill, h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { addMonths, FIRST_DAY, LAST_DAY, monthOf, within } from "./days.js";
import { shownMonths } from "./month-cache.js";

/** @import { Schema } from "../types.js" */

/** The buttons and lists that lead to another month. */
export class MonthBar {
  #goTo;
  #refuse;
  #previous;
  #next;
  #month;
  #year;
  #drawn = "";
  /** The first month in view, and the bounds for it. */
  #place = { shown: "", first: "", last: "" };

  /**
   * @param {import("./clients.js").Translate} t
   * @param {(month: string) => void} goTo
   * @param {(reason: string) => void} refuse
   */
  constructor(t, goTo, refuse) {
    const arrow = (/** @type {"previous" | "next"} */ name, /** @type {number} */ months) =>
      button(icon(name), () => goTo(addMonths(this.#place.shown, months)), {
        class: "quiet square",
        "aria-label": t(`${name}Month`),
      });
    this.#goTo = goTo;
    this.#refuse = refuse;
    this.#previous = arrow("previous", -1);
    this.#next = arrow("next", 1);
    this.#month = h("select", { part: "select", "aria-label": t("month"), onchange: () => this.#chooseMonth() });
    this.#year = h("select", { part: "select", "aria-label": t("year"), onchange: () => this.#chooseYear() });
    this.element = h(
      "div",
      { class: "calendar-bar", part: "bar" },
      this.#previous,
      this.#month,
      this.#year,
      this.#next,
    );
  }

  get #chosen() {
    return `${this.#year.value.padStart(4, "0")}-${this.#month.value.padStart(2, "0")}`;
  }

  /** @param {Schema<"CalendarUpdate">} view */
  draw({ state, grid: { navigation } }) {
    const months = shownMonths(state);
    const [shown] = months;
    const first = monthOf(state.min ?? FIRST_DAY);
    const last = monthOf(state.max ?? LAST_DAY);
    const canNavigate = state.allowNavigation !== false;
    this.#place = { shown, first, last };
    this.#month.disabled = !canNavigate;
    this.#year.disabled = !canNavigate;
    enable(this.#previous, canNavigate && shown > first);
    enable(this.#next, canNavigate && String(months.at(-1)) < last);

    // Drawing the lists again would close an open one, and forget a month that waits for its year.
    const content = JSON.stringify([this.#place, navigation.months, navigation.years]);
    if (content === this.#drawn) {
      return;
    }

    const [year, month] = shown.split("-").map(Number);
    const reachable = navigation.years.filter((each) => each >= parseInt(first) && each <= parseInt(last));
    const years = [...new Set([...reachable, year])].sort((one, other) => one - other);
    this.#drawn = content;
    fill(
      this.#month,
      navigation.months.map(({ value, name }) => h("option", { value, selected: value === month }, name)),
    );
    fill(
      this.#year,
      years.map((value) => h("option", { value, selected: value === year }, value)),
    );
  }

  /** A month that this year does not have stays chosen, since the year may be next. */
  #chooseMonth() {
    const { first, last } = this.#place;
    const chosen = this.#chosen;
    if (chosen < first || chosen > last) {
      this.#refuse(chosen < first ? "beforeMin" : "afterMax");
      return;
    }
    this.#goTo(chosen);
  }

  #chooseYear() {
    const { first, last } = this.#place;
    this.#drawn = "";
    this.#goTo(within(this.#chosen, first, last));
  }
}
