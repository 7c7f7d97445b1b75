import { button } from "../components/button.js";
import { ErrorSummary } from "../components/error-summary.js";
import { actionForm } from "../components/form.js";
import { Notice } from "../components/notice.js";
import { facts } from "../components/table.js";
import { fill, h } from "../lib/dom.js";
import { t } from "../lib/texts.js";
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
  #progress = new Progress(t("stepsDone"));
  #heading = h("h2");
  #forward = h("button");
  #saved = h("span", { class: "help" });
  #isLastStep = false;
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
      fill(this.#saved, reply.ok ? t("saved") : t("notSaved", reply.error.message));
      if (reply.ok && this.#step) {
        this.#step.update(reply.data);
        this.#showPosition(reply.data);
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
    this.#saved.replaceChildren();
    this.#heading = h("h2", { tabindex: -1 });
    this.#forward = h("button", { class: "primary", onclick: ignoreSecondClick });
    this.#showPosition(draft);
    const back = draft.step.index > 0 && button(t("back"), () => this.#go("back"));
    const form = actionForm(
      () => this.#go("forward"),
      { class: "card stack" },
      this.#heading,
      this.#summary,
      this.#step?.element ?? this.#review(draft),
      h("div", { class: "cluster" }, this.#forward, back, this.#saved),
    );
    fill(this.element, this.#progress, form);
    return this.#heading;
  }

  /** @param {Schema<"Draft">} draft An answer may add or remove steps, so this is drawn after each save too. */
  #showPosition({ step, progress }) {
    const isOnePage = step.count === 1;
    this.#isLastStep = step.index === step.count - 1;
    this.#progress.hidden = isOnePage;
    this.#heading.hidden = isOnePage;
    this.#progress.draw(progress, t("done", progress.text));
    fill(this.#heading, h("bdi", {}, step.text));
    fill(this.#forward, t(this.#isLastStep ? "submit" : "continue"));
    document.title = isOnePage ? this.#form.title : `${step.text} – ${this.#form.title}`;
  }

  /** @param {Schema<"Draft">} draft */
  #review({ summary, hiddenSteps }) {
    const shown = this.#form.steps.filter(({ key }) => !hiddenSteps.includes(key));
    return shown.flatMap(({ key, title }) => {
      const entries = summary.filter(({ step }) => step === key);
      if (entries.length === 0) {
        return [];
      }

      const change = button(t("change"), () => this.#go("back", key), {
        class: "small",
        "aria-label": t("changeStep", title),
      });
      return h(
        "section",
        { class: "stack tight" },
        h("div", { class: "cluster spread" }, h("h3", { dir: "auto" }, title), change),
        facts(entries.map(({ label, display }) => [label, display])),
      );
    });
  }

  /**
   * @param {"forward" | "next" | "back"} direction Forward from the last step submits.
   * @param {string} [step]
   */
  async #move(direction, step) {
    const offeredSubmit = this.#isLastStep && direction === "forward";
    const refused = (await this.#step?.settle()) ?? [];
    if (direction !== "back" && refused.length > 0) {
      this.#summary.show({ message: "", violations: refused }, this.#step?.fields);
      return;
    }

    // The last answer may make this the last step. Then the button has changed, and is to be pressed again.
    await this.#session.save();
    if (direction === "forward" && this.#isLastStep && !offeredSubmit) {
      return;
    }

    const forward = offeredSubmit && this.#isLastStep ? "submit" : "next";
    const reply = await this.#session.move(direction === "back" ? "back" : forward, step && { step });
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
    const heading = h("h2", { tabindex: -1 }, t("sent"));
    this.#step = undefined;
    this.#session.forget();
    document.title = `${t("sent")} – ${title}`;
    fill(
      this.element,
      h(
        "div",
        { class: "card stack" },
        heading,
        new Notice().show("success", successMessage),
        redirectUrl && h("p", {}, h("a", { href: redirectUrl }, t("continue"))),
      ),
    );
    return heading;
  }
}
