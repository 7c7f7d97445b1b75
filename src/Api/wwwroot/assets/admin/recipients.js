import { confirmAction } from "../client/ui/dialog.js";
import { h } from "../client/ui/dom.js";
import { errorAt, ErrorSummary } from "../client/ui/error-summary.js";
import { Field } from "../client/ui/field.js";
import { actionForm, submitButton } from "../client/ui/form.js";
import { Notice } from "../client/ui/notice.js";
import { admin } from "./session.js";

/**
 * The server names an address by its position, which the person does not see.
 * @param {Schema<"ErrorEnvelope">} error
 * @param {string[]} emails
 */
function describe({ message, violations }, emails) {
  const sentences = violations.map(({ path, hint }) => {
    const email = emails[Number(path.split(".")[1])];
    return email ? `${email}: ${hint}` : hint;
  });
  return sentences.join(" ") || message;
}

/** @param {Schema<"DroppedRecipient">} recipient */
function describeDropped({ email, waiting }) {
  if (!waiting) {
    return `${email} is removed.`;
  }
  return `${email} is removed, and ${waiting === 1 ? "1 waiting mail is" : `${waiting} waiting mails are`} dropped.`;
}

/**
 * @param {string[]} before
 * @param {string[]} after
 */
function mayRemove(before, after) {
  const kept = new Set(after.map((email) => email.toLowerCase()));
  const removed = before.filter((email) => !kept.has(email.toLowerCase()));
  const text = `Mail that still waits for ${removed.join(", ")} is never sent, and its deliveries leave the list.`;
  const title = removed.length === 1 ? "Remove this recipient?" : "Remove these recipients?";
  return removed.length === 0 || confirmAction({ title, text, action: "Remove", danger: true });
}

/**
 * @param {string} formKey
 * @param {() => unknown} onSaved
 */
export async function recipientsCard(formKey, onSaved) {
  const path = `/forms/${formKey}/recipients`;
  const current = await admin("GET", path);
  if (!current.ok) {
    return new Notice().show("error", current.error.message);
  }

  /** @type {string[]} */
  let stored = current.data.emails;
  const summary = new ErrorSummary();
  const saved = new Notice();
  const input = h("textarea", { dir: "ltr", spellcheck: "false" }, current.data.emails.join("\n"));
  const field = new Field(
    { label: "Recipients", help: "They are mailed each new submission. One address a line." },
    input,
  );
  const fields = new Map([["emails", field]]);

  async function save() {
    saved.clear();
    const emails = input.value.split(/[\s,;]+/).filter(Boolean);
    if (!(await mayRemove(stored, emails))) {
      return;
    }

    const reply = await admin("PUT", path, { body: { emails } });
    if (!reply.ok) {
      summary.show(errorAt("emails", describe(reply.error, emails)), fields);
      return;
    }

    summary.clear(fields);
    stored = reply.data.emails;
    saved.show("success", ["The recipients are saved.", ...(reply.data.dropped ?? []).map(describeDropped)].join(" "));
    await onSaved();
  }

  const heading = h("h2", {}, "E-mail");
  return actionForm(save, { class: "card stack" }, heading, summary, field, submitButton("Save recipients"), saved);
}
