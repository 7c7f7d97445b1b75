import { button } from "../client/ui/button.js";
import { Field, select } from "../client/ui/field.js";
import { fill, h, set } from "../client/ui/dom.js";
import { announce } from "../client/ui/announce.js";
import { baseUrl } from "../lib/server.js";

/** @import { Exchange, Exchanges } from "./exchanges.js" */

/** @param {Exchange} exchange */
function asCurl({ path, body }) {
  // Inside single quotes a shell expands nothing; a quote itself has to step outside them.
  const quoted = JSON.stringify(body).replaceAll("'", "'\\''");
  return `curl '${baseUrl}${path}' -H 'Content-Type: application/json' --data-raw '${quoted}'`;
}

/**
 * A widget with its options, and the last request and reply of its client.
 * @param {{ id: string, title: string, about: string, exchanges: Exchanges, stage: Node[], options: Node[] }} demo
 */
export function demo({ id, title, about, exchanges, stage, options }) {
  const pane = (/** @type {string} */ name) =>
    h("pre", { tabindex: 0, role: "region", "aria-label": `${title} ${name}` });
  const sent = pane("request");
  const received = pane("reply");
  const command = set(pane("curl command"), { hidden: true });
  const route = h("bdi", { class: "code muted" });
  const status = h("bdi", { class: "code muted" });
  let curl = "";

  async function copy() {
    try {
      await navigator.clipboard.writeText(curl);
      fill(copier, "Copied");
      announce("Copied the curl command.");
    } catch {
      // Browsers offer the clipboard only on https and localhost.
      command.hidden = false;
      fill(command, curl);
      command.focus();
      getSelection()?.selectAllChildren(command);
    }
  }

  const copier = button("Copy as curl", copy, { class: "small" });
  exchanges.onExchange = (exchange) => {
    curl = asCurl(exchange);
    fill(copier, "Copy as curl");
    fill(route, `POST ${exchange.path}`);
    fill(status, `${exchange.status} from the ${exchange.source} in ${exchange.milliseconds.toFixed(1)} ms`);
    fill(sent, JSON.stringify(exchange.body, null, 2));
    fill(received, JSON.stringify(exchange.reply, null, 2));
  };
  return h(
    "section",
    { id, class: "card split", "aria-labelledby": `${id}-title`, "data-title": title },
    h(
      "div",
      { class: "stack" },
      h("div", {}, h("h2", { id: `${id}-title` }, title), h("p", { class: "muted" }, about)),
      stage,
    ),
    h(
      "div",
      { class: "demo-side stack tight" },
      h("h3", {}, "Options"),
      h("div", { class: "columns" }, options),
      h("details", {}, h("summary", {}, "Request ", route), sent),
      h("details", { open: true }, h("summary", {}, "Reply ", status), received),
      h("div", {}, copier),
      command,
    ),
  );
}

/**
 * @param {string} label
 * @param {Record<string, string>} choices Values by their labels. The first is chosen.
 * @param {(value: any) => unknown} onChange
 */
export function choice(label, choices, onChange) {
  return new Field(
    { label },
    select(
      Object.entries(choices).map(([text, value]) => [value, text]),
      undefined,
      onChange,
    ),
  );
}

export const LOCALES = {
  "English (US)": "en-US",
  "English (UK)": "en-GB",
  German: "de",
  French: "fr",
  Japanese: "ja",
  Thai: "th",
  Arabic: "ar-EG",
  Hebrew: "he",
};
