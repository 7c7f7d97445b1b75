import { Badge } from "../components/badge.js";
import { Field, select } from "../client/ui/field.js";
import { h } from "../client/ui/dom.js";
import { address } from "./address.js";
import { BulkBar, STATUSES } from "./bulk.js";
import { exporter } from "./export.js";
import { List, time } from "./list.js";
import { admin, session } from "./session.js";

/** @typedef {Schema<"SubmissionRow">} Row */

/** @returns {Promise<Schema<"FormRow">[]>} */
async function allForms() {
  const forms = [];
  let path = "/forms?paging=cursor&perPage=100&sort=createdAt";
  while (path) {
    const reply = await admin("GET", path);
    if (!reply.ok) {
      break;
    }
    forms.push(...reply.data);
    path = reply.body.links.next?.replace("/v1/admin", "");
  }
  return forms;
}

function noForms() {
  const next = session.may("admin")
    ? address.link("Publish a form", { view: "forms", new: "1" })
    : "Ask an admin to publish one.";
  return {
    title: "Submissions",
    content: [h("div", { class: "card empty stack" }, h("h2", {}, "There are no forms yet"), h("p", {}, next))],
  };
}

/** @param {string} formKey */
function noMatches(formKey) {
  const clear = address.link("clear the filters", { form: formKey });
  return [h("h2", {}, "Nothing matches"), h("p", {}, "Try fewer words, or ", clear, ".")];
}

/** @param {string} formKey */
function noSubmissions(formKey) {
  const page = h("a", { href: `/forms/${formKey}` }, "the form");
  return [h("h2", {}, "No submissions yet"), h("p", {}, "They appear here once someone fills in ", page, ".")];
}

export async function submissionsScreen() {
  const forms = await allForms();
  const form = forms.find(({ key }) => key === address.get("form")) ?? forms[0];
  if (!form) {
    return noForms();
  }

  const columns = /** @type {import("../components/table.js").Column<Row>[]} */ ([
    {
      heading: "Submission",
      wide: true,
      cell: (row) =>
        address.link(row.excerpt || "(empty)", { ...address.all, form: form.key, id: row.id }, { dir: "auto" }),
    },
    { heading: "Status", sort: "status", cell: (row) => new Badge(row.status, row.statusLabel) },
    { heading: "Received", sort: "createdAt", cell: (row) => time(row.createdAt) },
  ]);
  const advice = () => (Object.keys(list.filter).length > 0 ? noMatches(form.key) : noSubmissions(form.key));
  /** @type {List<Row>} */
  const list = new List({
    path: `/forms/${form.key}/submissions`,
    caption: "Submissions",
    columns,
    filters: ["q", "status", "preset"],
    advice,
  });
  const bulk = session.may("operator") && new BulkBar(form.key, list);
  const exporting = session.may("operator") && exporter(form.key, () => list.filter);
  if (bulk) {
    columns.unshift(bulk.column);
  }

  const picker = select(
    forms.map(({ key, title }) => [key, title]),
    form.key,
    (key) => address.go({ form: key }),
  );
  const [dates] = await Promise.all([list.dates(), list.load()]);
  const filters = h(
    "search",
    { class: "columns" },
    new Field({ label: "Form" }, picker),
    list.search("q", "Search"),
    list.choice("status", "Status", STATUSES),
    dates,
  );
  return {
    title: "Submissions",
    actions: [exporting && exporting.start],
    content: [
      exporting && exporting.panel,
      h("div", { class: "card stack" }, filters, bulk && bulk.element, list.element),
    ],
  };
}
