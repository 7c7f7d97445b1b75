import { WidgetStore } from "./widget.js";

/** @import { CalendarOperation, Client, Schema } from "../types.js" */
/** @typedef {Schema<"CalendarUpdate">} View */

/**
 * @param {Client} client
 * @param {any} [state]
 * @returns {WidgetStore<Schema<"CalendarState">, CalendarOperation, View, Schema<"CalendarResult">>}
 */
export function calendarStore(client, state = {}) {
  return new WidgetStore({ mutate: client.mutateCalendar, predict: predictSelection }, state);
}

/**
 * How a selection marks a day. ISO dates sort as text.
 * @param {Schema<"CalendarSelection">} selection
 * @param {string} day
 */
export function marksOf({ date, dates, start, end }, day) {
  return {
    selected: [date, start, end].includes(day) || Boolean(dates?.includes(day)),
    rangeStart: day === start,
    rangeEnd: day === end,
    rangeMiddle: Boolean(start && end && day > start && day < end),
  };
}

/**
 * A day is shown as picked unless the grid says that it can't be. The reply may still take that back.
 * @param {View} view
 * @param {CalendarOperation} operation
 * @returns {View}
 */
export function predictSelection(view, operation) {
  const { state, grid } = view;
  if (state.readonly || (operation.op !== "select" && operation.op !== "clear")) {
    return view;
  }

  const date = operation.op === "select" ? operation.date : "";
  const days = grid.months.flatMap(({ weeks }) => weeks).flatMap((week) => week.days);
  if (days.some((day) => day.date === date && day.disabled)) {
    return view;
  }

  const selection = date ? withDay(grid.selection, state.mode, date) : {};
  const months = grid.months.map((month) => ({
    ...month,
    weeks: month.weeks.map((week) => ({
      ...week,
      days: week.days.map((day) => ({ ...day, ...marksOf(selection, day.date) })),
    })),
  }));
  return { ...view, state: { ...state, selection }, grid: { ...grid, selection, months } };
}

/**
 * @param {Schema<"CalendarSelection">} selection
 * @param {Schema<"CalendarState">["mode"]} mode
 * @param {string} date
 * @returns {Schema<"CalendarSelection">}
 */
function withDay({ dates, start, end }, mode, date) {
  if (mode === "multiple") {
    const others = dates?.filter((each) => each !== date) ?? [];
    return { dates: dates?.includes(date) ? others : [...others, date].sort() };
  }
  if (mode !== "range") {
    return { date };
  }

  const loneEnd = start && end ? undefined : (start ?? end);
  const [first, last] = [date, loneEnd].sort();
  return { start: first, end: last };
}
