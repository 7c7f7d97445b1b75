// Where the focus and the view are drawn until a reply comes. The server is sent the same operations.
import { predictSelection } from "../stores/calendar.js";
import { addDays, addMonths, FIRST_DAY, LAST_DAY, monthOf, sameDayAfter, weekdayOf, within } from "./days.js";
import { shownMonths } from "./month-cache.js";

/** @import { CalendarOperation, Schema } from "../types.js" */
/** @import { MonthCache } from "./month-cache.js" */
/** @typedef {Schema<"CalendarUpdate">} View */

/** @type {Record<string, (day: string, grid: Schema<"CalendarGrid">, shift: boolean) => string>} */
export const KEY_TARGETS = {
  ArrowLeft: (day, { direction }) => addDays(day, direction === "rtl" ? 1 : -1),
  ArrowRight: (day, { direction }) => addDays(day, direction === "rtl" ? -1 : 1),
  ArrowUp: (day) => addDays(day, -7),
  ArrowDown: (day) => addDays(day, 7),
  Home: (day, { startDay }) => addDays(day, -((weekdayOf(day) - startDay + 7) % 7)),
  End: (day, { startDay }) => addDays(day, 6 - ((weekdayOf(day) - startDay + 7) % 7)),
  PageUp: (day, _, shift) => sameDayAfter(day, shift ? -12 : -1),
  PageDown: (day, _, shift) => sameDayAfter(day, shift ? 12 : 1),
};

/**
 * The grid's one tab stop.
 * @param {View} view
 * @param {MonthCache} cache
 */
export function tabStopOf({ state, grid }, cache) {
  const shown = shownMonths(state);
  const { date, dates, start, end } = grid.selection;
  const open = shown.flatMap((month) => cache.daysOf(month)).find((day) => !day.disabled);
  const candidates = [state.focused, date, ...(dates ?? []), start, end, grid.today, open?.date];
  return candidates.find((day) => day && shown.includes(monthOf(day))) ?? `${shown[0]}-01`;
}

/**
 * A date in the locale's pattern, as the server will write it.
 * @param {string} date
 * @param {string} locale
 */
export function displayOf(date, locale) {
  return new Date(date).toLocaleDateString(locale, {
    day: "2-digit",
    month: "2-digit",
    year: "numeric",
    calendar: "gregory",
    numberingSystem: "latn",
    timeZone: "UTC",
  });
}

/**
 * @param {View} view
 * @param {CalendarOperation} operation
 * @param {MonthCache} cache
 * @returns {View}
 */
export function predictCalendar(view, operation, cache) {
  switch (operation.op) {
    case "goTo":
      return { ...view, state: { ...view.state, month: operation.month } };
    case "key":
      return afterKey(view, operation.key, Boolean(operation.shift), cache);
    case "select": {
      const isDisabled = cache
        .daysOf(monthOf(operation.date))
        .some((day) => day.date === operation.date && day.disabled);
      return isDisabled ? view : afterPick(view, operation, operation.date);
    }
    default:
      return afterPick(view, operation, view.state.focused);
  }
}

/**
 * @param {View} view
 * @param {CalendarOperation} operation
 * @param {string | null | undefined} focused
 * @returns {View}
 */
function afterPick(view, operation, focused) {
  const picked = predictSelection(view, operation);
  if (picked === view) {
    return view;
  }

  const { date, start, end } = picked.grid.selection;
  const write = (/** @type {string | null | undefined} */ day) => day && displayOf(day, view.grid.locale);
  const displays = { date: write(date), start: write(start), end: write(end) };
  return { ...picked, state: { ...picked.state, focused }, grid: { ...picked.grid, displays } };
}

/**
 * @param {View} view
 * @param {string} key
 * @param {boolean} shift
 * @param {MonthCache} cache
 * @returns {View}
 */
function afterKey(view, key, shift, cache) {
  const { state, grid } = view;
  const shown = shownMonths(state);
  const target = KEY_TARGETS[key](tabStopOf(view, cache), grid, shift);
  const focused = within(target, state.min ?? FIRST_DAY, state.max ?? LAST_DAY);
  const month = within(shown[0], addMonths(monthOf(focused), 1 - shown.length), monthOf(focused));
  if (month !== shown[0] && state.allowNavigation === false) {
    return view;
  }
  return { ...view, state: { ...state, focused, month } };
}
