// Arithmetic on ISO dates (2026-04-15) and months (2026-04). Both sort as text.

export const FIRST_DAY = "0001-01-01";
export const LAST_DAY = "9999-12-31";

/** @param {Date} moment */
function dateOf(moment) {
  const year = moment.getUTCFullYear();
  if (year < 1 || year > 9999) {
    return year < 1 ? FIRST_DAY : LAST_DAY;
  }
  return moment.toISOString().slice(0, 10);
}

/** @param {string} date */
export function monthOf(date) {
  return date.slice(0, 7);
}

/** @param {string} date Sunday is 0. */
export function weekdayOf(date) {
  return new Date(date).getUTCDay();
}

/**
 * @param {string} date
 * @param {number} days
 */
export function addDays(date, days) {
  const moment = new Date(date);
  moment.setUTCDate(moment.getUTCDate() + days);
  return dateOf(moment);
}

/**
 * @param {string} month
 * @param {number} months
 */
export function addMonths(month, months) {
  const moment = new Date(`${month}-01`);
  moment.setUTCMonth(moment.getUTCMonth() + months);
  return monthOf(dateOf(moment));
}

/**
 * The same day of another month, or its last where it is shorter.
 * @param {string} date
 * @param {number} months
 */
export function sameDayAfter(date, months) {
  const month = addMonths(monthOf(date), months);
  let day = addDays(`${month}-01`, Number(date.slice(8)) - 1);
  while (monthOf(day) !== month) {
    day = addDays(day, -1);
  }
  return day;
}

/**
 * @param {string} value
 * @param {string} first
 * @param {string} last
 */
export function within(value, first, last) {
  return [value, first, last].sort()[1];
}
