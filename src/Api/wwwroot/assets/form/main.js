import { Notice } from "../components/notice.js";
import { request } from "../lib/api.js";
import { byId, fill, h, set } from "../lib/dom.js";
import "../lib/page.js";
import { DraftSession } from "./draft-session.js";
import { Wizard } from "./wizard.js";

const main = byId("main");
const title = /** @type {HTMLElement} */ (main.querySelector("h1"));
const key = location.pathname.split("/")[2];

/** @returns {Promise<Node>} */
async function start() {
  const current = await request("GET", `/v1/forms/${key}`);
  const heading = current.ok ? current.data.title : "Form not found";
  document.title = heading;
  fill(title, heading);
  if (!current.ok) {
    return new Notice().show("error", "There is no form at this address. Check the link that you were given.");
  }
  // A form that is written right to left is laid out that way.
  if (title.matches(":dir(rtl)")) {
    document.dir = "rtl";
  }
  fill(set(title, { dir: null }), h("bdi", {}, current.data.title));
  if (current.data.closed) {
    return new Notice().show("info", "This form is closed.");
  }

  const session = new DraftSession(key);
  const draft = await session.open();
  if (!draft.ok) {
    return new Notice().show("error", draft.error.message);
  }
  const isCurrentVersion = draft.data.version === current.data.version;
  const form = isCurrentVersion ? current : await request("GET", `/v1/forms/${key}?version=${draft.data.version}`);
  const wizard = new Wizard(form.body.data, session, isCurrentVersion);
  wizard.show(draft.data);
  return wizard.element;
}

main.append(await start());
