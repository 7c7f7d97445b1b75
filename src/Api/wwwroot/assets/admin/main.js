import { Badge } from "../components/badge.js";
import { button } from "../client/ui/button.js";
import { byId, fill, focus, h } from "../client/ui/dom.js";
import "../lib/page.js";
import { newest } from "../client/ui/timing.js";
import { address } from "./address.js";
import { auditScreen } from "./audit.js";
import { deliveryScreen } from "./delivery.js";
import { loadEditorScreen } from "./editor/load.js";
import { formsScreen } from "./forms.js";
import { keysScreen } from "./keys.js";
import { session } from "./session.js";
import { signInScreen } from "./sign-in.js";
import { submissionScreen } from "./submission.js";
import { submissionsScreen } from "./submissions.js";
import { unsaved } from "./unsaved.js";

/**
 * @typedef {{
 *   title: string,
 *   content: import("../client/ui/dom.js").Child[],
 *   actions?: import("../client/ui/dom.js").Child[],
 *   narrow?: boolean,
 * }} Screen
 */

const SECTIONS = [
  {
    view: "",
    label: "Submissions",
    keepsForm: true,
    role: "support",
    screen: () => (address.get("id") ? submissionScreen() : submissionsScreen()),
  },
  {
    view: "forms",
    label: "Forms",
    role: "support",
    screen: () => (address.get("form") || address.get("new") ? loadEditorScreen() : formsScreen()),
  },
  { view: "delivery", label: "Delivery", keepsForm: true, role: "admin", screen: deliveryScreen },
  { view: "audit", label: "Audit log", role: "admin", screen: auditScreen },
  { view: "keys", label: "Keys", role: "admin", screen: keysScreen },
];
const begin = newest();
let shownAddress = location.href;

async function show() {
  const isNewest = begin();
  shownAddress = location.href;
  unsaved.reset();
  const offered = SECTIONS.filter(({ role }) => session.may(role));
  const section = offered.find(({ view }) => view === address.get("view")) ?? offered[0];
  /** @type {Screen} */
  const { title, content, actions, narrow } = session.user ? await section.screen() : signInScreen(navigate);
  if (!isNewest()) {
    return;
  }
  document.title = `${title} – FormState admin`;
  fill(byId("session"), session.user && [navigation(offered, section), account(session.user)]);
  byId("main").classList.toggle("narrow", Boolean(narrow));
  fill(
    byId("main"),
    h(
      "div",
      { class: "cluster spread" },
      h("h1", { tabindex: -1 }, h("bdi", {}, title)),
      h("div", { class: "cluster" }, actions),
    ),
    content,
  );
}

/**
 * @param {typeof SECTIONS} sections
 * @param {(typeof SECTIONS)[number]} current
 */
function navigation(sections, current) {
  const links = sections.map((section) =>
    address.link(
      section.label,
      { view: section.view, form: section.keepsForm ? address.get("form") : null },
      { "aria-current": section === current && "page" },
    ),
  );
  return h("nav", { "aria-label": "Admin" }, links);
}

/** @param {Schema<"AccessKey">} user */
function account({ name, role }) {
  async function leave() {
    if (await unsaved.mayDrop()) {
      session.signOut();
    }
  }

  const signOut = button("Sign out", leave, { class: "small" });
  return h("div", { class: "cluster" }, h("bdi", { class: "help" }, name), new Badge(role), signOut);
}

/** A new screen moves the focus to its heading, as loading a page would. */
async function navigate() {
  await show();
  focus(document.querySelector("h1"));
}

/** The browser has moved already, so staying means going back to where it was. */
async function followHistory() {
  if (await unsaved.mayDrop()) {
    await navigate();
  } else {
    history.pushState(null, "", shownAddress);
  }
}

address.onNavigate = navigate;
session.onEnd = navigate;
addEventListener("popstate", followHistory);
// Following the skip link's fragment would count as a navigation.
document.querySelector(".skip")?.addEventListener("click", (event) => {
  event.preventDefault();
  byId("main").focus();
});
if (session.key) {
  await session.signIn(session.key);
}
await show();
