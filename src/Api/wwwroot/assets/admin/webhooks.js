import { button } from "../client/ui/button.js";
import { confirmAction } from "../client/ui/dialog.js";
import { fill, h } from "../client/ui/dom.js";
import { ErrorSummary } from "../client/ui/error-summary.js";
import { Field } from "../client/ui/field.js";
import { actionForm, submitButton } from "../client/ui/form.js";
import { Notice } from "../client/ui/notice.js";
import { Badge } from "../components/badge.js";
import { showSecret } from "./secret.js";
import { admin } from "./session.js";

/** @typedef {Schema<"Webhook">} Webhook */

/**
 * @param {string} formKey
 * @param {() => unknown} onDeleted
 */
export async function webhooksCard(formKey, onDeleted) {
  const path = `/forms/${formKey}/webhooks`;
  const rows = h("div", { class: "stack tight" });
  const summary = new ErrorSummary();
  const notice = new Notice();
  const input = h("input", { type: "url", dir: "ltr" });
  const field = new Field({ label: "Webhook URL", help: "It gets a signed POST for each new submission." }, input);
  const fields = new Map([["url", field]]);

  /** @param {Webhook} webhook */
  function row(webhook) {
    const attributes = { class: "small danger", "aria-label": `Delete ${webhook.url}` };
    const deletion = button("Delete", () => remove(webhook), attributes);
    const gone = webhook.goneAt && [
      new Badge("gone"),
      h("p", { class: "help" }, "It answered 410 and gets nothing more. Retry one of its deliveries to use it again."),
    ];
    const about = h("div", {}, h("span", { class: "code" }, webhook.url), " ", gone);
    return h("div", { class: "cluster spread row" }, about, deletion);
  }

  async function load() {
    const reply = await admin("GET", `${path}?perPage=100&sort=createdAt`);
    if (!reply.ok) {
      notice.show("error", reply.error.message);
      return;
    }

    fill(rows, reply.data.map(row));
    rows.hidden = reply.data.length === 0;
  }

  async function add() {
    const reply = await admin("POST", path, { body: { url: input.value } });
    if (!reply.ok) {
      summary.show(reply.error, fields);
      return;
    }

    summary.clear(fields);
    input.value = "";
    showSecret(notice, "secret", reply.data.secret);
    await load();
  }

  /** @param {Webhook} webhook */
  async function remove({ id, url }) {
    const text = `Nothing more is sent to ${url}, not even what still waits.`;
    if (!(await confirmAction({ title: "Delete this webhook?", text, action: "Delete webhook", danger: true }))) {
      return;
    }

    const reply = await admin("DELETE", `/webhooks/${id}`);
    notice.show(reply.ok ? "success" : "error", reply.ok ? "The webhook is deleted." : reply.error.message);
    input.focus();
    await Promise.all([load(), onDeleted()]);
  }

  await load();
  const heading = h("h2", {}, "Webhooks");
  return actionForm(add, { class: "card stack" }, heading, summary, rows, field, submitButton("Add webhook"), notice);
}
