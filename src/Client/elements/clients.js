// Finds an element's client and its texts. Elements with the same server and locale share both.
import { createClient } from "../index.js";
import { WidgetStore } from "../stores/widget.js";
import { parentOf } from "../ui/dom.js";

/** @import { Client, Schema } from "../types.js" */
/** @typedef {(key: string, ...values: (string | number)[]) => string} Translate */

/** @type {Client | undefined} */
let defaultClient;
/** @type {WeakMap<Client, Map<string, Client>>} */
const variants = new WeakMap();
/** @type {WeakMap<Client, WidgetStore<{}, never, Schema<"PageTexts">, never>>} */
const textStores = new WeakMap();

/** @param {Client} client For the elements that start from now on and have none of their own. */
export function setDefaultClient(client) {
  defaultClient = client;
}

/** The server that this module came from, or else the page's own. */
function ownServer() {
  return /^(https?:.*)\/assets\/(~\w+\/)?client\/elements\//.exec(import.meta.url)?.[1];
}

/**
 * The page's language, in the person's own variant of it: en-GB on a page that says en.
 * @param {Element | null} element
 */
function pageLocale(element) {
  while (element && !element.getAttribute("lang")) {
    element = parentOf(element);
  }
  const language = element?.getAttribute("lang") ?? "";
  return navigator.languages.find((tag) => tag.startsWith(language)) ?? language;
}

/** @param {string} tag One that is no locale gives the browser's. */
export function knownLocale(tag) {
  try {
    return new Intl.NumberFormat([tag, ...navigator.languages]).resolvedOptions().locale;
  } catch {
    return new Intl.NumberFormat().resolvedOptions().locale;
  }
}

/**
 * @param {Element} element
 * @param {Client | undefined} given
 * @param {string | null} [stateLocale]
 */
export function clientFor(element, given, stateLocale) {
  defaultClient ??= createClient({ baseUrl: ownServer() });
  const base = given ?? defaultClient;
  const baseUrl = element.getAttribute("base-url") ?? base.options.baseUrl;
  const locale = knownLocale(
    element.getAttribute("locale") ?? base.options.locale ?? stateLocale ?? pageLocale(element),
  );
  if (baseUrl === base.options.baseUrl && locale === base.options.locale) {
    return base;
  }

  const known = variants.get(base) ?? new Map();
  const name = `${locale} ${baseUrl}`;
  const client = known.get(name) ?? createClient({ ...base.options, baseUrl, locale });
  variants.set(base, known.set(name, client));
  return /** @type {Client} */ (client);
}

/** @param {Client} client */
export function textsOf(client) {
  const store =
    textStores.get(client) ??
    new WidgetStore({ mutate: (_, options) => client.getTexts(options), predict: (texts) => texts }, {});
  textStores.set(client, store);
  return store;
}

/**
 * @param {Schema<"PageTexts">} pageTexts
 * @returns {Translate} Its values take the places of {0}, {1} and so on.
 */
export function translator({ texts }) {
  return (key, ...values) => (texts[key] ?? key).replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}
