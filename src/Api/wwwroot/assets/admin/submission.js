import { Badge } from "../components/badge.js";
import { button } from "../components/button.js";
import { Dialog } from "../components/dialog.js";
import { ErrorSummary } from "../components/error-summary.js";
import { Field, select, textInput } from "../components/field.js";
import { Notice } from "../components/notice.js";
import { facts } from "../components/table.js";
import { fill, h } from "../lib/dom.js";
import { announce } from "../lib/page.js";
import { oneAtATime } from "../lib/timing.js";
import { address } from "./address.js";
import { STATUSES } from "./bulk.js";
import { time } from "./list.js";
import { admin, download, session } from "./session.js";

/** @typedef {Schema<"SubmissionDetail">} Detail */

export async function submissionScreen() {
  const [path, listPlace] = [`/submissions/${encodeURIComponent(address.get("id"))}`, { ...address.all, id: null }];
  const back = address.link("Back to the list", listPlace, { class: "button" });
  const reply = await admin("GET", path);
  if (!reply.ok) return { title: "Submission", actions: [back], content: [new Notice().show("error", reply.error.message)] };

  /** @type {Detail} */
  const detail = reply.data;
  const [status, problems] = [h("span", {}, new Badge(detail.status, detail.statusLabel)), new Notice()];
  const files = detail.files.map(({ id, name }) => button(`Download ${name}`, async () => {
    const file = await download(`/files/${id}`, name);
    if (!file.ok) problems.show("error", file.error.message);
  }, { class: "small" }));
  return {
    title: "Submission",
    actions: [back],
    content: [problems, h("div", { class: "split" },
      h("section", { class: "card stack" }, h("h2", {}, "Answers"), facts(detail.summary.map(({ label, display }) => [label, display])), files.length > 0 && h("div", { class: "cluster" }, files)),
      h("div", { class: "stack" },
        h("section", { class: "card stack" },
          h("h2", {}, "Handling"),
          facts([["Status", status], ["Received", time(detail.createdAt)], ["Form", `${detail.form}, version ${detail.version}`]]),
          session.may("operator") && handling(path, detail, reply.headers.get("ETag") ?? "", status)),
        session.may("admin") && dangerZone(path, problems, () => address.go(listPlace))))],
  };
}

/**
 * @param {string} path
 * @param {Detail} detail
 * @param {string} tag
 * @param {HTMLElement} badge
 */
function handling(path, { status, note }, tag, badge) {
  const [body, summary, saved] = [{ status: String(status), note: note ?? "" }, new ErrorSummary(), new Notice()];
  const fields = new Map([
    ["status", new Field({ label: "Status" }, select(STATUSES, status, (chosen) => (body.status = chosen)))],
    ["note", new Field({ label: "Note", help: "The support role can't see it." }, textInput(note, (text) => (body.note = text), {}, "textarea"))],
  ]);
  const save = oneAtATime(async () => {
    const reply = await admin("PATCH", path, { body, headers: { "If-Match": tag } });
    saved.clear();
    if (reply.status === 412) return summary.show({ message: "Someone else has changed this submission. Copy your note, and reload to see their change.", errors: {} });
    if (!reply.ok) return summary.show(reply.error, fields);
    tag = reply.headers.get("ETag") ?? "";
    summary.clear(fields);
    fill(badge, new Badge(reply.data.status, reply.data.statusLabel));
    saved.show("success", "Saved.");
  });
  return h("form", { class: "stack", onsubmit: (event) => (event.preventDefault(), save()) }, summary, [...fields.values()], h("div", {}, h("button", { class: "primary" }, "Save")), saved);
}

/**
 * @param {string} path
 * @param {Notice} problems
 * @param {() => unknown} onDeleted
 */
function dangerZone(path, problems, onDeleted) {
  const text = "This removes the submission, its files and its draft, and its answers from the audit log and from exports. It can't be undone.";
  async function remove() {
    if (!await Dialog.confirm({ title: "Delete this submission for good?", text, action: "Delete for good", danger: true })) return;
    const reply = await admin("DELETE", path);
    if (!reply.ok) return void problems.show("error", reply.error.message);
    announce("The submission is deleted.");
    onDeleted();
  }
  return h("section", { class: "card danger-zone stack" }, h("h2", {}, "Danger zone"), h("p", { class: "help" }, text), h("div", {}, button("Delete submission", remove, { class: "danger" })));
}
