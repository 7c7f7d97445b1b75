import { h, set, setText } from "../ui/dom.js";

/** A text box for one date of a calendar. What the person is typing, or typed in vain, is never overwritten. */
export class DateInput {
  /** Why its text was refused. Empty where it was not. */
  refusal = "";
  /** @type {"idle" | "typing" | "sent"} */
  #stage = "idle";
  #send;
  #onSettled;

  /**
   * @param {string} part
   * @param {(text: string) => Promise<string>} send Gives the reason for a refusal.
   * @param {() => void} onSettled
   */
  constructor(part, send, onSettled) {
    this.#send = send;
    this.#onSettled = onSettled;
    this.input = h("input", { id: part, part: "input", "data-primary": true, autocomplete: "off", dir: "auto" });
    this.label = h("label", { for: part, part: "label" });
    this.error = h("p", { id: `${part}-error`, class: "error-text", part: "error", hidden: true });
    this.element = h("div", { class: "field" }, this.label, this.input);
    set(this.input, {
      oninput: () => this.#type(),
      onblur: () => this.commit(),
      onkeydown: (event) => this.#press(event),
    });
  }

  /** Text that is not part of the selection: the server has yet to read it, or has refused it. */
  get unreadText() {
    return this.#stage !== "idle" || this.refusal ? this.input.value : undefined;
  }

  get isAwaited() {
    return this.#stage !== "idle";
  }

  /** @param {string} text */
  show(text) {
    if (this.unreadText === undefined && this.input.value !== text) {
      this.input.value = text;
    }
  }

  /** @param {string} text As if the person had typed it. */
  enter(text) {
    this.input.value = text;
    this.#type();
    this.commit();
  }

  /** @param {string} [refusal] */
  settle(refusal = "") {
    this.#stage = "idle";
    this.refusal = refusal;
    setText(set(this.error, { hidden: !refusal }), refusal);
    set(this.input, { "data-error": Boolean(refusal) && this.error.id });
  }

  async commit() {
    if (this.#stage !== "typing") {
      return;
    }

    this.#stage = "sent";
    const typed = this.input.value;
    const refusal = await this.#send(typed);
    if (this.#stage === "sent" && this.input.value === typed) {
      this.settle(refusal);
      this.#onSettled();
    }
  }

  #type() {
    this.#stage = "typing";
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.key === "Enter" && !event.isComposing && this.isAwaited) {
      event.preventDefault();
      this.commit();
    }
  }
}
