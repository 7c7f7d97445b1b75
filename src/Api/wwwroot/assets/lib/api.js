import { createClient } from "../client/index.js";
import { isOutage } from "../client/stores/store.js";
import { button } from "../client/ui/button.js";
import { h } from "../client/ui/dom.js";
import { Notice } from "../client/ui/notice.js";
import { baseUrl } from "./server.js";

/**
 * @template T
 * @typedef {import("../client/types.js").Reply<T, any>} Reply
 */
/** @typedef {{ body?: unknown, headers?: Record<string, string> }} Options */

export const client = createClient({ baseUrl });

const banner = new Notice();
document.body.prepend(h("aside", { class: "connection", "aria-label": "Connection" }, banner));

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
    banner.show("error", message, button("Try again", again));
  });
  return retry;
}

/**
 * Repeats a request for as long as the server is away, so that callers wait and lose nothing. Unlike a store, it does
 * not do so on a timer, since some of the admin routes act again when they are repeated.
 * @param {string} method
 * @param {string} path
 * @param {Options} [options]
 * @returns {Promise<Reply<any>>}
 */
export async function request(method, path, options) {
  while (true) {
    const reply = await client.request(method, path, options);
    if (reply.ok || !isOutage(reply.error) || reply.error.code === "internal_error") {
      return reply;
    }
    await waitForRetry(reply.error.message);
  }
}

/** @param {Schema<"ErrorEnvelope">} error */
export function explain(error) {
  return error.violations.length > 1
    ? error.violations.map(({ path, message }) => `${path}: ${message}`).join(" ")
    : error.message;
}
