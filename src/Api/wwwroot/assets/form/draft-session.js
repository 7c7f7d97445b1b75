import { request } from "../lib/api.js";
import { debounced, Queue } from "../lib/timing.js";
import { locale } from "../lib/locale.js";

/**
 * @typedef {{
 *   id?: string,
 *   token?: string,
 *   unsaved: Record<string, unknown>,
 *   files: Record<string, Schema<"UploadedFile">>,
 * }} Remembered
 */

/**
 * A draft on the server, and what this browser needs to find it again.
 * Changes that are not saved yet are kept here too.
 */
export class DraftSession {
  #key;
  #queue = new Queue();
  #tag = "";
  /** @type {Remembered} */
  #memory = { unsaved: {}, files: {} };
  #saveSoon = debounced(() => this.save(), 400);
  /** @type {(reply: import("../lib/api.js").Reply<Schema<"Draft">>) => void} */
  onSaved = () => {};

  /** @param {string} key The form's. */
  constructor(key) {
    this.#key = key;
  }

  get files() {
    return this.#memory.files;
  }

  /**
   * The remembered draft, or a new one.
   * @returns {Promise<import("../lib/api.js").Reply<Schema<"Draft">>>}
   */
  async open() {
    this.#withStorage((storage, name) => {
      this.#memory = JSON.parse(storage.getItem(name) ?? "null") ?? this.#memory;
    });
    const known = this.#memory.id ? await this.#call("GET") : undefined;
    if (!known?.ok) {
      return this.#create();
    }
    if (known.data.status === "submitted") {
      return known;
    }

    // Changes from before a reload may not have reached the server.
    const saved = await this.save();
    return saved ?? known;
  }

  async #create() {
    const created = await request("POST", `/v1/forms/${this.#key}/drafts`);
    const { id, token } = created.ok ? created.data : {};
    this.#memory = { id, token, unsaved: {}, files: {} };
    this.#tag = created.headers.get("ETag") ?? "";
    this.#remember();
    return created;
  }

  /**
   * @param {string} name
   * @param {unknown} value
   */
  change(name, value) {
    this.#memory.unsaved[name] = value ?? null;
    this.#remember();
    this.#saveSoon();
  }

  /** Sends what is not saved yet, if there is any. */
  save() {
    return this.#queue.add(async () => {
      const values = { ...this.#memory.unsaved };
      if (Object.keys(values).length === 0) {
        return undefined;
      }
      const reply = await this.#call("PATCH", "", { values });
      if (reply.ok) {
        this.#markSaved(values);
      }
      this.onSaved(reply);
      return reply;
    });
  }

  /**
   * @param {"next" | "back" | "submit"} action
   * @param {unknown} [body]
   */
  async move(action, body) {
    const saved = await this.save();
    if (saved?.ok === false) {
      return saved;
    }

    // With If-Match, a request that is repeated after a lost reply can't move two steps.
    const reply = await this.#queue.add(() => this.#call("POST", `/${action}`, body, { "If-Match": this.#tag }));
    return reply.status === 412 ? this.#call("GET") : reply;
  }

  forget() {
    this.#memory = { unsaved: {}, files: {} };
    this.#withStorage((storage, name) => storage.removeItem(name));
  }

  /**
   * @param {string} method
   * @param {string} [suffix]
   * @param {unknown} [body]
   * @param {Record<string, string>} [headers]
   */
  async #call(method, suffix = "", body = undefined, headers = {}) {
    const reply = await request(method, `/v1/drafts/${this.#memory.id}${suffix}?locale=${locale}`, {
      body,
      headers: { "Draft-Token": this.#memory.token ?? "", ...headers },
    });
    this.#tag = reply.headers.get("ETag") ?? this.#tag;
    return reply;
  }

  /** @param {Record<string, unknown>} values Those that have changed again since they were sent stay unsaved. */
  #markSaved(values) {
    for (const [name, value] of Object.entries(values)) {
      if (this.#memory.unsaved[name] === value) {
        delete this.#memory.unsaved[name];
      }
    }
    this.#remember();
  }

  #remember() {
    this.#withStorage((storage, name) => storage.setItem(name, JSON.stringify(this.#memory)));
  }

  /** @param {(storage: Storage, name: string) => unknown} use */
  #withStorage(use) {
    try {
      use(localStorage, `formstate.draft.${this.#key}`);
    } catch {
      // Storage may be full or forbidden. The form still works; it only won't survive a reload.
    }
  }
}
