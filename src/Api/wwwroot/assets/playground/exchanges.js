import { createClient } from "../client/index.js";
import { baseUrl } from "../lib/server.js";

/** @typedef {{ path: string, body: unknown, status: number, reply: unknown, source: string, milliseconds: number }} Exchange */

// The elements fetch these for themselves. They are not what a demo is about.
const INCIDENTAL = /\/(texts|grid|presets)\b/;

/** A client that reports its requests and their replies, so that a demo can show them. */
export class Exchanges {
  /** @type {import("../client/types.js").Engine | undefined} While it is set, it answers every demo. */
  static engine;

  /** @type {(exchange: Exchange) => void} */
  onExchange = () => {};
  client = createClient({ locale: "en-US", fetch: (url, init) => this.#fetch(url, init) });

  /**
   * @param {string} path
   * @param {RequestInit} init
   */
  async #fetch(path, init) {
    const { engine } = Exchanges;
    const start = performance.now();
    const response = await (engine ? engine.fetch(path, init) : fetch(baseUrl + path, init));
    if (!INCIDENTAL.test(path)) {
      const reply = await response.clone().json();
      const milliseconds = performance.now() - start;
      const source = engine ? "engine" : "server";
      this.onExchange({
        path,
        body: JSON.parse(String(init.body)),
        status: response.status,
        reply,
        source,
        milliseconds,
      });
    }
    return response;
  }
}
