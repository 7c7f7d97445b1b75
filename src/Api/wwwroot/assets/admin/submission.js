import { Badge } from "../components/badge.js";
import { button } from "../client/ui/button.js";
import { confirmAction } from "../client/ui/dialog.js";
import { ErrorSummary } from "../client/ui/error-summary.js";
import { Field, select, textInput } from "../client/ui/field.js";
import { actionForm, storeIn, submitButton } from "../client/ui/form.js";
import { Notice } from "../client/ui/notice.js";
import { facts } from "../client/ui/facts.js";
import { fill, h } from "../client/ui/dom.js";
import { announce } from "../client/ui/announce.js";
import { address } from "./address.js";
import { STATUSES } from "./bulk.js";
import { time } from "./list.js";
import { admin, download, session } from "./session.js";

/** @typedef {Schema<"SubmissionDetail">} Detail */

export async function submissionScreen() {
  const path = `/submissions/${encodeURIComponent(address.get("id"))}`;
  const listPlace = { ...address.all, id: null };
  const back = address.link("Back to the list", listPlace, { class: "button" });
  const reply = await admin("GET", path);
  if (!reply.ok) {
    return { title: "Submission", actions: [back], content: [new Notice().show("error", reply.error.message)] };
  }

  /** @type {Detail} */
  const detail = reply.data;
  const problems = new Notice();
  const status = h("span", {}, new Badge(detail.status, detail.statusLabel));
  const handling = h(
    "section",
    { class: "card stack" },
    h("h2", {}, "Handling"),
    facts([
      ["Status", status],
      ["Received", time(detail.createdAt)],
      ["Form", `${detail.form}, version ${detail.version}`],
    ]),
    session.may("admin") &&
      address.link("Its deliveries", { view: "delivery", form: detail.form, submissionId: detail.id }),
    session.may("operator") && handlingForm(path, detail, reply.headers.get("ETag") ?? "", status),
  );
  const side = h(
    "div",
    { class: "stack" },
    handling,
    session.may("admin") && dangerZone(path, problems, () => address.go(listPlace)),
  );
  return {
    title: "Submission",
    actions: [session.may("operator") && spamButton(path, detail, problems), back],
    content: [
      problems,
      detail.spam && new Notice().show("info", "This is marked as spam, and is not delivered."),
      h("div", { class: "split" }, answers(detail, problems), side),
    ],
  };
}

/**
 * @param {string} path
 * @param {Detail} detail
 * @param {Notice} problems
 */
function spamButton(path, { spam }, problems) {
  async function toggle() {
    const reply = await admin("PATCH", path, { body: { spam: !spam } });
    if (!reply.ok) {
      problems.show("error", reply.error.message);
      return;
    }

    announce(spam ? "The submission is released, and will be delivered." : "The submission is marked as spam.");
    address.go({ ...address.all, id: null });
  }

  return button(spam ? "Not spam" : "Mark as spam", toggle);
}

/**
 * @param {Detail} detail
 * @param {Notice} problems
 */
function answers({ summary, files }, problems) {
  /** @param {Schema<"SubmissionFile">} file */
  async function save({ id, name }) {
    const reply = await download(`/files/${id}`, name);
    if (!reply.ok) {
      problems.show("error", reply.error.message);
    }
  }

  const buttons = files.map((file) => button(`Download ${file.name}`, () => save(file), { class: "small" }));
  return h(
    "section",
    { class: "card stack" },
    h("h2", {}, "Answers"),
    facts(summary.map(({ label, display }) => [label, display])),
    buttons.length > 0 && h("div", { class: "cluster" }, buttons),
  );
}

/**
 * @param {string} path
 * @param {Detail} detail
 * @param {string} tag
 * @param {HTMLElement} badge
 */
function handlingForm(path, { status, note }, tag, badge) {
  const body = { status: String(status), note: note ?? "" };
  const summary = new ErrorSummary();
  const saved = new Notice();
  const fields = new Map([
    ["status", new Field({ label: "Status" }, select(STATUSES, status, storeIn(body, "status")))],
    [
      "note",
      new Field(
        { label: "Note", help: "The support role can't see it." },
        textInput(note, storeIn(body, "note"), {}, "textarea"),
      ),
    ],
  ]);

  async function save() {
    const reply = await admin("PATCH", path, { body, headers: { "If-Match": tag } });
    saved.clear();
    if (reply.status === 412) {
      const message = "Someone else has changed this submission. Copy your note, and reload to see their change.";
      summary.show({ message, violations: [] });
      return;
    }
    if (!reply.ok) {
      summary.show(reply.error, fields);
      return;
    }

    tag = reply.headers.get("ETag") ?? "";
    summary.clear(fields);
    fill(badge, new Badge(reply.data.status, reply.data.statusLabel));
    saved.show("success", "Saved.");
  }

  return actionForm(save, { class: "stack" }, summary, [...fields.values()], submitButton("Save"), saved);
}

/**
 * @param {string} path
 * @param {Notice} problems
 * @param {() => unknown} onDeleted
 */
function dangerZone(path, problems, onDeleted) {
  const text =
    "This removes the submission, its files and its draft, " +
    "and its answers from the audit log and from exports. It can't be undone.";
  async function remove() {
    const confirmed = await confirmAction({
      title: "Delete this submission for good?",
      text,
      action: "Delete for good",
      danger: true,
    });
    if (!confirmed) {
      return;
    }

    const reply = await admin("DELETE", path);
    if (!reply.ok) {
      problems.show("error", reply.error.message);
      return;
    }

    announce("The submission is deleted.");
    onDeleted();
  }
  return h(
    "section",
    { class: "card danger-zone stack" },
    h("h2", {}, "Danger zone"),
    h("p", { class: "help" }, text),
    h("div", {}, button("Delete submission", remove, { class: "danger" })),
  );
}
