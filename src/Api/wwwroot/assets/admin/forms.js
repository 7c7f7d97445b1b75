import { Badge } from "../components/badge.js";
import { h } from "../client/ui/dom.js";
import { basePath } from "../lib/server.js";
import { address } from "./address.js";
import { List, time } from "./list.js";
import { session } from "./session.js";

/** @param {string} path */
function pageLink(path) {
  return h("a", { href: path, dir: "ltr" }, path);
}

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
      { heading: "Page", cell: ({ key }) => pageLink(`${basePath}/forms/${key}`) },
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
