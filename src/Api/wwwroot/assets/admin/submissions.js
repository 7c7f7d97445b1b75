import { Badge } from "../components/badge.js";
import { h } from "../client/ui/dom.js";
import { basePath } from "../lib/server.js";
import { address } from "./address.js";
import { BulkBar, STATUSES } from "./bulk.js";
import { exporter } from "./export.js";
import { FieldColumns } from "./field-columns.js";
import { noFormsScreen, pickForm } from "./form-picker.js";
import { List, time } from "./list.js";
import { session } from "./session.js";

/** @typedef {Schema<"SubmissionRow">} Row */
/** @typedef {import("../components/table.js").Column<Row>} Column */

/** @type {Column[]} */
const OWN_COLUMNS = [
  { heading: "Status", sort: "status", cell: (row) => new Badge(row.status, row.statusLabel) },
  { heading: "Received", sort: "createdAt", cell: (row) => time(row.createdAt) },
];

/** @param {string} formKey */
function noMatches(formKey) {
  const clear = address.link("clear the filters", { form: formKey });
  return [h("h2", {}, "Nothing matches"), h("p", {}, "Try fewer words, or ", clear, ".")];
}

/** @param {string} formKey */
function noSubmissions(formKey) {
  const page = h("a", { href: `${basePath}/forms/${formKey}` }, "the form");
  return [h("h2", {}, "No submissions yet"), h("p", {}, "They appear here once someone fills in ", page, ".")];
}

export async function submissionsScreen() {
  const form = await pickForm();
  if (!form) {
    return noFormsScreen("Submissions");
  }

  /** @type {Column[]} */
  const columns = [];
  const advice = () => (Object.keys(list.filter).length > 0 ? noMatches(form.key) : noSubmissions(form.key));
  /** @type {List<Row>} */
  const list = new List({
    path: `/forms/${form.key}/submissions`,
    caption: "Submissions",
    columns,
    filters: ["q", "status", "preset", "spam"],
    query: { include: "displays" },
    advice,
  });
  const bulk = session.may("operator") && new BulkBar(form.key, list);
  const exporting = session.may("operator") && exporter(form.key, () => list.filter);
  const fields = await FieldColumns.load(form.key);

  function load() {
    columns.splice(0, Infinity, ...(bulk ? [bulk.column] : []), ...fields.columns, ...OWN_COLUMNS);
    return list.load();
  }

  fields.onChange = load;
  const [dates] = await Promise.all([list.dates(), load()]);
  const filters = h(
    "search",
    { class: "columns" },
    form.field,
    list.search("q", "Search"),
    list.choice("status", "Status", STATUSES),
    dates,
    list.choice("spam", "Folder", [["true", "Spam"]], "Inbox"),
  );
  return {
    title: "Submissions",
    actions: exporting ? exporting.buttons : [],
    content: [
      exporting && exporting.panel,
      h("div", { class: "card stack" }, filters, fields.chooser(), bulk && bulk.element, list.element),
    ],
  };
}
