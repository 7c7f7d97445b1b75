import { knownLocale, textsOf, translator } from "../client/elements/clients.js";
import { FormElement } from "../client/elements/form.js";
import { byId, h, set, setText } from "../client/ui/dom.js";
import { createClient } from "../client/index.js";
import { loadEngine } from "../lib/engine.js";
import "../lib/page.js";
import { baseUrl } from "../lib/server.js";
import { followSteps } from "./history.js";

const locale = knownLocale(new URLSearchParams(location.search).get("locale") ?? navigator.language);
const titleText = h("bdi", {}, "…");
const header = h("header", { slot: "title" }, h("h1", {}, titleText));
const formKey = decodeURIComponent(location.pathname.replace(/\/$/, "").split("/").at(-1) ?? "");
const form = set(new FormElement(), { "form-key": formKey, locale });

/**
 * @param {import("../client/types.js").FormView} view
 * @param {string} label
 */
function languageLinks({ language, languages }, label) {
  const links = languages.map((tag) => {
    const ownName = new Intl.DisplayNames(tag, { type: "language" }).of(tag);
    return h("a", { href: `?locale=${tag}`, lang: tag, "aria-current": tag === language }, ownName);
  });
  return h("nav", { class: "cluster", "aria-label": label }, links);
}

/** @param {string} text Its first letter decides. */
function isRightToLeft(text) {
  return h("p", { dir: "auto" }, text).matches(":dir(rtl)");
}

/** The page around the form: its language, its heading and the tab's title. */
function drawPage() {
  const texts = form.client && textsOf(form.client).getSnapshot().data;
  const data = form.draft;
  const error = form.store?.getSnapshot().error;
  const view = form.store?.view;
  if (!texts || (!view && error?.code !== "not_found")) {
    return;
  }

  const t = translator(texts);
  const title = view?.title ?? t("notFound");
  document.documentElement.lang = texts.language;
  if (texts.direction === "rtl" || isRightToLeft(title)) {
    document.dir = "rtl";
  }
  setText(set(titleText, { lang: view?.language }), title);
  if (view && view.languages.length > 1 && !header.querySelector("nav")) {
    header.append(languageLinks(view, t("language")));
  }

  const step = data && data.step.count > 1 && data.step.text;
  const position = data?.status === "submitted" ? t("sent") : step;
  document.title = position ? `${position} – ${title}` : title;
}

const drawn = new Promise((resolve) => form.addEventListener("update", () => form.view?.wizard && resolve(undefined)));
form.client = createClient({ baseUrl, locale, engine: loadEngine(drawn) });
form.append(header);
form.addEventListener("update", drawPage);
// A frame shares its history with the page around it, which has its own use for Back.
if (window === top) {
  followSteps(form);
}
byId("main").append(form);
