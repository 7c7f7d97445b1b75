let click = Promise.resolve();
globalThis.addEventListener?.("pointerdown", () => {
  click = new Promise((release) => {
    for (const name of ["pointerup", "pointercancel"]) {
      addEventListener(name, () => setTimeout(release), { once: true });
    }
  });
});

/** Waits out a click that has begun. A message that appeared during it would move the button from under the pointer. */
export function afterClick() {
  return click;
}

/** Runs tasks one after another, so that a late reply never overtakes an earlier one. */
export class Queue {
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();

  /**
   * @template T
   * @param {() => Promise<T>} task
   */
  add(task) {
    const result = this.#last.then(task);
    this.#last = result.catch(reportError);
    return result;
  }

  /** Waits until no task is left, also those that are added meanwhile. */
  async idle() {
    let awaited;
    while (awaited !== this.#last) {
      awaited = this.#last;
      await awaited;
    }
  }
}

/** Gives each call a test of whether it is still the newest, for replies that only the last request needs. */
export function newest() {
  let count = 0;
  return () => {
    count++;
    const own = count;
    return () => own === count;
  };
}

/**
 * @param {() => unknown} action
 * @param {number} [milliseconds]
 */
export function debounced(action, milliseconds = 300) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/**
 * Ignores calls while an earlier one runs, which makes a double click harmless.
 * @template {unknown[]} Args
 * @param {(...args: Args) => unknown} action
 */
export function oneAtATime(action) {
  let running = false;
  return async (/** @type {Args} */ ...args) => {
    if (running) {
      return;
    }
    running = true;
    try {
      await action(...args);
    } finally {
      running = false;
    }
  };
}
