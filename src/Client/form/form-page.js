import { isOutage } from "../stores/store.js";
import { fill, focus, h, hasFocus, set, setText } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { Notice } from "../ui/notice.js";
import { Wizard } from "./wizard.js";

/** @import { Client, FormDraft, FormView, Schema, Snapshot } from "../types.js" */

/**
 * What every part of a form works with.
 * @typedef {object} Session
 * @property {import("../stores/form.js").DraftStore} store
 * @property {import("../elements/clients.js").Translate} t
 * @property {Client} client
 * @property {() => void} redraw
 */

/** A form's title, and under it its steps, its success message, or why it can't be filled in. */
export class FormPage {
  /** @type {Wizard | undefined} */
  wizard;
  #session;
  #title = h("bdi");
  #heading = h("h2", { class: "title", part: "title", hidden: true }, this.#title);
  #content = h("div");
  #shown = "";
  #changesElsewhere = 0;
  element = h("div", { class: "stack form" }, h("slot", { name: "title" }, this.#heading), this.#content);

  /**
   * @param {Session} session
   * @param {Schema<"PageTexts">} texts
   */
  constructor(session, { language, direction }) {
    this.#session = session;
    set(this.element, { lang: language, dir: direction === "rtl" && direction });
    fill(this.#content, h("div", { class: "card placeholder", "aria-busy": true }));
  }

  /** @param {Snapshot<FormDraft>} snapshot */
  draw(snapshot) {
    const { data, error } = snapshot;
    const { store, t } = this.#session;
    const { view } = store;
    if (view) {
      this.#heading.hidden = false;
      setText(set(this.#title, { lang: view.language }), view.title);
    }

    if (data?.status === "submitted") {
      this.#show("sent", () => this.#success(data.view));
    } else if (view?.closed) {
      this.#show("closed", () => new Notice().show("info", t("closed")));
    } else if (data) {
      // Starting over makes another draft, and nothing of the old one's steps is kept.
      this.#show(data.id, () => this.#begin(data));
      this.#changesElsewhere = data.changesElsewhere;
      this.wizard?.draw(snapshot);
    } else if (error && !isOutage(error)) {
      this.#show("failed", () => new Notice().show("error", error.status === 404 ? t("noForm") : error.message));
    }
  }

  /**
   * @param {string} name
   * @param {() => HTMLElement} create
   */
  #show(name, create) {
    if (name === this.#shown) {
      return;
    }

    const takesFocus = hasFocus(this.#content) || this.wizard?.isMoving;
    this.#shown = name;
    this.wizard = undefined;
    fill(this.#content, create());
    if (takesFocus) {
      // By then the new content has been drawn.
      queueMicrotask(() =>
        focus(this.#content.querySelector("[data-start]:not([hidden])") ?? this.#content.querySelector("form")),
      );
    }
  }

  /** @param {FormDraft} draft */
  #begin(draft) {
    this.wizard = new Wizard(this.#session, draft, this.#changesElsewhere);
    return this.wizard.element;
  }

  /** @param {FormView} view */
  #success({ successMessage, redirectUrl }) {
    const { t } = this.#session;
    const host = redirectUrl && new URL(redirectUrl, location.href).hostname.replace(/^www\./, "");
    return h(
      "div",
      { class: "card stack success", part: "card success" },
      h("span", { class: "seal" }, icon("done")),
      h("h2", { tabindex: -1, "data-start": true }, t("sent")),
      h("p", { dir: "auto" }, successMessage),
      redirectUrl &&
        h(
          "a",
          { class: "button primary", part: "button primary", href: redirectUrl, target: "_top" },
          t("backTo", String(host)),
        ),
    );
  }
}
