import { isContainer, mapValues, valueAt } from "./values.js";

/** @import { Client, FormMove, FormView, Reply, Schema } from "../types.js" */
/** @import { Store } from "./store.js" */

/** @param {number} status Whether the draft has expired or been deleted. */
export function isGone(status) {
  return status === 404 || status === 410;
}

/** The requests of one form's draft, each repeated through an outage. It keeps the token and the ETag. */
export class DraftRequests {
  /** @type {string | undefined} */
  id;
  token = "";
  tag = "";
  #client;
  #key;
  #store;
  #query;

  /**
   * @param {Client} client
   * @param {string} key
   * @param {Store<any>} store
   */
  constructor(client, key, store) {
    this.#client = client;
    this.#key = key;
    this.#store = store;
    this.#query = { locale: client.options.locale };
  }

  /**
   * @param {number} [version]
   * @returns {Promise<Reply<FormView>>}
   */
  view(version) {
    const query = { ...this.#query, version };
    return this.#store.persist((options) => this.#client.getForm(this.#key, { ...options, query }));
  }

  /**
   * Fetches a draft, or makes one where it is gone.
   * @param {{ id?: string, token?: string }} known
   * @param {Record<string, unknown>} [values] For the new one.
   * @returns {Promise<Reply<Schema<"Draft">>>}
   */
  async open({ id, token = "" }, values) {
    const client = this.#client;
    const query = this.#query;
    const headers = { "Draft-Token": token };
    let reply = id && (await this.#store.persist((options) => client.getDraft(id, { ...options, query, headers })));
    if (!reply || isGone(reply.status)) {
      reply = await this.#store.persist((options) => client.createDraft(this.#key, { values }, { ...options, query }));
    }

    if (reply.ok) {
      this.id = reply.data.id;
      this.token = reply.data.token ?? token;
      this.tag = reply.headers.get("ETag") ?? "";
    }
    return reply;
  }

  /**
   * Every write is conditional, so that no tab overwrites what it has not seen, and no step is taken twice.
   * @param {FormMove | undefined} move Without one, it only saves.
   * @param {Record<string, unknown>} changed By field.
   * @param {unknown} saved The values that the server has.
   */
  async write(move, changed, saved) {
    const client = this.#client;
    const id = String(this.id);
    const values = mapValues(changed, (value, name) => asPatch(valueAt(saved, name), value));
    const query = { ...this.#query, pass: move?.op === "next" ? move.pass : undefined };
    const headers = { "Draft-Token": this.token, "If-Match": this.tag };

    /** @type {(options: { signal: AbortSignal }) => Promise<Reply<any>>} */
    const attempt = ({ signal }) => {
      const options = { signal, query, headers };
      if (move?.op === "submit") {
        return client.submitDraft(id, options);
      }
      if (move?.op === "back") {
        return client.previousStep(id, { step: move.step }, options);
      }
      return (move ? client.nextStep : client.patchDraft)(id, { values }, options);
    };
    const reply = await this.#store.persist(attempt);
    this.tag = reply.headers.get("ETag") ?? this.tag;
    return reply;
  }
}

/**
 * A patch merges objects, so a member that is gone has to be sent as null.
 * @param {any} saved
 * @param {any} value
 */
function asPatch(saved, value) {
  const areObjects = [saved, value].every((each) => isContainer(each) && !Array.isArray(each));
  return areObjects ? { ...mapValues(saved, () => null), ...value } : value;
}
