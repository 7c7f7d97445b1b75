import { Store } from "./store.js";

/** @import { Failure, Reply } from "../types.js" */

/**
 * @template State, Operation, View
 * @typedef {object} Kind
 * @property {(body: any, options: { signal: AbortSignal }) => Promise<Reply<any>>} mutate
 * @property {(view: View, operation: Operation) => View} predict The view unchanged where only the server can tell.
 * @property {(operation: Operation) => Operation} [prepare]
 * @property {(state: State) => boolean} [needsMount] Operations wait until such a state has been answered.
 */

// So many may wait for a request that something else causes.
const MAX_DEFERRED = 200;

/**
 * Sends a widget's state with the operations that have waited, and keeps the state of the reply.
 * @template {object} State
 * @template Operation, View, Result
 * @extends {Store<View>}
 */
export class WidgetStore extends Store {
  #kind;
  #state;
  /** @type {View | undefined} As the server last gave it. */
  #view;
  #isLoaded = false;
  /** @type {{ operation?: Operation, settings?: Partial<State>, done?: (result?: Result) => void }[]} */
  #waiting = [];
  #batchSize = Infinity;
  /** @type {Failure | undefined} */
  #refusal;

  /**
   * @param {Kind<State, Operation, View>} kind
   * @param {State} state
   * @param {View} [view] Where it is known without the server.
   */
  constructor(kind, state, view) {
    super();
    this.#kind = kind;
    this.#state = state;
    this.#view = view;
    this.#show(view);
  }

  /**
   * @param {Operation} operation
   * @returns {Promise<Result | undefined>}
   */
  send = (operation) => new Promise((done) => this.defer(operation, done));

  /** @param {Partial<State>} settings */
  configure = (settings) =>
    new Promise((done) => {
      this.#waiting.push({ settings, done });
      this.#refusal = undefined;
      this.#show(this.getSnapshot().data);
      this.run();
    });

  /**
   * Applies an operation at once. Unless its result is wanted, it only goes along with the next request.
   * @param {Operation} given
   * @param {(result?: Result) => void} [done]
   */
  defer(given, done) {
    const operation = this.#kind.prepare?.(given) ?? given;
    this.#waiting.push({ operation, done });
    this.#refusal = undefined;
    this.#show(this.#predict(this.getSnapshot().data, operation));
    this.run();
  }

  /** Sends what was deferred. */
  flush() {
    const last = this.#waiting.at(-1);
    if (last) {
      last.done ??= () => {};
      this.run();
    }
  }

  /** @override */
  work() {
    return this.#hasWork() ? this.#sendBatch() : undefined;
  }

  #hasWork() {
    return !this.#isLoaded || this.#waiting.length > MAX_DEFERRED || this.#waiting.some(({ done }) => done);
  }

  /** Settings change the state that a request starts from, so those that follow an operation wait for the next. */
  #nextBatch() {
    const end = this.#waiting.findIndex(({ settings }, index) => settings && this.#waiting[index - 1]?.operation);
    const batch = this.#waiting.slice(0, Math.min(this.#batchSize, end < 0 ? Infinity : end));
    return !this.#isLoaded && this.#kind.needsMount?.(this.#state) ? [] : batch;
  }

  async #sendBatch() {
    let batch = this.#nextBatch();
    let state = this.#state;
    const reply = await this.persist((options) => {
      batch = this.#nextBatch();
      state = batch.reduce((merged, { settings }) => ({ ...merged, ...settings }), this.#state);
      return this.#kind.mutate({ state, operations: batch.flatMap(({ operation }) => operation ?? []) }, options);
    });

    // One malformed operation fails its whole request. Halving finds it, so that no other is lost.
    if (!reply.ok && batch.length > 1) {
      this.#batchSize = batch.length >> 1;
      return;
    }

    this.#batchSize = Infinity;
    this.#waiting.splice(0, batch.length);
    this.#isLoaded ||= reply.ok || batch.length === 0;
    if (reply.ok) {
      this.#view = reply.data;
      this.#state = reply.data.state ?? state;
    } else {
      this.#refusal = reply.error;
    }
    this.#show(this.#waiting.reduce((view, { operation }) => this.#predict(view, operation), this.#view));

    const results = [...(reply.data?.results ?? [])];
    for (const { operation, done } of batch) {
      const result = operation && results.shift();
      done?.(result);
    }
  }

  /**
   * @param {View | undefined} view
   * @param {Operation | undefined} operation
   */
  #predict(view, operation) {
    try {
      return view && operation ? this.#kind.predict(view, operation) : view;
    } catch {
      // The operation is malformed, and the server will say how.
      return view;
    }
  }

  /** @param {View | undefined} view */
  #show(view) {
    this.publish(view, this.#hasWork(), this.#refusal);
  }
}
