import { h } from "../client/ui/dom.js";
import { address } from "./address.js";
import { List, time } from "./list.js";

/** @type {[string, string][]} */
const ACTIONS = [
  ["form.published", "Published a form"],
  ["submission.updated", "Changed a submission"],
  ["submissions.updated", "Changed many statuses"],
  ["submission.deleted", "Deleted a submission"],
  ["export.created", "Exported"],
  ["webhook.created", "Added a webhook"],
  ["webhook.deleted", "Deleted a webhook"],
  ["recipients.updated", "Changed recipients"],
  ["delivery.retried", "Retried a delivery"],
  ["key.created", "Made a key"],
  ["key.revoked", "Revoked a key"],
];

/** @param {Schema<"AuditEntry">} entry */
function change({ action, targetId, before, after, ip, traceId }) {
  return h(
    "details",
    {},
    h("summary", {}, new Map(ACTIONS).get(action) ?? action, " ", h("bdi", { class: "code muted" }, targetId)),
    h("pre", { tabindex: 0 }, JSON.stringify({ before, after, ip, traceId }, null, 2)),
  );
}

export async function auditScreen() {
  const list = new List({
    path: "/audit-logs",
    caption: "Audit log",
    filters: ["actor", "action", "preset"],
    columns: [
      { heading: "When", sort: "createdAt", cell: (/** @type {Schema<"AuditEntry">} */ entry) => time(entry.at) },
      { heading: "Who", cell: (entry) => h("bdi", {}, entry.actor) },
      { heading: "What", wide: true, cell: change },
    ],
    advice: () => [
      h("p", {}, "Every change by a key is listed here. ", address.link("Show all events", { view: "audit" })),
    ],
  });
  const [dates] = await Promise.all([list.dates(), list.load()]);
  const filters = h(
    "search",
    { class: "columns" },
    list.search("actor", "Key name"),
    list.choice("action", "Action", ACTIONS),
    dates,
  );
  return { title: "Audit log", content: [h("div", { class: "card stack" }, filters, list.element)] };
}
