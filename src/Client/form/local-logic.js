import { fieldsOf, holdsPath } from "../stores/form-fields.js";

/** @import { Evaluation, FormDraft, Schema } from "../types.js" */

/**
 * @typedef {object} Outcome
 * @property {string} values What was evaluated, as JSON.
 * @property {string} stepKey The step that it was evaluated on.
 * @property {Evaluation} evaluation
 * @property {Pick<FormDraft, "step" | "progress" | "status">} position
 */

const CONFIRM = "confirm";

/**
 * With an engine, says what the server will say of a draft, without waiting for it or needing it. Without one, it
 * says nothing. The server still checks every step, and the submission.
 */
export class LocalLogic {
  #session;
  #onOutcome;
  /** @type {Schema<"FormDefinition"> | undefined} */
  #definition;
  #hasEngine = false;
  #isLoading = false;
  /** @type {Outcome | undefined} */
  #outcome;
  /** @type {Promise<void> | undefined} */
  #running;
  /** @type {{ stepKey: string } | undefined} Where the moves lead that the server has yet to make. */
  #lead;

  /**
   * @param {import("./form-page.js").Session} session
   * @param {() => void} onOutcome
   */
  constructor(session, onOutcome) {
    this.#session = session;
    this.#onOutcome = onOutcome;
    Promise.resolve(session.client.options.engine).then(
      (engine) => {
        this.#hasEngine = Boolean(engine);
        this.#refresh();
      },
      () => {},
    );
  }

  /** Whether what it lays over a draft is for the very values that the draft has. */
  get isCurrent() {
    const { values, stepKey } = this.#input();
    return this.#outcome?.values === values && this.#outcome.stepKey === stepKey;
  }

  /**
   * The draft as it will be once the server has caught up.
   * @param {FormDraft} draft
   * @returns {FormDraft}
   */
  apply(draft) {
    const outcome = this.#outcome;
    this.#refresh();
    if (!outcome || (!this.#lead && (draft.unsaved.length === 0 || outcome.stepKey !== draft.step.key))) {
      return draft;
    }

    const { hiddenFields, hiddenSteps, displays, summary } = outcome.evaluation;
    // Only the server knows the names of files.
    const files = fieldsOf(draft.view).filter(({ type }) => type === "file" || type === "files");
    const entries = summary.map((entry) => {
      const isFile = files.some(({ name }) => name === entry.name);
      return (isFile && draft.summary.find(({ name }) => name === entry.name)) || entry;
    });
    return { ...draft, ...outcome.position, hiddenFields, hiddenSteps, displays: displays ?? {}, summary: entries };
  }

  /** The evaluation of the present values. Nothing where there is no engine yet. */
  async evaluate() {
    await this.#refresh();
    return this.isCurrent ? this.#outcome?.evaluation : undefined;
  }

  /**
   * The step that "next" will lead to.
   * @param {FormDraft} draft
   * @param {Evaluation} evaluation
   * @param {string[]} pass
   */
  stepAfter({ view, step }, evaluation, pass) {
    const later = routeOf(view, evaluation).slice(step.index + 1);
    return (
      later.find((key) => !pass.includes(key) || faultsIn(view, key, evaluation).length > 0) ?? String(later.at(-1))
    );
  }

  /**
   * Shows a step before the server has moved there.
   * @param {string} stepKey
   * @param {Promise<unknown>} moved Gives an error where the server refuses.
   */
  async lead(stepKey, moved) {
    const lead = { stepKey };
    this.#lead = lead;
    moved.then((error) => {
      if (error || this.#lead === lead) {
        this.#lead = undefined;
        this.#onOutcome();
      }
    });
    await this.#refresh();
  }

  #input() {
    const draft = this.#session.store.getSnapshot().data;
    return { draft, values: JSON.stringify(draft?.values), stepKey: this.#lead?.stepKey ?? String(draft?.step.key) };
  }

  #refresh() {
    this.#loadDefinition();
    if (this.#hasEngine && this.#definition && !this.isCurrent) {
      this.#running ??= this.#catchUp().finally(() => {
        this.#running = undefined;
      });
    }
    return this.#running;
  }

  /** It is fetched while the engine loads, so that both are there before the connection goes. */
  async #loadDefinition() {
    const { client, store } = this.#session;
    const { data, error } = store.getSnapshot();
    if (!client.options.engine || this.#definition || this.#isLoading || !data || error) {
      return;
    }

    this.#isLoading = true;
    const reply = await client.getPublishedDefinition(data.form, { query: { version: data.version } });
    this.#isLoading = false;
    this.#definition = reply.data;
    if (reply.ok) {
      this.#refresh();
    }
  }

  async #catchUp() {
    const { client, t } = this.#session;
    while (!this.isCurrent) {
      const { draft, values, stepKey } = this.#input();
      const definition = /** @type {Schema<"FormDefinition">} */ (this.#definition);
      const { data: evaluation } = await client.evaluate({
        definition,
        values: draft?.values,
        locale: client.options.locale,
      });
      // What the engine refuses, such as too many rows, is left to the server to explain.
      if (!evaluation || !draft) {
        this.#outcome = undefined;
        return;
      }

      const step = stepAt(draft.view, evaluation, stepKey, t);
      const { data: progress = draft.progress } = await client.normalizeProgress({
        value: step.index,
        max: step.count,
      });
      const status = step.key === CONFIRM ? "confirming" : "editing";
      this.#outcome = { values, stepKey, evaluation, position: { step, progress, status } };
      this.#onOutcome();
    }
  }
}

/**
 * @param {FormDraft["view"]} view
 * @param {string} stepKey
 * @param {Evaluation} evaluation
 */
export function faultsIn({ steps }, stepKey, { violations }) {
  const fields = steps.find(({ key }) => key === stepKey)?.fields ?? [];
  return violations.filter(({ path }) => fields.some((field) => holdsPath(field, path)));
}

/**
 * The keys of the steps that a person goes through.
 * @param {FormDraft["view"]} view
 * @param {Evaluation} evaluation
 */
function routeOf({ steps, confirm }, { hiddenSteps }) {
  const shown = steps.map(({ key }) => key).filter((key) => !hiddenSteps.includes(key));
  return confirm || shown.length === 0 ? [...shown, CONFIRM] : shown;
}

/**
 * @param {FormDraft["view"]} view
 * @param {Evaluation} evaluation
 * @param {string} reached If that step is hidden, the next that is shown stands in.
 * @param {import("../elements/clients.js").Translate} t
 * @returns {Schema<"DraftStep">}
 */
function stepAt(view, evaluation, reached, t) {
  const route = routeOf(view, evaluation);
  const all = [...view.steps.map((step) => step.key), CONFIRM];
  const key = all.slice(all.indexOf(reached)).find((each) => route.includes(each)) ?? String(route.at(-1));
  const index = route.indexOf(key);
  const title = view.steps.find((step) => step.key === key)?.title ?? t("confirm");
  return { key, title, index, count: route.length, text: t("step", index + 1, route.length, title) };
}
