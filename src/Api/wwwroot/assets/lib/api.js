import { button } from "../components/button.js";
import { Notice } from "../components/notice.js";
import { h } from "./dom.js";
import { isLocalized, locale } from "./locale.js";
import { t } from "./texts.js";

/**
 * @template T
 * @typedef {{ status: number, headers: Headers, body: any }
 *   & ({ ok: true, data: T } | { ok: false, error: Schema<"ErrorEnvelope"> })} Reply
 */
/** @typedef {{ body?: unknown, headers?: Record<string, string> }} Options */

/** @type {Record<string, string>} The page's address may name another language than the browser's. */
export const LANGUAGE_HEADERS = isLocalized ? { "Accept-Language": locale } : {};

const RETRIED_STATUSES = [429, 503];
const banner = new Notice();
document.body.prepend(h("aside", { class: "connection", "aria-label": t("connection") }, banner));

/** @type {Promise<void> | undefined} */
let retry;

/**
 * Shows that the server is away, until the person tries again or the network comes back.
 * @param {string} message
 */
function waitForRetry(message) {
  retry ??= new Promise((resume) => {
    const before = document.activeElement;
    const again = () => {
      removeEventListener("online", again);
      if (banner.contains(document.activeElement) && before instanceof HTMLElement) {
        before.focus();
      }
      banner.clear();
      retry = undefined;
      resume();
    };
    addEventListener("online", again);
    banner.show("error", message, button(t("tryAgain"), again));
  });
  return retry;
}

/**
 * Repeats an attempt for as long as the server is away, so that callers wait and lose nothing.
 * @template T
 * @param {() => Promise<Response>} attempt
 * @returns {Promise<Reply<T>>} A reply that is no JSON has a Blob as its data.
 */
export async function persist(attempt) {
  while (true) {
    const reply = await tryOnce(attempt);
    // A failure that is no envelope comes from a proxy in front of the server.
    const isAway = !reply || (!reply.ok && (!reply.error.code || RETRIED_STATUSES.includes(reply.status)));
    if (!isAway) {
      return reply;
    }
    await waitForRetry(reply?.body.message ?? t("unreachable"));
  }
}

/**
 * @param {() => Promise<Response>} attempt
 * @returns {Promise<Reply<any> | undefined>} Nothing where the connection was lost.
 */
async function tryOnce(attempt) {
  try {
    const response = await attempt();
    const { ok, status, headers } = response;
    const isJson = headers.get("Content-Type")?.includes("json") && !headers.has("Content-Disposition");
    const body = isJson ? await response.json() : { data: await response.blob() };
    return ok ? { ok, status, headers, body, data: body.data } : { ok, status, headers, body, error: body };
  } catch (fault) {
    // fetch reports a lost connection as a TypeError.
    if (fault instanceof TypeError) {
      return undefined;
    }
    throw fault;
  }
}

/**
 * @param {string} method
 * @param {string} path
 * @param {Options} [options]
 * @returns {Promise<Reply<any>>}
 */
export function request(method, path, { body, headers } = {}) {
  const json = body === undefined || typeof body === "string" ? body : JSON.stringify(body);
  return persist(() =>
    fetch(path, {
      method,
      body: json,
      headers: { "Content-Type": "application/json", ...LANGUAGE_HEADERS, ...headers },
    }),
  );
}

/** @param {Schema<"ErrorEnvelope">} error */
export function explain(error) {
  return error.violations.length > 1
    ? error.violations.map(({ path, message }) => `${path}: ${message}`).join(" ")
    : error.message;
}
