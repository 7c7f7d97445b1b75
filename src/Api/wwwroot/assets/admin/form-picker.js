import { h } from "../client/ui/dom.js";
import { Field, select } from "../client/ui/field.js";
import { basePath } from "../lib/server.js";
import { address } from "./address.js";
import { admin, session } from "./session.js";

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
    path = reply.body.links.next?.replace(`${basePath}/v1/admin`, "");
  }

  return forms;
}

/** The form that the address names, or else the first, and a field that leads to the others. Nothing without forms. */
export async function pickForm() {
  const forms = await allForms();
  const form = forms.find(({ key }) => key === address.get("form")) ?? forms[0];
  if (!form) {
    return undefined;
  }

  const isShared = (/** @type {string} */ title) => forms.filter((other) => other.title === title).length > 1;
  const choices = select(
    forms.map(({ key, title }) => [key, isShared(title) ? `${title} (${key})` : title]),
    form.key,
    (key) => address.go({ view: address.get("view"), form: key }),
  );
  return { key: form.key, field: new Field({ label: "Form" }, choices) };
}

/** @param {string} title */
export function noFormsScreen(title) {
  const next = session.may("admin")
    ? address.link("Publish a form", { view: "forms", new: "1" })
    : "Ask an admin to publish one.";
  return {
    title,
    content: [h("div", { class: "card empty stack" }, h("h2", {}, "There are no forms yet"), h("p", {}, next))],
  };
}
