/**
 * Keeps an entry in the browser's history for each step up to the present one, so that Back leads to the step before.
 * @param {import("../client/elements/form.js").FormElement} form
 */
export function followSteps(form) {
  /** @type {"none" | "ours" | "the person's"} Whose move through the history is under way. */
  let move = "none";
  const depth = () => history.state?.step ?? 0;

  function stepIndex() {
    const { draft } = form;
    return draft?.status === "submitted" ? 0 : draft?.step.index;
  }

  function bringHistoryToStep() {
    const index = stepIndex();
    if (move !== "none" || index === undefined) {
      return;
    }

    for (let step = depth() + 1; step <= index; step++) {
      history.pushState({ step }, "");
    }
    if (depth() > index) {
      move = "ours";
      history.go(index - depth());
    }
  }

  /** Back may be pressed again before the step has come. */
  async function bringStepToHistory() {
    let wanted;
    while (wanted !== depth()) {
      wanted = depth();
      await form.goTo(wanted);
    }
  }

  form.addEventListener("update", bringHistoryToStep);
  addEventListener("popstate", async () => {
    if (move === "the person's") {
      return;
    }
    if (move === "none") {
      move = "the person's";
      await bringStepToHistory();
    }
    // A step that could not be reached takes the history back with it.
    move = "none";
    bringHistoryToStep();
  });
}
