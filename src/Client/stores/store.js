/** @import { Failure, Reply, Snapshot } from "../types.js" */

const FIRST_PAUSE = 200;
const LONGEST_PAUSE = 15_000;
const FIRST_TIMEOUT = 30_000;

/** @type {Set<() => void>} What ends each pause. One store's retry ends all, as they are likely to share the cause. */
const pauses = new Set();

/** @param {Failure | undefined} error Whether the same request may succeed later. */
export function isOutage(error) {
  return Boolean(error && (error.code === "unreachable" || error.status >= 500 || [408, 429].includes(error.status)));
}

export function retry() {
  for (const end of pauses) {
    end();
  }
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  globalThis.addEventListener?.("online", retry);
  return new Promise((resume) => {
    const timer = setTimeout(end, milliseconds);
    function end() {
      clearTimeout(timer);
      pauses.delete(end);
      resume(undefined);
    }
    pauses.add(end);
  });
}

/**
 * A snapshot that listeners watch, and a loop that makes one request at a time.
 * It makes none until it is used, so creating one while rendering is harmless.
 * @template Data
 */
export class Store {
  // Unlike a loop over the listeners, this goes on when one of them throws.
  #events = new EventTarget();
  /** @type {Snapshot<Data>} */
  #snapshot = { data: undefined, pending: true, error: undefined };
  /** @type {Failure | undefined} */
  #outage;
  /** @type {Failure | undefined} */
  #error;
  /** @type {Promise<void> | undefined} */
  #running;

  retry = retry;
  getSnapshot = () => this.#snapshot;

  /** @param {(snapshot: Snapshot<Data>) => void} listener */
  subscribe = (listener) => {
    const subscription = new AbortController();
    this.#events.addEventListener("change", () => listener(this.#snapshot), subscription);
    this.watch(subscription);
    this.run();
    return () => subscription.abort();
  };

  settled = async () => {
    await this.run(true);
    return this.#snapshot;
  };

  /**
   * For a store that listens to something while it has subscribers.
   * @param {AbortController} _subscription
   */
  watch(_subscription) {}

  /**
   * The next request and the handling of its reply, or nothing where there is none to make.
   * @returns {Promise<void> | undefined}
   */
  work() {
    return undefined;
  }

  /** @param {boolean} [_isAwaited] Whether someone waits for everything to be sent. */
  run(_isAwaited) {
    this.#running ??= this.#drain();
    return this.#running;
  }

  /**
   * @param {Data | undefined} data
   * @param {boolean} pending
   * @param {Failure | undefined} error
   */
  publish(data, pending, error) {
    this.#error = error;
    this.#snapshot = { data, pending, error: this.#outage ?? error };
    this.#events.dispatchEvent(new Event("change"));
  }

  /**
   * Repeats a request for as long as the server is away.
   * @template {Reply<any, any>} Answer
   * @param {(options: { signal: AbortSignal }) => Promise<Answer>} attempt
   * @returns {Promise<Answer & { wasRepeated: boolean }>}
   */
  async persist(attempt) {
    for (let tries = 0; ; tries++) {
      // A dead connection may never say so. The limit grows, so that a large body gets through a slow one.
      const reply = await attempt({ signal: AbortSignal.timeout(FIRST_TIMEOUT * (tries + 1)) });
      if (!isOutage(reply.error)) {
        this.#setOutage(undefined);
        return { ...reply, wasRepeated: tries > 0 };
      }

      // Chance keeps clients from all coming back at once.
      const backoff = Math.min(FIRST_PAUSE * 2 ** tries, LONGEST_PAUSE) * (0.5 + Math.random() / 2);
      const paused = pause(Number(reply.headers.get("Retry-After")) * 1000 || backoff);
      this.#setOutage(reply.error);
      await paused;
    }
  }

  /** @param {Failure | undefined} outage */
  #setOutage(outage) {
    if (outage !== this.#outage) {
      this.#outage = outage;
      this.publish(this.#snapshot.data, this.#snapshot.pending, this.#error);
    }
  }

  async #drain() {
    // What is sent in one go shares a request.
    await Promise.resolve();
    try {
      for (let work = this.work(); work; work = this.work()) {
        await work;
      }
    } finally {
      this.#running = undefined;
    }
  }
}
