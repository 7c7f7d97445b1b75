import { ProgressBar } from "../elements/progress-bar.js";
import { holdsPath } from "../stores/form-fields.js";
import { isOutage } from "../stores/store.js";
import { button } from "../ui/button.js";
import { confirmAction } from "../ui/dialog.js";
import { fill, h, hasFocus, set, setText } from "../ui/dom.js";
import { ErrorSummary } from "../ui/error-summary.js";
import { textInput } from "../ui/field.js";
import { actionForm } from "../ui/form.js";
import { Notice } from "../ui/notice.js";
import { faultsIn, LocalLogic } from "./local-logic.js";
import { review, shownSteps } from "./review.js";
import { StepForm } from "./step-form.js";

/** @import { Failure, FormDraft, FormMove, Snapshot } from "../types.js" */
/** @typedef {import("./form-page.js").Session & { logic: LocalLogic }} DraftSession */

/**
 * The second half of a double click would land on whatever the next step has in the same place.
 * @param {MouseEvent} event
 */
function ignoreSecondClick(event) {
  if (event.detail > 1) {
    event.preventDefault();
  }
}

/** @param {FormDraft} draft */
function isLastStep({ step }) {
  return step.index === step.count - 1;
}

/**
 * The input that only programs fill in. It is not merely moved off the screen, since browsers would autofill it there.
 * @param {string} name
 * @param {DraftSession["store"]} store
 */
function decoy(name, store) {
  const save = (/** @type {string} */ value) => store.send({ op: "set", path: name, value });
  return h("div", { hidden: true }, textInput("", save, { name, autocomplete: "off" }));
}

/** Shows the step that the draft is on. The server decides which that is. */
export class Wizard {
  isMoving = false;
  #session;
  #draft;
  #summary;
  #otherTab = new Notice();
  #progress = new ProgressBar();
  #headingText = h("bdi");
  #heading = h("h2", { tabindex: -1, part: "heading", "data-start": true }, this.#headingText);
  #body = h("div");
  #forward = h("button", { class: "primary", part: "button primary", onclick: ignoreSecondClick });
  #back;
  #saved = h("span", { class: "help", part: "status" });
  #form;
  /** @type {Map<string, StepForm>} All are made ahead, so that their widgets are loaded when they are reached. */
  #steps = new Map();
  /** @type {StepForm | undefined} */
  #step;
  #shownKey = "";
  #changesSeen;
  #hasEdited = false;
  /** @type {string[]} After "Change", the steps that need not be gone through again. */
  #confirmedSteps = [];

  /**
   * @param {import("./form-page.js").Session} session
   * @param {FormDraft} draft
   * @param {number} changesSeen
   */
  constructor(session, draft, changesSeen) {
    const { t } = session;
    this.#session = { ...session, logic: new LocalLogic(session, session.redraw) };
    this.#draft = draft;
    this.#changesSeen = changesSeen;
    this.#summary = new ErrorSummary(t("problem"));
    this.#back = button(t("back"), () => this.goTo(this.#draft.step.index - 1));
    this.#form = actionForm(
      () => this.#act(this.#forward, () => this.#goForward()),
      { class: "card stack loose", part: "card", tabindex: -1 },
      this.#heading,
      this.#otherTab,
      this.#summary,
      this.#body,
      draft.view.honeypot && decoy(draft.view.honeypot, session.store),
      h("div", { class: "actions" }, this.#forward, this.#back),
    );
    const restart = button(t("startOver"), () => this.#restart(), { class: "small quiet" });
    const footer = h("div", { class: "cluster spread footer" }, this.#saved, restart);
    this.element = h("div", { class: "stack" }, this.#progress.element, this.#form, footer);
  }

  get draft() {
    return this.#draft;
  }

  /** @param {Snapshot<FormDraft>} snapshot */
  draw({ data, error }) {
    if (!data) {
      return;
    }

    const hasChangedElsewhere = data.changesElsewhere !== this.#changesSeen;
    const { logic } = this.#session;
    this.#draft = logic.apply(data);
    this.#changesSeen = data.changesElsewhere;
    this.#drawPosition();
    this.#drawSaved(error);
    if (this.#draft.step.key !== this.#shownKey || hasChangedElsewhere) {
      this.#drawStep();
    }
    if (hasChangedElsewhere) {
      this.#otherTab.show("info", this.#session.t("otherTab"));
    }
    // The engine has seen the values that the server has not.
    this.#step?.update(logic.isCurrent ? { ...this.#draft, unsaved: [] } : this.#draft);
  }

  /** @param {number} index */
  async goTo(index) {
    const { step } = this.#draft;
    if (index > step.index && !isLastStep(this.#draft)) {
      await this.#act(this.#forward, () => this.#goForward());
    } else if (index < step.index) {
      this.#confirmedSteps = [];
      await this.#act(this.#back, () => this.#move({ op: "back", step: shownSteps(this.#draft)[index]?.key }));
    }
  }

  /** An answer may add or remove steps, so this is drawn after each save too. */
  #drawPosition() {
    const { t } = this.#session;
    const { step, progress } = this.#draft;
    const isOnePage = step.count === 1;
    this.#progress.element.hidden = isOnePage;
    this.#heading.hidden = isOnePage;
    this.#back.hidden = step.index === 0;
    this.#progress.draw(progress, t("stepsDone"), t("done", progress.text));
    setText(this.#headingText, step.text);
    setText(this.#forward, t(isLastStep(this.#draft) ? "submit" : "continue"));
  }

  /** @param {Failure | undefined} error */
  #drawSaved(error) {
    const { t, store } = this.#session;
    const isUnsaved = this.#draft.unsaved.length > 0;
    this.#hasEdited ||= isUnsaved;
    let text = this.#hasEdited ? t("saved") : "";
    if (isUnsaved && isOutage(error)) {
      text = t("notSaved", "");
    } else if (isUnsaved) {
      text = error && !store.getSnapshot().pending ? t("notSaved", error.message) : t("saving");
    }
    setText(this.#saved, text);
  }

  #drawStep() {
    const { step, status } = this.#draft;
    const isNewStep = step.key !== this.#shownKey;
    const takesFocus = isNewStep && this.#shownKey !== "" && (this.isMoving || hasFocus(this.#form));
    this.#shownKey = step.key;
    this.#summary.clear(this.#step?.fields);
    this.#step = status === "confirming" ? undefined : this.#stepFor(step.key);
    this.#step?.catchUp(this.#draft);
    if (!this.#step) {
      this.#confirmedSteps = [];
      fill(
        this.#body,
        review(this.#draft, this.#session.t, (key, pressed) => this.#change(key, pressed)),
      );
    } else if (isNewStep) {
      fill(this.#body, this.#step.element);
      this.#step.begin();
    }

    if (takesFocus) {
      this.#heading.focus({ preventScroll: true });
      this.#revealTop();
    }
    this.#prepareSteps();
  }

  /** A long step may have been scrolled past where the next one begins. */
  #revealTop() {
    if (this.element.getBoundingClientRect().top < 0) {
      this.element.scrollIntoView({ block: "start" });
    }
  }

  async #prepareSteps() {
    await this.#step?.widgetsSettled();
    for (const { key } of this.#draft.view.steps) {
      this.#stepFor(key);
    }
  }

  /** @param {string} key */
  #stepFor(key) {
    const step = this.#steps.get(key) ?? new StepForm(this.#session, this.#draft, key);
    this.#steps.set(key, step);
    return step;
  }

  /**
   * Runs one action at a time, and shows on its button that it is running.
   * @param {HTMLElement} pressed
   * @param {() => Promise<unknown>} action
   */
  async #act(pressed, action) {
    if (this.isMoving) {
      return;
    }

    this.isMoving = true;
    set(pressed, { "aria-busy": true, "aria-disabled": true });
    this.#otherTab.clear();
    try {
      await action();
    } finally {
      this.isMoving = false;
      set(pressed, { "aria-busy": false, "aria-disabled": false });
    }
  }

  async #goForward() {
    const offeredSubmit = isLastStep(this.#draft);
    const changesSeen = this.#changesSeen;
    const refused = (await this.#step?.finish()) ?? [];
    if (refused.length > 0) {
      this.#showErrors({ message: "", violations: refused });
      return;
    }
    if (changesSeen !== this.#changesSeen) {
      return;
    }

    const { store, logic } = this.#session;
    const evaluation = await logic.evaluate();
    const faults = evaluation ? faultsIn(this.#draft.view, this.#shownKey, evaluation) : [];
    if (faults.length > 0) {
      this.#showErrors({ message: "", violations: faults });
      return;
    }
    if (evaluation && !isLastStep(this.#draft)) {
      const pass = this.#confirmedSteps;
      await this.#moveAhead({ op: "next", pass }, logic.stepAfter(this.#draft, evaluation, pass));
      return;
    }

    const error = await store.send(offeredSubmit ? { op: "submit" } : { op: "next", pass: this.#confirmedSteps });
    if (error?.status === 409) {
      await store.settled();
    }

    // The last answer may have added steps, or made this the last. Then the button has changed with it.
    const hasButtonChanged = error?.status === 409 && offeredSubmit !== isLastStep(this.#draft);
    if (hasButtonChanged && offeredSubmit) {
      await this.#move({ op: "next" });
    } else if (error && !hasButtonChanged) {
      this.#showErrors(error);
    }
  }

  /** @param {FormMove} move */
  async #move(move) {
    await this.#step?.widgetsSettled();
    if (move.op === "back" && move.step && (await this.#session.logic.evaluate())) {
      await this.#moveAhead(move, move.step);
      return;
    }

    const error = await this.#session.store.send(move);
    if (error) {
      this.#showErrors(error);
    }
  }

  /**
   * Shows the step that a move leads to without waiting for the server, which may still refuse it.
   * @param {FormMove} move
   * @param {string} step
   */
  async #moveAhead(move, step) {
    const { store, logic } = this.#session;
    const moved = store.send(move);
    const shown = logic.lead(step, moved);
    moved.then((error) => {
      if (error) {
        this.#showErrors(error);
      }
    });
    await shown;
  }

  /**
   * @param {string} step
   * @param {HTMLElement} pressed
   */
  async #change(step, pressed) {
    const confirmed = shownSteps(this.#draft).map(({ key }) => key);
    await this.#act(pressed, () => this.#move({ op: "back", step }));
    this.#confirmedSteps = confirmed;
  }

  /** @param {Pick<Failure, "message"> & { violations: import("../ui/error-summary.js").Fault[] }} error */
  #showErrors({ message, violations }) {
    const named = violations.map((fault) => this.#step?.withRowNames(fault) ?? fault);
    this.#summary.show({ message, violations: named }, this.#step?.fields, (path) => this.#reach(path, violations));
  }

  /**
   * Leads to a field of an earlier step, and shows that step's errors there.
   * @param {string} path
   * @param {import("../ui/error-summary.js").Fault[]} violations
   */
  async #reach(path, violations) {
    const step = this.#draft.view.steps.find(({ fields }) => fields.some((field) => holdsPath(field, path)));
    if (!step) {
      return;
    }

    if (step.key !== this.#shownKey) {
      await this.#change(step.key, this.#back);
    }
    const own = violations.filter((fault) => step.fields.some((field) => holdsPath(field, fault.path)));
    this.#showErrors({ message: "", violations: own });
  }

  async #restart() {
    const { t } = this.#session;
    const question = {
      title: t("startOver"),
      text: t("confirmStartOver"),
      action: t("startOver"),
      cancel: t("cancel"),
    };
    if (await confirmAction({ ...question, danger: true }, this.element)) {
      await this.#act(this.#forward, () => this.#move({ op: "restart" }));
    }
  }
}
