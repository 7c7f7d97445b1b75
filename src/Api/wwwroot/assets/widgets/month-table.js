import { fill, h, set, uniqueId } from "../lib/dom.js";
import { pageTexts, t } from "../lib/texts.js";

const FLAGS = /** @type {const} */ (["outside", "today", "selected", "disabled", "rangeMiddle", "hoverPreview"]);

/**
 * One month's grid. Its cells are updated in place, so that a redraw loses neither the focus nor a click that has
 * begun.
 * @param {Schema<"CalendarGrid">} grid
 * @param {Schema<"CalendarMonth">} month
 * @param {boolean} weekNumbers
 * @param {import("./day-legend.js").DayLegend} legend
 */
export function monthTable({ weekdays }, month, weekNumbers, legend) {
  const caption = h("caption", { id: uniqueId("month") }, month.label);
  const cells = month.weeks.map((week) =>
    week.days.map((day) =>
      h("td", { role: "gridcell", "data-date": day.date }, day.day, h("span", { class: "marks" })),
    ),
  );
  const weekHeadings = month.weeks.map(() => h("th", { scope: "row" }));
  const element = h(
    "table",
    { class: "month", role: "grid", "aria-labelledby": caption.id },
    caption,
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        weekNumbers && h("th", { scope: "col", abbr: t("week"), lang: pageTexts.language }, t("weekShort")),
        weekdays.map((day) => h("th", { scope: "col", abbr: day.long }, day.short.length > 4 ? day.narrow : day.short)),
      ),
    ),
    h(
      "tbody",
      {},
      cells.map((row, index) => h("tr", {}, weekNumbers && weekHeadings[index], row)),
    ),
  );

  /**
   * @param {Schema<"CalendarMonth">} current
   * @param {boolean} multiple
   */
  function update({ weeks }, multiple) {
    set(element, { "aria-multiselectable": multiple });
    weeks.forEach((week, row) => {
      fill(weekHeadings[row], week.isoWeek);
      week.days.forEach((day, column) => updateCell(cells[row][column], day));
    });
  }

  /**
   * @param {HTMLElement} cell
   * @param {Schema<"CalendarDay">} day
   */
  function updateCell(cell, day) {
    set(cell, {
      class: FLAGS.filter((flag) => day[flag]).join(" "),
      tabindex: day.focused ? 0 : -1,
      title: day.tooltip,
      "aria-label": day.label,
      "aria-selected": String(Boolean(day.selected || day.rangeMiddle)),
      "aria-disabled": day.disabled,
      "aria-current": day.today && "date",
    });
    cell.lastElementChild?.replaceChildren(...(day.special ?? []).map((category) => legend.mark(category)));
  }

  return { element, update };
}
