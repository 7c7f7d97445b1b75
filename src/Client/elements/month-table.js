import { marksOf } from "../stores/calendar.js";
import { h, set, setText, uniqueId } from "../ui/dom.js";

/** @import { Schema } from "../types.js" */
/** @typedef {{ selection: Schema<"CalendarSelection">, tabStop: string, hovered: string, isMultiple: boolean }} Marks */

/**
 * One month's grid. Its cells are updated in place, so that a redraw loses neither the focus nor a click that has
 * begun.
 * @param {Schema<"Weekday">[]} weekdays
 * @param {Schema<"CalendarMonth">} month
 * @param {import("./day-legend.js").DayLegend} legend
 * @param {{ short: string, long: string }} [weekHeading] With it, rows have their week numbers.
 */
export function monthTable(weekdays, month, legend, weekHeading) {
  const caption = h("caption", { id: uniqueId("month"), part: "caption" }, month.label);
  const cells = month.weeks.map((week) =>
    week.days.map((day) =>
      h("td", { role: "gridcell", "data-date": day.date }, day.day, h("span", { class: "marks" })),
    ),
  );
  const weekNumbers = month.weeks.map(() => h("th", { scope: "row" }));
  const headings = [
    weekHeading && h("th", { scope: "col", abbr: weekHeading.long }, weekHeading.short),
    ...weekdays.map((day) => h("th", { scope: "col", abbr: day.long }, day.short.length > 4 ? day.narrow : day.short)),
  ];
  const rows = cells.map((row, index) => h("tr", {}, weekHeading && weekNumbers[index], row));
  const element = h(
    "table",
    { class: "month", part: "month", role: "grid", "aria-labelledby": caption.id },
    caption,
    h("thead", {}, h("tr", {}, headings)),
    h("tbody", {}, rows),
  );

  /**
   * @param {Schema<"CalendarMonth">} current
   * @param {Marks} marks
   */
  function update({ weeks }, marks) {
    set(element, { "aria-multiselectable": marks.isMultiple });
    weeks.forEach((week, row) => {
      setText(weekNumbers[row], String(week.isoWeek));
      week.days.forEach((day, column) => updateCell(cells[row][column], day, marks));
    });
  }

  /**
   * @param {HTMLElement} cell
   * @param {Schema<"CalendarDay">} day
   * @param {Marks} marks
   */
  function updateCell(cell, day, { selection, tabStop, hovered }) {
    const { date, outside, today, disabled } = day;
    const picked = marksOf(selection, date);
    const flags = { outside, today, disabled, ...picked, hoverPreview: isPreviewed(date, selection, hovered) };
    const names = Object.entries(flags).flatMap(([name, isSet]) => (isSet ? name : []));
    set(cell, {
      class: names.join(" "),
      part: ["day", ...names.map((name) => name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`))].join(" "),
      tabindex: date === tabStop && !outside ? 0 : -1,
      title: day.tooltip,
      "aria-label": day.label,
      "aria-selected": String(picked.selected || picked.rangeMiddle),
      "aria-disabled": disabled,
      "aria-current": today && "date",
    });
    cell.lastElementChild?.replaceChildren(...(day.special ?? []).map((category) => legend.mark(category)));
  }

  return { element, update };
}

/**
 * Whether a day lies between a range's lone end and the day that would become the other.
 * @param {string} date
 * @param {Schema<"CalendarSelection">} selection
 * @param {string} hovered
 */
function isPreviewed(date, { start, end }, hovered) {
  const lone = start && end ? undefined : (start ?? end);
  if (!lone || !hovered || date === lone) {
    return false;
  }
  return (date > lone && date <= hovered) || (date < lone && date >= hovered);
}
