import { fill, h, set } from "../ui/dom.js";

// The style sheet has this many shapes. Shape tells categories apart where colour can't be seen.
const SHAPES = 5;

/** Gives each category of special days a mark of its own, and says what the marks in view mean. */
export class DayLegend {
  /** @type {string[]} In the order of first sight, so that a category keeps its mark from month to month. */
  #categories = [];

  /** @param {string} label */
  constructor(label) {
    this.element = h("ul", { class: "legend help", part: "legend", "aria-label": label, hidden: true });
  }

  /** @param {string} category */
  mark(category) {
    if (!this.#categories.includes(category)) {
      this.#categories.push(category);
    }
    return h("span", { class: "mark", "data-shape": this.#categories.indexOf(category) % SHAPES, "aria-hidden": true });
  }

  /** @param {import("../types.js").Schema<"CalendarMonth">[]} months */
  show(months) {
    const days = months
      .flatMap(({ weeks }) => weeks)
      .flatMap((week) => week.days)
      .filter((day) => !day.outside);
    const categories = new Set(days.flatMap((day) => day.special ?? []));
    const entries = [...categories].map((category) => {
      // A day in several categories has the tooltip of only one.
      const alone = days.filter(({ special }) => special?.length === 1 && special[0] === category);
      const names = new Set(alone.flatMap((day) => day.tooltip ?? []));
      return h("li", {}, this.mark(category), h("bdi", {}, [...names].join(", ") || category));
    });
    fill(set(this.element, { hidden: entries.length === 0 }), entries);
  }
}
