import { button } from "../components/button.js";
import { ErrorSummary } from "../components/error-summary.js";
import { actionForm } from "../components/form.js";
import { Notice } from "../components/notice.js";
import { facts } from "../components/table.js";
import { fill, h } from "../lib/dom.js";
import { oneAtATime } from "../lib/timing.js";
import { Progress } from "../widgets/progress.js";
import { StepForm } from "./step-form.js";

/** @import { DraftSession } from "./draft-session.js" */

/**
 * The second half of a double click would land on whatever the next step has in the same place.
 * @param {MouseEvent} event
 */
function ignoreSecondClick(event) {
  if (event.detail > 1) {
    event.preventDefault();
  }
}

/** Shows the step that the draft is on. The server decides which that is. */
export class Wizard {
  element = h("div", { class: "stack" });
  #form;
  #session;
  #isCurrentVersion;
  #summary = new ErrorSummary();
  #saved = h("span", { class: "help" });
  /** @type {StepForm | undefined} */
  #step;
  #go = oneAtATime(this.#move.bind(this));

  /**
   * @param {Schema<"FormView">} form
   * @param {DraftSession} session
   * @param {boolean} isCurrentVersion
   */
  constructor(form, session, isCurrentVersion) {
    this.#form = form;
    this.#session = session;
    this.#isCurrentVersion = isCurrentVersion;
    session.onSaved = (reply) => {
      fill(this.#saved, reply.ok ? "Draft saved" : `Not saved. ${reply.error.message}`);
      if (reply.ok) {
        this.#step?.update(reply.data);
      }
    };
  }

  /** @param {Schema<"Draft">} draft */
  show(draft) {
    if (draft.status === "submitted") {
      return this.#finish();
    }
    const confirming = draft.status === "confirming";
    this.#step = confirming ? undefined : new StepForm(this.#form, draft, this.#session, this.#isCurrentVersion);
    this.#summary.clear();
    document.title = `${draft.step.text} – ${this.#form.title}`;
    const heading = h("h2", { tabindex: -1 }, h("bdi", {}, draft.step.text));
    const buttons = h(
      "div",
      { class: "cluster" },
      h("button", { class: "primary", onclick: ignoreSecondClick }, confirming ? "Submit" : "Continue"),
      draft.step.index > 0 && button("Back", () => this.#go("back")),
      this.#saved,
    );
    const form = actionForm(
      () => this.#go(confirming ? "submit" : "next"),
      { class: "card stack" },
      heading,
      this.#summary,
      this.#step?.element ?? this.#review(draft),
      buttons,
    );
    this.#saved.replaceChildren();
    fill(this.element, new Progress("Steps done").draw(draft.progress, `${draft.progress.text} done`), form);
    return heading;
  }

  /** @param {Schema<"Draft">} draft */
  #review({ summary }) {
    return this.#form.steps.map(({ key, title }) => {
      const change = button("Change", () => this.#go("back", key), { class: "small", "aria-label": `Change ${title}` });
      const entries = summary.filter(({ step }) => step === key);
      return h(
        "section",
        { class: "stack tight" },
        h("div", { class: "cluster spread" }, h("h3", { dir: "auto" }, title), change),
        facts(entries.map(({ label, display }) => [label, display])),
      );
    });
  }

  /**
   * @param {"next" | "back" | "submit"} action
   * @param {string} [step]
   */
  async #move(action, step) {
    const refused = (await this.#step?.settle()) ?? {};
    if (action === "next" && Object.keys(refused).length > 0) {
      this.#summary.show({ message: "", errors: refused }, this.#step?.fields);
      return;
    }

    const reply = await this.#session.move(action, step && { step });
    if (!reply.ok) {
      this.#summary.show(reply.error, this.#step?.fields, (path) => this.#reach(path));
      return;
    }

    const heading = reply.status === 201 ? this.#finish() : this.show(reply.data);
    heading.focus();
  }

  /** @param {string} path A field of an earlier step, whose errors are shown there. */
  async #reach(path) {
    const holdsPath = (/** @type {Schema<"FieldView">} */ { name }) => `${path}.`.startsWith(`${name}.`);
    const step = this.#form.steps.find(({ fields }) => fields.some(holdsPath));
    await this.#go("back", step?.key);
    await this.#go("next");
  }

  #finish() {
    const { successMessage, redirectUrl, title } = this.#form;
    const heading = h("h2", { tabindex: -1 }, "Sent");
    this.#session.forget();
    document.title = `Sent – ${title}`;
    fill(
      this.element,
      h(
        "div",
        { class: "card stack" },
        heading,
        new Notice().show("success", successMessage),
        redirectUrl && h("p", {}, h("a", { href: redirectUrl }, "Continue")),
      ),
    );
    return heading;
  }
}
