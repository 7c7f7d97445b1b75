import { isLocalized, locale } from "./locale.js";

const response = await fetch(`/v1/texts?locale=${isLocalized ? locale : "en"}`);
const fallback = response.ok ? response : await fetch("/v1/texts?locale=en");

/** @type {Schema<"PageTexts">} */
export const pageTexts = (await fallback.json()).data;

/**
 * One of FormState's own texts, in the page's language.
 * @param {string} key
 * @param {...(string | number)} values They take the places of {0}, {1} and so on.
 */
export function t(key, ...values) {
  return pageTexts.texts[key].replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}
