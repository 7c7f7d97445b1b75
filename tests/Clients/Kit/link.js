import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { createClient } from "../../../src/Client/index.js";

export const baseUrl = process.env.FORMSTATE_URL;
export const direct = createClient({ baseUrl, headers: { Authorization: `Bearer ${process.env.FORMSTATE_KEY}` } });

const TROUBLES = {
  none: (url, init) => fetch(url, init),
  offline: () => Promise.reject(new TypeError("Failed to fetch")),
  lostReply: (url, init) => fetch(url, init).then(TROUBLES.offline),
  proxyError: () => new Response("<h1>Bad gateway</h1>", { status: 502 }),
  signInPage: () => new Response("<h1>Hotel Wi-Fi</h1>"),
  overloaded: () => Response.json({ status: 503, code: "unavailable", violations: [] }, { status: 503 }),
};

/** What happens to each request in turn. Those after the last go well. */
export const weather = fc.array(
  fc.record({ delay: fc.nat(12), trouble: fc.constantFrom("none", "none", "none", ...Object.keys(TROUBLES)) }),
  { maxLength: 14 },
);

/** A client on a bad link. It records its requests, and how many of them were in flight at once. */
export function link(forecast = [], options = {}) {
  const events = [...forecast];
  const record = { requests: [], mostInFlight: 0 };
  let inFlight = 0;

  async function troubledFetch(url, init) {
    const { delay = 0, trouble = "none" } = events.shift() ?? {};
    record.requests.push({ url, method: init.method, body: JSON.parse(init.body ?? "null") });
    inFlight++;
    record.mostInFlight = Math.max(record.mostInFlight, inFlight);
    try {
      await sleep(delay);
      return await TROUBLES[trouble](url, init);
    } finally {
      inFlight--;
    }
  }

  return { client: createClient({ baseUrl, fetch: troubledFetch, ...options }), record, events };
}

/** Ends a store's pauses at once, so that outages take no time. */
export function impatient(store) {
  store.subscribe(({ error }) => {
    if (error) {
      store.retry();
    }
  });
  return store;
}

/** Sends operations with gaps of some milliseconds, so that they fall into batches in many ways. */
export async function play(store, script, afterEach = () => {}) {
  for (const [operation, gap] of script) {
    afterEach(operation);
    store.send(operation);
    if (gap > 0) {
      await sleep(gap);
    }
  }
  return store.settled();
}

export function scriptOf(operation) {
  return fc.array(fc.tuple(operation, fc.constantFrom(0, 0, 1, 6)), { minLength: 1, maxLength: 25, size: "max" });
}
