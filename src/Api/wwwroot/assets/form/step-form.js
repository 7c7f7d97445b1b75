import { hintFor } from "../components/error-summary.js";
import { request } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { afterClick, announce } from "../lib/page.js";
import { t } from "../lib/texts.js";
import { debounced, newest } from "../lib/timing.js";
import { Calendar } from "../widgets/calendar.js";
import { Upload } from "../widgets/upload.js";
import { Widget } from "../widgets/widget.js";
import { byPath, controlsFor } from "./controls.js";

/** @import { DraftSession } from "./draft-session.js" */

/**
 * A header can't carry every name. Where one does not fit, all fields are checked, and the reply is sorted out here.
 * @param {string[]} paths
 * @returns {Record<string, string>}
 */
function checkHeaders(paths) {
  const fitsInHeader = paths.every((path) => /^[\w.-]+$/.test(path));
  return fitsInHeader ? { Precognition: "true", "Precognition-Validate-Only": paths.join() } : { Precognition: "true" };
}

/** The fields of one step, saved as they change and checked as they are left. */
export class StepForm {
  #session;
  #draft;
  #checkUrl;
  #controls;
  /** @type {Set<string>} The paths that the next live check covers. */
  #due = new Set();
  #beginCheck = newest();

  /**
   * @param {Schema<"FormView">} form
   * @param {Schema<"Draft">} draft
   * @param {DraftSession} session
   * @param {boolean} isCurrentVersion Live checks go by the current version's rules.
   */
  constructor(form, draft, session, isCurrentVersion) {
    this.#session = session;
    this.#draft = draft;
    this.#checkUrl = isCurrentVersion && `/v1/forms/${form.key}/submissions`;
    const recheck = debounced(() => this.#check(), 450);
    const change = (/** @type {string} */ name, /** @type {unknown} */ value) => {
      session.change(name, value);
      // A message goes as soon as its cause has.
      for (const [path, field] of this.fields) {
        if (field.error && field.contains(document.activeElement)) {
          this.#due.add(path);
        }
      }
      recheck();
    };
    // Which of the rows' fields are hidden is known once the rows are saved.
    const onRows = debounced(() => session.save().then(() => this.update(this.#draft)), 100);
    const context = {
      uploadUrl: `/v1/forms/${form.key}/files?version=${form.version}`,
      files: session.files,
      rowIds: [],
      onRows,
    };
    const step = form.steps.find(({ key }) => key === draft.step.key);
    this.#controls = controlsFor(step?.fields ?? [], draft.values, change, context);
    // A tick or a choice may reveal a field, which should be there before the next Tab.
    this.element = h(
      "div",
      { class: "stack", onfocusout: this.#leave.bind(this), onchange: () => session.save() },
      this.#grouped(),
    );
    this.update(draft);
  }

  get fields() {
    return new Map(byPath(this.#controls).map(([path, { field }]) => [path, field]));
  }

  /** @param {Schema<"Draft">} draft */
  update(draft) {
    this.#draft = draft;
    for (const [path, { field, view, input }] of byPath(this.#controls)) {
      const hidden = draft.hiddenFields.includes(path);
      if (field.hidden && !hidden && field.isConnected) {
        announce(input ? t("nowAsking", view.label) : field.textContent);
      }
      field.hidden = hidden;

      // A screen reader says an output each time that it is written.
      const display = draft.displays[path] ?? "";
      if (input instanceof HTMLOutputElement && input.value !== display) {
        input.value = display;
      }
    }
  }

  /** Waits for the widgets, inner ones first, and gives the typed dates that they refused. */
  async settle() {
    /** @type {import("../components/error-summary.js").Fault[]} */
    const faults = [];
    // The reply to a live check that still runs must not overwrite the step's own errors.
    this.#beginCheck();
    this.#due.clear();
    for (const [path, { input, field, view }] of byPath(this.#controls).reverse()) {
      if (input instanceof Widget || input instanceof Upload) {
        await input.settled();
      }
      if (input instanceof Calendar && input.problem && !field.hidden) {
        faults.unshift({ path, message: `${view.label}: ${input.problem}`, hint: input.problem });
      }
    }
    return faults;
  }

  #grouped() {
    /** @type {HTMLElement[]} */
    const parts = [];
    /** @type {{ name: string, list: HTMLElement } | undefined} */
    let group;
    for (const { view, field } of this.#controls) {
      if (!view.group) {
        group = undefined;
        parts.push(field);
        continue;
      }
      if (view.group !== group?.name) {
        group = { name: view.group, list: h("div", { class: "stack" }) };
        parts.push(h("fieldset", { class: "group" }, h("legend", {}, group.name), group.list));
      }
      group.list.append(field);
    }
    return parts;
  }

  /** @param {FocusEvent & { target: HTMLElement }} event */
  #leave({ target, relatedTarget }) {
    const innermost = byPath(this.#controls).findLast(([, { field }]) => field.contains(target));
    if (!innermost || !(relatedTarget instanceof Node)) {
      return;
    }

    // Passing through an empty field is no mistake yet, and an upload has had its own check.
    const [path, { view, field }] = innermost;
    const isEmpty = "value" in target && !target.value;
    if (isEmpty || view.type === "file" || view.type === "files" || field.contains(relatedTarget)) {
      return;
    }

    this.#due.add(path);
    this.#check();
  }

  async #check() {
    if (!this.#checkUrl || this.#due.size === 0) {
      return;
    }
    const isNewest = this.#beginCheck();
    for (const [, { input }] of byPath(this.#controls).reverse()) {
      if (input instanceof Widget) {
        await input.settled();
      }
    }
    await this.#session.save();
    const paths = [...this.#due];
    const reply = await request("POST", this.#checkUrl, { body: this.#draft.values, headers: checkHeaders(paths) });
    await afterClick();
    if (!isNewest()) {
      return;
    }
    this.#due.clear();
    const { fields } = this;
    for (const field of paths.flatMap((path) => fields.get(path) ?? [])) {
      const message = reply.ok ? "" : hintFor(field, fields, reply.error.violations);
      if (message && message !== field.error) {
        announce(message);
      }
      field.error = message;
    }
  }
}
