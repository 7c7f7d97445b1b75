import { Badge } from "../components/badge.js";
import { ErrorSummary } from "../components/error-summary.js";
import { Field, textInput } from "../components/field.js";
import { Notice } from "../components/notice.js";
import { explain } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { oneAtATime } from "../lib/timing.js";
import { address } from "./address.js";
import { List, time } from "./list.js";
import { admin, session } from "./session.js";

const STARTER = { title: "Contact us", steps: [{ key: "message", title: "Your message", fields: [{ name: "email", type: "email", label: "Email", rules: ["required"] }] }] };

export async function formsScreen() {
  const list = new List({
    path: "/forms",
    caption: "Forms",
    columns: [
      { heading: "Title", wide: true, cell: (/** @type {Schema<"FormRow">} */ form) => address.link(form.title, { view: "forms", form: form.key }, { dir: "auto" }) },
      { heading: "Page", cell: ({ key }) => h("a", { href: `/forms/${key}`, dir: "ltr" }, `/forms/${key}`) },
      { heading: "Version", cell: ({ version }) => version },
      { heading: "State", cell: ({ closed }) => new Badge(closed ? "closed" : "open") },
      { heading: "Published", cell: ({ publishedAt }) => time(publishedAt) },
    ],
    advice: () => [h("p", {}, "A form is one JSON definition. Once it is published, it has a page of its own.")],
  });
  await list.load();
  return { title: "Forms", actions: [session.may("admin") && address.link("New form", { view: "forms", new: "1" }, { class: "button" })], content: [h("div", { class: "card" }, list.element)] };
}

export async function definitionScreen() {
  let key = address.get("form");
  const [isNew, back] = [!key, address.link("Back to the forms", { view: "forms" }, { class: "button" })];
  const reply = isNew ? undefined : await admin("GET", `/forms/${encodeURIComponent(key)}`);
  if (reply?.ok === false) return { title: "Form", actions: [back], content: [new Notice().show("error", reply.error.message)] };

  let text = JSON.stringify({ ...(reply?.data ?? STARTER), key: undefined, version: undefined, publishedAt: undefined }, null, 2);
  const [summary, published] = [new ErrorSummary(), new Notice()];
  const editor = textInput(text, (typed) => (text = typed), { class: "code tall", dir: "ltr", spellcheck: "false", readonly: !session.may("admin") }, "textarea");
  const fields = new Map([
    ["key", new Field({ label: "Key", required: true, help: "It names the form in addresses. An existing key gets a new version." }, textInput(key, (typed) => (key = typed.trim())))],
    ["definition", new Field({ label: "Definition", help: "Drafts and submissions stay with the version they began on." }, editor)],
  ]);
  const publish = oneAtATime(async () => {
    published.clear();
    // Sent as it was typed, so that the server can say on which line it is broken.
    const result = /[^.]/.test(key) ? await admin("PUT", `/forms/${encodeURIComponent(key)}`, { body: text }) : undefined;
    if (!result) return summary.show({ message: "", errors: { key: ["Enter a key."] } }, fields);
    if (!result.ok) return summary.show({ message: "", errors: isNew && result.error.errors.key ? result.error.errors : { definition: [explain(result.error)] } }, fields);
    summary.clear(fields);
    published.show("success", `Version ${result.data.version} is published.`, h("a", { href: `/forms/${key}` }, "Open the form"));
  });
  const form = h("form", { class: "card stack", novalidate: true, onsubmit: (event) => (event.preventDefault(), publish()) },
    summary, isNew && fields.get("key"), fields.get("definition"), session.may("admin") && h("div", {}, h("button", { class: "primary" }, "Publish")), published);
  return { title: reply?.data.title ?? "New form", actions: [back], content: [form] };
}
