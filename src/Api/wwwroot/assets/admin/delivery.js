import { Badge } from "../components/badge.js";
import { button } from "../client/ui/button.js";
import { h } from "../client/ui/dom.js";
import { address } from "./address.js";
import { noFormsScreen, pickForm } from "./form-picker.js";
import { List, time } from "./list.js";
import { recipientsCard } from "./recipients.js";
import { admin } from "./session.js";
import { webhooksCard } from "./webhooks.js";

/** @typedef {Schema<"Delivery">} Delivery */

/** @type {[string, string][]} */
const STATUSES = [
  ["pending", "Pending"],
  ["delivered", "Delivered"],
  ["failed", "Failed"],
];

/** @param {Delivery} delivery */
function outcome({ status, lastError, nextAttemptAt }) {
  return [
    new Badge(status),
    lastError && h("p", { class: "help" }, lastError),
    lastError && nextAttemptAt && h("p", { class: "help" }, "Next try: ", time(nextAttemptAt)),
  ];
}

/** @param {string} formKey */
function deliveriesOf(formKey) {
  /** @type {List<Delivery>} */
  const list = new List({
    path: `/forms/${formKey}/deliveries`,
    caption: "Deliveries",
    filters: ["status", "submissionId"],
    columns: [
      { heading: "Made", sort: "createdAt", cell: ({ createdAt }) => time(createdAt) },
      { heading: "To", wide: true, cell: ({ to }) => h("bdi", {}, to) },
      { heading: "Outcome", wide: true, cell: outcome },
      { heading: "Tries", cell: ({ attempts }) => attempts },
      { heading: "Actions", cell: actions },
    ],
    advice: () => [h("p", {}, "Each new submission is listed here, once for each webhook and recipient.")],
  });

  /** @param {Delivery} delivery */
  function actions({ id, status, submissionId }) {
    return h(
      "div",
      { class: "cluster" },
      address.link("Submission", { form: formKey, id: submissionId }),
      button(status === "delivered" ? "Send again" : "Retry", () => retry(id), { class: "small", "data-key": id }),
    );
  }

  /** @param {string} id */
  async function retry(id) {
    const reply = await admin("POST", `/deliveries/${id}/retry`);
    await list.load();
    if (reply.ok) {
      list.notice.show("success", "It is being sent. Refresh to see the outcome.");
    } else {
      list.notice.show("error", reply.error.message);
    }
  }

  return list;
}

export async function deliveryScreen() {
  const form = await pickForm();
  if (!form) {
    return noFormsScreen("Delivery");
  }

  const list = deliveriesOf(form.key);
  const [webhooks, recipients] = await Promise.all([
    webhooksCard(form.key, () => list.load()),
    recipientsCard(form.key, () => list.load()),
    list.load(),
  ]);
  const refresh = button("Refresh", () => list.change({ page: address.get("page") }, true), { class: "small" });
  const showAll = address.link("Show those of all submissions", { view: "delivery", form: form.key });
  return {
    title: "Delivery",
    content: [
      h("div", { class: "columns" }, form.field),
      h("div", { class: "split even" }, webhooks, recipients),
      h(
        "section",
        { class: "card stack" },
        h("div", { class: "cluster spread" }, h("h2", {}, "Deliveries"), refresh),
        h("search", { class: "columns" }, list.choice("status", "Status", STATUSES)),
        address.get("submissionId") && h("p", {}, showAll),
        list.element,
      ),
    ],
  };
}
