import { CalendarElement } from "../elements/calendar.js";
import { steersLogic } from "../stores/form-fields.js";
import { isSame, valueAt } from "../stores/values.js";
import { h, hasFocus, setText } from "../ui/dom.js";
import { debounced } from "../ui/timing.js";
import { byPath, controlFor } from "./controls.js";
import { LiveCheck } from "./live-check.js";
import { Visibility } from "./visibility.js";

/** @import { FieldView, FormDraft } from "../types.js" */
/** @import { Fault } from "../ui/error-summary.js" */
/** @import { Control } from "./controls.js" */

/** The fields of one step, which pass their changes to the draft. */
export class StepForm {
  element = h("div", { class: "stack fields" });
  #session;
  #context;
  #controls;
  #check;
  #visibility;
  #saveSoon;

  /**
   * @param {import("./wizard.js").DraftSession} session
   * @param {FormDraft} draft
   * @param {string} key
   */
  constructor(session, draft, key) {
    const views = draft.view.steps.find((step) => step.key === key)?.fields ?? [];
    this.#session = session;
    this.#context = { ...session, form: draft.view, rowIds: [] };
    this.#saveSoon = debounced(session.store.settled, 200);
    this.#controls = views.filter(({ type }) => type !== "hidden").map((view) => this.#createControl(view, draft));
    this.#check = new LiveCheck(session, this);
    this.#visibility = new Visibility(session.t, this.element);
    this.element.append(...grouped(this.#controls));
  }

  get controls() {
    return new Map(byPath(this.#controls));
  }

  get fields() {
    return new Map(byPath(this.#controls).map(([path, { field }]) => [path, field]));
  }

  /** Once it is on the page: rows that only the page has yet are saved, where logic depends on them. */
  begin() {
    const { form } = this.#context;
    for (const control of this.#controls.filter(
      ({ view }) => view.type === "repeater" && steersLogic(form, view.name),
    )) {
      control.report();
    }
  }

  /** @param {FormDraft} draft */
  update(draft) {
    const { controls } = this;
    this.#visibility.update(controls, draft);
    for (const [path, { input }] of controls) {
      // While rows are unsaved, the server's texts may be those of other rows.
      const isKnown = !draft.unsaved.some((name) => path.startsWith(`${name}.`));
      if (input instanceof HTMLOutputElement && isKnown) {
        setText(input, draft.displays[path] ?? "");
      }
    }
  }

  /** @param {FormDraft} draft Fields whose values were changed elsewhere are made anew. */
  catchUp(draft) {
    const focusedPath = [...this.fields].findLast(([, field]) => hasFocus(field))?.[0];
    this.#controls = this.#controls.map((control) => {
      if (control.view.calculate || isSame(control.value, valueAt(draft.values, control.view.name))) {
        return control;
      }
      const fresh = this.#createControl(control.view, draft);
      control.field.replaceWith(fresh.field);
      return fresh;
    });
    if (focusedPath && !hasFocus(this.element)) {
      this.fields.get(focusedPath)?.focus();
    }
  }

  /** Inner ones come first, since they change the rows around them. */
  async widgetsSettled() {
    for (const [, { input }] of byPath(this.#controls).reverse()) {
      await input?.settled?.();
    }
  }

  /**
   * Passes on everything that the step shows, also what was left as it began.
   * @returns {Promise<Fault[]>} The typed dates that were refused.
   */
  async finish() {
    this.#check.cancel();
    await this.widgetsSettled();
    const shown = byPath(this.#controls).filter(([, { field }]) => !field.closest("[hidden]"));
    for (const [, control] of shown.toReversed()) {
      control.report();
    }

    this.#check.cancel();
    return shown.flatMap(([path, { input, view }]) => {
      const hint = input instanceof CalendarElement && input.problem();
      return hint ? [{ path, message: `${view.label}: ${hint}`, hint: "" }] : [];
    });
  }

  /**
   * "Beds: Fill in this field." does not say in which room.
   * @param {Fault} fault
   * @returns {Fault}
   */
  withRowNames(fault) {
    const names = [...this.controls].flatMap(([path, { view, rows }]) => {
      const index = fault.path.startsWith(`${path}.`) && parseInt(fault.path.slice(path.length + 1));
      const noun = view.rowLabel ?? this.#session.t(view.type === "keyValue" ? "entry" : "row");
      return rows && index !== false && index >= 0 ? [`${noun} ${index + 1}`] : [];
    });
    return { ...fault, message: [...names, fault.message].join(" – ") };
  }

  /**
   * @param {FieldView} view
   * @param {FormDraft} draft
   */
  #createControl(view, draft) {
    return controlFor(view, valueAt(draft.values, view.name), (value) => this.#change(view.name, value), this.#context);
  }

  /**
   * @param {string} path
   * @param {unknown} value
   */
  #change(path, value) {
    this.#visibility.noteEdit(this.controls);
    this.#session.store.send({ op: "set", path, value });
    this.#check.noteEdit();
    if (steersLogic(this.#context.form, path)) {
      this.#saveSoon();
    }
  }
}

/** @param {Control[]} controls Neighbours of one group share a fieldset. */
function grouped(controls) {
  /** @type {HTMLElement[]} */
  const parts = [];
  /** @type {{ name: string, list: HTMLElement } | undefined} */
  let group;
  for (const { view, field } of controls) {
    if (!view.group) {
      group = undefined;
      parts.push(field);
      continue;
    }
    if (view.group !== group?.name) {
      group = { name: view.group, list: h("div", { class: "stack fields" }) };
      parts.push(
        h("fieldset", { class: "group", part: "group" }, h("legend", {}, h("bdi", {}, group.name)), group.list),
      );
    }
    group.list.append(field);
  }
  return parts;
}
