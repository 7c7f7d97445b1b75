import { Field } from "../components/field.js";
import { h } from "../lib/dom.js";

/** @typedef {{ refusal: string, text: string }} Verdict Why the text was refused, or else the date as the server writes it. */

/** A text box for one date of a calendar. What the person is typing, or typed in vain, is never overwritten. */
export class DateInput {
  /** Why its text was refused. Empty where it was not. */
  refusal = "";
  #input = h("input", { "data-primary": true, autocomplete: "off", dir: "auto" });
  /** @type {"idle" | "typing" | "sent"} */
  #stage = "idle";
  #send;

  /**
   * @param {string} label
   * @param {(text: string) => Promise<Verdict | undefined>} send
   */
  constructor(label, send) {
    this.#send = send;
    this.field = new Field({ label }, this.#input);
    this.#input.addEventListener("input", () => {
      this.#stage = "typing";
    });
    this.#input.addEventListener("blur", () => this.#commit());
    this.#input.addEventListener("keydown", (event) => this.#press(event));
  }

  /** @param {string} pattern */
  set hint(pattern) {
    this.#input.placeholder = pattern;
  }

  /** @param {string} text */
  show(text) {
    if (this.#stage === "idle" && !this.refusal) {
      this.#input.value = text;
    }
  }

  /** @param {string} [refusal] */
  settle(refusal = "") {
    this.#stage = "idle";
    this.refusal = refusal;
    this.field.error = refusal;
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    // With nothing typed, Enter submits the form as usual.
    if (event.key === "Enter" && this.#stage !== "idle") {
      event.preventDefault();
      this.#commit();
    }
  }

  async #commit() {
    if (this.#stage !== "typing") {
      return;
    }

    this.#stage = "sent";
    const typed = this.#input.value;
    const verdict = await this.#send(typed);
    if (verdict && this.#input.value === typed) {
      this.settle(verdict.refusal);
      this.show(verdict.text);
    }
  }
}
