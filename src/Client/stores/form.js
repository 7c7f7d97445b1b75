import { DraftMemory } from "./draft-memory.js";
import { DraftRequests, isGone } from "./draft-requests.js";
import { fieldsOf, holdsPath, steersLogic } from "./form-fields.js";
import { merge } from "./merge.js";
import { Store } from "./store.js";
import { isSame, keysOf, mapValues, valueAt, withValue } from "./values.js";

/** @import { Client, Failure, FormDraft, FormMove, FormOperation, FormView, Schema } from "../types.js" */

/** @typedef {Record<string, { value: unknown }>} Edits By field. Its own object tells an edit from a later one. */
/** @typedef {{ operation: FormOperation, edits: Edits, done: (error?: Failure) => void }} Waiting */

const SAVE_DELAY = 800;

/**
 * A draft of a stored form: what the server has, the edits on top of it, and the moves that wait.
 * @extends {Store<FormDraft>}
 */
export class DraftStore extends Store {
  /** @type {FormView | undefined} Known even where no draft can be made, as on a closed form. */
  view;
  #client;
  #requests;
  /** @type {Schema<"Draft"> | undefined} */
  #draft;
  /** @type {Edits} */
  #edits = {};
  /** @type {Waiting[]} */
  #waiting = [];
  #isStale = true;
  #isSaveDue = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #saveTimer;
  #changesElsewhere = 0;
  /** @type {Failure | undefined} Why the draft could not be loaded or saved. */
  #failure;
  /** @type {Failure | undefined} Why the last move was refused. */
  #refusal;

  /**
   * @param {Client} client
   * @param {string} key
   */
  constructor(client, key) {
    super();
    this.#client = client;
    this.#requests = new DraftRequests(client, key, this);
    this.memory = new DraftMemory(key, client.options.baseUrl);
  }

  /**
   * @param {FormOperation} operation
   * @returns {Promise<Failure | undefined>}
   */
  send = (operation) => new Promise((done) => this.#accept(operation, done));

  /**
   * @override
   * @param {AbortController} subscription
   */
  watch(subscription) {
    const catchUp = (/** @type {StorageEvent} */ { key }) => {
      const { id, tag } = this.memory.read();
      const isBehind = id !== this.#requests.id || tag !== this.#requests.tag;
      if (key === this.memory.name && isBehind && this.#draft?.status !== "submitted") {
        this.#isStale = true;
        this.run();
      }
    };
    globalThis.addEventListener?.("storage", catchUp, subscription);
  }

  /** @override */
  run(isAwaited = false) {
    this.#isSaveDue ||= isAwaited;
    return super.run();
  }

  /** @override */
  work() {
    const [next] = this.#waiting;
    if (next?.operation.op === "restart") {
      return this.#restart();
    }
    if (this.#isStale) {
      return this.#load();
    }
    if (next || (this.#isSaveDue && Object.keys(this.#edits).length > 0)) {
      return this.#write(next);
    }
    this.#isSaveDue = false;
    return undefined;
  }

  /**
   * @param {FormOperation} operation
   * @param {Waiting["done"]} done
   */
  #accept(operation, done) {
    const values = this.getSnapshot().data?.values;
    const isRestarting = this.#waiting.some((waiting) => waiting.operation.op === "restart");
    if (operation.op !== "set" || !values || isRestarting) {
      // A move takes the values of its moment, not those typed while it waits.
      this.#waiting.push({ operation, edits: { ...this.#edits }, done });
      this.#isStale ||= !values;
      this.#show();
      this.run();
      return;
    }

    const { path, value } = operation;
    const name = fieldsOf(this.view).find((field) => holdsPath(field, path))?.name ?? path;
    this.#edits[name] = { value: valueAt(withValue(values, keysOf(path), value), name) ?? null };
    this.#remember([name]);
    this.#isSaveDue = false;
    clearTimeout(this.#saveTimer);
    this.#saveTimer = setTimeout(this.settled, SAVE_DELAY);
    this.#show();
    done();
  }

  /** @param {Waiting} [waiting] Without one, it only saves. */
  async #write(waiting) {
    const move = /** @type {FormMove | undefined} */ (waiting?.operation);
    const edits = { ...(waiting?.edits ?? this.#edits) };
    const names = Object.keys(edits);
    // Only "next" takes values along.
    const onlySaves = !move || (move.op !== "next" && names.length > 0);
    const changed = mapValues(edits, ({ value }) => value);
    const reply = await this.#requests.write(onlySaves ? undefined : move, changed, this.#draft?.values);
    const { status, error } = reply;
    if (status === 412 || isGone(status)) {
      return this.#load(reply.wasRepeated ? edits : undefined);
    }

    // A step that fails its check has still been saved, and has a new tag.
    const isSaved = reply.ok || reply.headers.has("ETag");
    if (isSaved) {
      this.#markSaved(edits);
      const submitted = status === 201 && { ...this.#draft, status: "submitted", submissionId: reply.data.id };
      this.#draft = submitted || (reply.data ?? this.#draft);
      this.#remember(names);
    }

    const isViewOutdated = isSaved && !reply.ok && names.some((name) => steersLogic(this.view, name));
    this.#isStale ||= status === 409 || isViewOutdated;
    this.#failure = onlySaves ? error : undefined;
    this.#isSaveDue &&= !this.#failure;
    if (waiting && (error || !onlySaves)) {
      this.#finishMove(error);
    }
    this.#show();
  }

  /** @param {Edits} [sent] Those of a write whose first reply was lost, so that it may have arrived. */
  async #load(sent) {
    const before = this.#draft;
    const { id, token, tag } = this.#requests;
    const draft = await this.#open({ id, token, ...this.memory.read() }, before?.values);
    if (!draft) {
      return;
    }

    const remembered = this.memory.read();
    if (before) {
      // Another tab would have stored the tag of its own write.
      this.#join(before, draft, remembered.tag === tag ? sent : undefined);
    } else {
      // With another tag, the last write arrived unanswered, and what is unsaved builds on it.
      const bases = remembered.tag === this.#requests.tag ? remembered.bases : {};
      this.#edits = mapValues(remembered.unsaved, (value, name) => ({
        value: Object.hasOwn(bases, name) ? merge(bases[name], value, valueAt(draft.values, name) ?? null) : value,
      }));
    }
    this.#resume(!before);
  }

  async #restart() {
    const { id, token = "" } = this.memory.read();
    if (!(await this.#open({}))) {
      return;
    }

    this.#edits = {};
    this.memory.update(() => ({}));
    this.#finishMove();
    this.#resume(true);
    // Only now, since other tabs have been led to the new draft.
    if (id) {
      await this.persist((options) => this.#client.deleteDraft(id, { ...options, headers: { "Draft-Token": token } }));
    }
  }

  /**
   * Fetches a draft and the version of the form that it is on. Gives nothing where that fails.
   * @param {{ id?: string, token?: string }} known
   * @param {Record<string, unknown>} [values] They live on in a new draft if this one has expired.
   */
  async #open(known, values) {
    this.#isStale = false;
    const [current, reply] = await Promise.all([
      this.view ? undefined : this.#requests.view(),
      this.#requests.open(known, values),
    ]);
    let view = this.view ?? current?.data;
    this.#failure = current?.error ?? reply.error;
    if (view && reply.ok && reply.data.version !== view.version) {
      const own = await this.#requests.view(reply.data.version);
      this.#failure = own.error;
      view = own.data && { ...own.data, closed: view.closed };
    }

    this.view = view;
    if (this.#failure) {
      this.#isSaveDue = false;
      this.#dropMoves(this.#failure);
      this.#show();
      return undefined;
    }
    this.#draft = reply.data;
    return reply.data;
  }

  /** @param {boolean} isNewDraft Then operations have waited for it, and are taken up in their order. */
  #resume(isNewDraft) {
    const early = isNewDraft ? this.#waiting.splice(0) : [];
    this.#remember(Object.keys(this.#edits));
    this.#show();
    for (const { operation, done } of early) {
      this.#accept(operation, done);
    }
    this.#isSaveDue = true;
  }

  /**
   * @param {Schema<"Draft">} before
   * @param {Schema<"Draft">} after
   * @param {Edits} [own] What this store may have written itself in between.
   */
  #join(before, after, own) {
    let hasChanged = false;
    for (const { name, calculate } of fieldsOf(this.view)) {
      const base = valueAt(before.values, name);
      const theirs = valueAt(after.values, name) ?? null;
      if (calculate || isSame(base, theirs) || Object.hasOwn(own ?? {}, name)) {
        continue;
      }
      hasChanged = true;
      if (Object.hasOwn(this.#edits, name)) {
        this.#edits[name] = { value: merge(base, this.#edits[name].value, theirs) };
      }
    }

    const hasMoved = before.step.key !== after.step.key;
    if (hasChanged || (hasMoved && !own)) {
      // Nobody goes on, or submits, with values that they have not seen.
      this.#changesElsewhere++;
      this.#dropMoves();
    } else if (hasMoved) {
      this.#finishMove();
    }
  }

  /** @param {Edits} saved Those that have changed again since they were sent stay unsaved. */
  #markSaved(saved) {
    for (const [name, edit] of Object.entries(saved)) {
      for (const edits of [this.#edits, ...this.#waiting.map((waiting) => waiting.edits)]) {
        if (edits[name] === edit) {
          delete edits[name];
        }
      }
    }
    this.#draft &&= { ...this.#draft, values: withEdits(this.#draft.values, saved) };
  }

  /** @param {Failure} [error] */
  #finishMove(error) {
    this.#refusal = error;
    this.#waiting.shift()?.done(error);
  }

  /** @param {Failure} [error] */
  #dropMoves(error) {
    while (this.#waiting.length > 0) {
      this.#finishMove(error);
    }
    this.#refusal = undefined;
  }

  /** @param {string[]} names The fields to bring up to date. Other tabs may have unsaved values of others. */
  #remember(names) {
    const { id, token, tag } = this.#requests;
    if (this.#draft?.status === "submitted") {
      this.#edits = {};
      this.memory.update((old) => (old.id === id ? {} : old));
      return;
    }

    this.memory.update((old) => {
      for (const name of names) {
        old.unsaved[name] = this.#edits[name]?.value;
        old.bases[name] = this.#edits[name] && (valueAt(this.#draft?.values, name) ?? null);
      }
      return { ...old, id, token, tag };
    });
  }

  #show() {
    const { view } = this;
    const draft = this.#draft;
    const unsaved = Object.keys(this.#edits);
    const values = withEdits(draft?.values ?? {}, this.#edits);
    const data = draft && view && { ...draft, values, view, unsaved, changesElsewhere: this.#changesElsewhere };
    const pending = this.#isStale || this.#waiting.length > 0 || (unsaved.length > 0 && !this.#failure);
    this.publish(data, pending, this.#failure ?? this.#refusal);
  }
}

/**
 * @param {Record<string, unknown>} values
 * @param {Edits} edits
 */
function withEdits(values, edits) {
  return Object.entries(edits).reduce((all, [name, { value }]) => withValue(all, keysOf(name), value), values);
}
