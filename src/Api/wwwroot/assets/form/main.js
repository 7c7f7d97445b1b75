import { Notice } from "../components/notice.js";
import { request } from "../lib/api.js";
import { byId, fill, h, set } from "../lib/dom.js";
import "../lib/page.js";
import { pageTexts, t } from "../lib/texts.js";
import { DraftSession } from "./draft-session.js";
import { Wizard } from "./wizard.js";

const main = byId("main");
const title = /** @type {HTMLElement} */ (main.querySelector("h1"));
const key = location.pathname.split("/")[2];

document.documentElement.lang = pageTexts.language;
if (pageTexts.direction === "rtl") {
  document.dir = "rtl";
}

/** @param {Schema<"FormView">} form */
function languageLinks({ language, languages }) {
  const links = languages.map((tag) => {
    const ownName = new Intl.DisplayNames(tag, { type: "language" }).of(tag);
    return h("a", { href: `?locale=${tag}`, lang: tag, "aria-current": tag === language }, ownName);
  });
  return h("nav", { class: "cluster", "aria-label": t("language") }, links);
}

/** @returns {Promise<Node>} */
async function start() {
  const current = await request("GET", `/v1/forms/${key}`);
  const heading = current.ok ? current.data.title : t("notFound");
  document.title = heading;
  fill(title, heading);
  if (!current.ok) {
    return new Notice().show("error", t("noForm"));
  }
  // A form that is written right to left is laid out that way.
  if (title.matches(":dir(rtl)")) {
    document.dir = "rtl";
  }
  fill(set(title, { dir: null }), h("bdi", { lang: current.data.language }, current.data.title));
  if (current.data.languages.length > 1) {
    title.after(languageLinks(current.data));
  }
  if (current.data.closed) {
    return new Notice().show("info", t("closed"));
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
