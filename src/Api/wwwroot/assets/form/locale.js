const numbers = new Intl.NumberFormat(navigator.languages, { numberingSystem: "latn" });
const decimalSeparator = numbers.formatToParts(1.5).find(({ type }) => type === "decimal")?.value ?? ".";

/** The locale that the person types numbers in. */
export const locale = numbers.resolvedOptions().locale;

/**
 * A number as the person would type it. Shown as 1.234, it would be a thousand times as much once edited in German.
 * @param {unknown} value
 */
export function asTyped(value) {
  return typeof value === "number" ? String(value).replace(".", decimalSeparator) : value;
}
