import { Badge } from "../components/badge.js";
import { errorAt, ErrorSummary } from "../client/ui/error-summary.js";
import { Field, textInput } from "../client/ui/field.js";
import { actionForm, storeIn, submitButton } from "../client/ui/form.js";
import { Notice } from "../client/ui/notice.js";
import { explain } from "../lib/api.js";
import { h } from "../client/ui/dom.js";
import { address } from "./address.js";
import { List, time } from "./list.js";
import { admin, session } from "./session.js";

const STARTER = {
  title: "Contact us",
  steps: [
    {
      key: "message",
      title: "Your message",
      fields: [{ name: "email", type: "email", label: "Email", rules: ["required"] }],
    },
  ],
};

export async function formsScreen() {
  const list = new List({
    path: "/forms",
    caption: "Forms",
    columns: [
      {
        heading: "Title",
        wide: true,
        cell: (/** @type {Schema<"FormRow">} */ form) =>
          address.link(form.title, { view: "forms", form: form.key }, { dir: "auto" }),
      },
      { heading: "Page", cell: ({ key }) => h("a", { href: `/forms/${key}`, dir: "ltr" }, `/forms/${key}`) },
      { heading: "Version", cell: ({ version }) => version },
      { heading: "State", cell: ({ closed }) => new Badge(closed ? "closed" : "open") },
      { heading: "Published", cell: ({ publishedAt }) => time(publishedAt) },
    ],
    advice: () => [h("p", {}, "A form is one JSON definition. Once it is published, it has a page of its own.")],
  });
  await list.load();
  return {
    title: "Forms",
    actions: [session.may("admin") && address.link("New form", { view: "forms", new: "1" }, { class: "button" })],
    content: [h("div", { class: "card" }, list.element)],
  };
}

export async function definitionScreen() {
  const key = address.get("form");
  const actions = [address.link("Back to the forms", { view: "forms" }, { class: "button" })];
  if (!key) {
    return { title: "New form", actions, content: [definitionForm("", STARTER)] };
  }

  const reply = await admin("GET", `/forms/${encodeURIComponent(key)}`);
  if (!reply.ok) {
    return { title: "Form", actions, content: [new Notice().show("error", reply.error.message)] };
  }
  return { title: reply.data.title, actions, content: [definitionForm(key, reply.data)] };
}

/**
 * @param {string} existingKey Empty for a new form.
 * @param {object} definition
 */
function definitionForm(existingKey, definition) {
  const authored = { ...definition, key: undefined, version: undefined, publishedAt: undefined };
  const typed = { key: existingKey, text: JSON.stringify(authored, null, 2) };
  const mayPublish = session.may("admin");
  const summary = new ErrorSummary();
  const published = new Notice();
  const editor = textInput(
    typed.text,
    storeIn(typed, "text"),
    { class: "code tall", dir: "ltr", spellcheck: "false", readonly: !mayPublish },
    "textarea",
  );
  const keyField = new Field(
    { label: "Key", required: true, help: "It names the form in addresses. An existing key gets a new version." },
    textInput(typed.key, storeIn(typed, "key")),
  );
  const definitionField = new Field(
    { label: "Definition", help: "Drafts and submissions stay with the version they began on." },
    editor,
  );
  const fields = new Map([
    ["key", keyField],
    ["definition", definitionField],
  ]);

  async function publish() {
    published.clear();
    const key = typed.key.trim();
    // A key of dots alone would make the request's path lead elsewhere.
    if (/^\.*$/.test(key)) {
      summary.show(errorAt("key", "Enter a key."), fields);
      return;
    }

    // Sent as it was typed, so that the server can say on which line it is broken.
    const reply = await admin("PUT", `/forms/${encodeURIComponent(key)}`, { body: typed.text });
    if (!reply.ok) {
      const isKeyAtFault = !existingKey && reply.error.errors.key;
      summary.show(isKeyAtFault ? reply.error : errorAt("definition", explain(reply.error)), fields);
      return;
    }

    summary.clear(fields);
    published.show(
      "success",
      `Version ${reply.data.version} is published.`,
      h("a", { href: `/forms/${key}` }, "Open the form"),
    );
  }

  return actionForm(
    publish,
    { class: "card stack" },
    summary,
    !existingKey && keyField,
    definitionField,
    mayPublish && submitButton("Publish"),
    published,
  );
}
