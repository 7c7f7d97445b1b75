import { Notice } from "../components/notice.js";
import { explain, request } from "../lib/api.js";
import { Queue } from "../lib/timing.js";

/**
 * Holds a widget's state, sends its operations in order and draws the replies. It has no widget logic of its own.
 * It fires "exchange" for each request, with the request and reply as its detail.
 * @template {object} State
 * @template Operation
 * @template View
 */
export class Widget extends HTMLElement {
  #queue = new Queue();
  #route;
  /** @type {Map<string, () => Operation[]>} */
  #waiting = new Map();
  notice = new Notice();
  /** @type {(view: View) => void} */
  onView = () => {};

  /**
   * @param {string} route
   * @param {State} state
   */
  constructor(route, state) {
    super();
    this.#route = route;
    this.state = state;
  }

  /** @param {...Operation} operations */
  send(...operations) {
    // Later work must not be folded into a request that comes before this one.
    this.#waiting = new Map();
    return this.#queue.add(() => this.#mutate(this.state, operations));
  }

  /**
   * For a stream such as typing or dragging: of what waits under one key, only the last is sent.
   * @param {string} key
   * @param {() => Operation[]} operations
   */
  sendLatest(key, operations) {
    const waiting = this.#waiting;
    const queued = waiting.has(key);
    waiting.set(key, operations);
    if (queued) {
      return;
    }
    this.#queue.add(() => {
      const latest = waiting.get(key)?.() ?? [];
      waiting.delete(key);
      return this.#mutate(this.state, latest);
    });
  }

  /**
   * Changes settings. If the server refuses them, the old ones stay.
   * @param {Partial<State>} settings
   */
  configure(settings) {
    return this.#queue.add(() => this.#mutate({ ...this.state, ...settings }, []));
  }

  /**
   * Takes its state from another route of the widget.
   * @param {string} route
   * @param {unknown} body
   */
  load(route, body) {
    return this.#queue.add(() => this.#apply(route, body));
  }

  settled() {
    return this.#queue.idle();
  }

  /**
   * @param {string} path
   * @param {unknown} body
   */
  async post(path, body) {
    const reply = await request("POST", path, { body });
    this.dispatchEvent(new CustomEvent("exchange", { bubbles: true, detail: { path, body, reply } }));
    return reply;
  }

  /**
   * @abstract
   * @param {View} view
   */
  draw(view) {
    throw new TypeError(`${this.localName} can't draw ${view}`);
  }

  /**
   * @param {State} state
   * @param {Operation[]} operations
   */
  #mutate(state, operations) {
    return this.#apply(this.#route, { state, operations });
  }

  /**
   * @param {string} route
   * @param {unknown} body
   * @returns {Promise<View | undefined>}
   */
  async #apply(route, body) {
    const reply = await this.post(route, body);
    if (!reply.ok) {
      this.notice.show("error", explain(reply.error));
      return undefined;
    }
    this.notice.clear();
    this.state = reply.data.state;
    this.draw(reply.data);
    this.onView(reply.data);
    return reply.data;
  }
}
