/** Only a hosted form follows the person's language. The other pages are in English. */
export const isLocalized = "localized" in document.documentElement.dataset;

/** @returns {readonly string[]} */
function wantedLocales() {
  try {
    return [...Intl.getCanonicalLocales(new URLSearchParams(location.search).getAll("locale")), ...navigator.languages];
  } catch {
    // The address names something that is no locale.
    return navigator.languages;
  }
}

const numbers = new Intl.NumberFormat(wantedLocales(), { numberingSystem: "latn" });
const decimalSeparator = numbers.formatToParts(1.5).find(({ type }) => type === "decimal")?.value ?? ".";

/** The locale that the person reads, and types numbers in. */
export const locale = numbers.resolvedOptions().locale;

/**
 * A number as the person would type it. Shown as 1.234, it would be a thousand times as much once edited in German.
 * @param {unknown} value
 */
export function asTyped(value) {
  return typeof value === "number" ? String(value).replace(".", decimalSeparator) : value;
}
