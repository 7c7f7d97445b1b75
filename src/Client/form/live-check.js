import { CalendarElement } from "../elements/calendar.js";
import { announce } from "../ui/announce.js";
import { hasFocus } from "../ui/dom.js";
import { hintFor } from "../ui/error-summary.js";
import { afterClick, debounced, newest } from "../ui/timing.js";

/** Checks a step's fields as they are left, and again as they are mended. */
export class LiveCheck {
  #session;
  #step;
  /** @type {Set<string>} The paths that the next check covers. */
  #due = new Set();
  #begin = newest();
  #checkSoon = debounced(() => this.#check(), 450);

  /**
   * @param {import("./wizard.js").DraftSession} session
   * @param {import("./step-form.js").StepForm} step
   */
  constructor(session, step) {
    this.#session = session;
    this.#step = step;
    step.element.addEventListener("focusout", (event) => this.#leave(event));
  }

  /** A message goes as soon as its cause has. */
  noteEdit() {
    for (const [path, field] of this.#step.fields) {
      if (field.error && hasFocus(field)) {
        this.#due.add(path);
      }
    }
    // The reply to a check that still runs is about other values.
    this.#begin();
    this.#checkSoon();
  }

  /** The step's own check is about to say everything. */
  cancel() {
    this.#begin();
    this.#due.clear();
  }

  /** @param {FocusEvent} event */
  #leave({ target, relatedTarget }) {
    const innermost = [...this.#step.controls].findLast(([, { field }]) =>
      field.contains(/** @type {Node} */ (target)),
    );
    const staysInStep = relatedTarget instanceof Node && this.#step.element.contains(relatedTarget);
    if (!innermost || !staysInStep) {
      return;
    }

    // Passing through an empty field is no mistake yet, and an upload has had its own check.
    const [path, { view, field, value }] = innermost;
    const isEmpty = value === undefined || value === null || value === "";
    if (isEmpty || view.type === "file" || view.type === "files" || field.contains(relatedTarget)) {
      return;
    }

    this.#due.add(path);
    this.#checkSoon();
  }

  async #check() {
    if (this.#due.size === 0) {
      return;
    }

    const { client, store, logic } = this.#session;
    const isNewest = this.#begin();
    await this.#step.widgetsSettled();
    const draft = store.getSnapshot().data;
    if (!draft || !isNewest()) {
      return;
    }

    const { form, version, values } = draft;
    const request = { version, values, locale: client.options.locale };
    const evaluation = (await logic.evaluate()) ?? (await client.evaluateForm(form, request)).data;
    await afterClick();
    if (evaluation && isNewest()) {
      this.#show(evaluation.violations);
    }
  }

  /** @param {import("../ui/error-summary.js").Fault[]} violations */
  #show(violations) {
    const { controls, fields } = this.#step;
    for (const { field, input } of [...this.#due].flatMap((path) => controls.get(path) ?? [])) {
      // A calendar says itself why it refused a typed date.
      const hasOwnError = input instanceof CalendarElement && input.problem();
      const message = hasOwnError ? "" : hintFor(field, fields, violations);
      if (message && message !== field.error) {
        announce(message);
      }
      field.error = message;
    }
    this.#due.clear();
  }
}
