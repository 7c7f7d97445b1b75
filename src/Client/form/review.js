import { fieldsOf } from "../stores/form-fields.js";
import { button } from "../ui/button.js";
import { h } from "../ui/dom.js";
import { facts } from "../ui/facts.js";

/** @import { FormDraft } from "../types.js" */

/** @param {FormDraft} draft */
export function shownSteps({ view, hiddenSteps }) {
  return view.steps.filter(({ key }) => !hiddenSteps.includes(key));
}

/**
 * A repeater's text has a line for each row, which gets the row's name where the author has given one.
 * @param {import("../types.js").Schema<"SummaryEntry">} entry
 * @param {FormDraft} draft
 */
function displayOf({ name, value, display }, { view }) {
  const rowLabel = fieldsOf(view).find((field) => field.name === name)?.rowLabel;
  const lines = display.split("\n");
  if (!rowLabel || !Array.isArray(value) || lines.length !== value.length) {
    return display;
  }
  return lines.map((line, index) => `${rowLabel} ${index + 1} – ${line}`).join("\n");
}

/**
 * The answers under their labels, step by step, for the person to confirm.
 * @param {FormDraft} draft
 * @param {import("../elements/clients.js").Translate} t
 * @param {(step: string, pressed: HTMLElement) => unknown} onChange
 */
export function review(draft, t, onChange) {
  const sections = shownSteps(draft).flatMap(({ key, title }) => {
    const entries = draft.summary.filter(({ step }) => step === key);
    if (entries.length === 0) {
      return [];
    }

    /** @type {HTMLElement} */
    const change = button(t("change"), () => onChange(key, change), {
      class: "small",
      "aria-label": t("changeStep", title),
    });
    return h(
      "section",
      { class: "review" },
      h("div", { class: "cluster spread" }, h("h3", {}, h("bdi", {}, title)), change),
      facts(
        entries.map((entry) => [entry.label, displayOf(entry, draft)]),
        t("notGiven"),
      ),
    );
  });
  return h("div", { class: "stack" }, sections);
}
