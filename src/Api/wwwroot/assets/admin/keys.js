import { Badge } from "../components/badge.js";
import { button } from "../client/ui/button.js";
import { confirmAction } from "../client/ui/dialog.js";
import { errorAt, ErrorSummary } from "../client/ui/error-summary.js";
import { Field, select, textInput } from "../client/ui/field.js";
import { actionForm, storeIn, submitButton } from "../client/ui/form.js";
import { Notice } from "../client/ui/notice.js";
import { h } from "../client/ui/dom.js";
import { List, time } from "./list.js";
import { showSecret } from "./secret.js";
import { admin, session } from "./session.js";

/** @typedef {Schema<"AccessKey">} Key */

/** @type {[string, string][]} */
const ROLES = [
  ["support", "Support: reads submissions"],
  ["operator", "Operator: also changes and exports"],
  ["admin", "Admin: everything"],
];

export async function keysScreen() {
  /** @type {List<Key>} */
  const list = new List({
    path: "/keys",
    caption: "Keys",
    columns: [
      { heading: "Name", wide: true, cell: ({ name }) => h("bdi", {}, name) },
      { heading: "Role", cell: ({ role }) => new Badge(role) },
      { heading: "Made", sort: "createdAt", cell: ({ createdAt }) => time(createdAt) },
      {
        heading: "Action",
        cell: (key) =>
          key.id === session.user?.id
            ? "Yours"
            : button("Revoke", () => revoke(key), { class: "small danger", "aria-label": `Revoke ${key.name}` }),
      },
    ],
    advice: () => [],
  });

  /** @param {Key} key */
  async function revoke({ id, name }) {
    const confirmed = await confirmAction({
      title: `Revoke the key of ${name}?`,
      text: "It stops working at once, and can't be brought back.",
      action: "Revoke",
      danger: true,
    });
    if (!confirmed) {
      return;
    }

    const reply = await admin("DELETE", `/keys/${id}`);
    await list.load();
    if (reply.ok) {
      list.notice.show("success", `Revoked the key of ${name}.`);
    } else {
      list.notice.show("error", reply.error.message);
    }
    list.focus();
  }

  await list.load();
  return {
    title: "Keys",
    content: [
      h(
        "div",
        { class: "split" },
        h("div", { class: "card" }, list.element),
        newKeyForm(() => list.load()),
      ),
    ],
  };
}

/** @param {() => unknown} onMade */
function newKeyForm(onMade) {
  const body = { name: "", role: "support" };
  const summary = new ErrorSummary();
  const made = new Notice();
  const fields = new Map([
    [
      "name",
      new Field(
        { label: "Name", required: true, help: "Who holds it. The audit log shows this." },
        textInput("", storeIn(body, "name")),
      ),
    ],
    ["role", new Field({ label: "Role" }, select(ROLES, body.role, storeIn(body, "role")))],
  ]);

  async function make() {
    const reply = await admin("POST", "/keys", { body });
    if (!reply.ok) {
      const lacksName = reply.error.errors.name && !body.name.trim();
      summary.show(lacksName ? errorAt("name", "Enter a name.") : reply.error, fields);
      return;
    }

    summary.clear(fields);
    showSecret(made, "key", reply.data.key);
    onMade();
  }

  return actionForm(
    make,
    { class: "card stack" },
    h("h2", {}, "New key"),
    summary,
    [...fields.values()],
    submitButton("Make key"),
    made,
  );
}
