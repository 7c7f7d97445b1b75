import { request } from "../lib/api.js";
import { fill, h, set } from "../lib/dom.js";
import { t } from "../lib/texts.js";
import { newest } from "../lib/timing.js";

const ROUTE = "/v1/progress/normalize";

export class Progress extends HTMLElement {
  colored = false;
  #buffer = h("div", { class: "buffer" });
  #done = h("div", { class: "done" });
  #bar = h("div", { class: "meter", role: "progressbar" }, this.#buffer, this.#done);
  #text = h("p", { class: "help", "aria-hidden": true });
  #begin = newest();

  /** @param {string} label */
  constructor(label) {
    super();
    this.append(set(this.#bar, { "aria-label": label }), this.#text);
  }

  /**
   * Asks the server what to draw.
   * @param {Schema<"ProgressRequest">} body
   */
  async load(body) {
    const isNewest = this.#begin();
    const reply = await request("POST", ROUTE, { body });
    if (!isNewest()) {
      return;
    }
    this.dispatchEvent(new CustomEvent("exchange", { bubbles: true, detail: { path: ROUTE, body, reply } }));
    if (reply.ok) {
      this.draw(reply.data);
    }
  }

  /**
   * @param {Schema<"ProgressView">} view
   * @param {string} [caption] In place of the percent.
   */
  draw({ aria, percent, bufferPercent, indeterminate, color, text, detail, remainingSeconds }, caption) {
    const parts = [text, !indeterminate && detail, remainingSeconds && t("secondsLeft", remainingSeconds)];
    const words = caption ?? parts.filter(Boolean).join(" · ");
    set(this.#bar, {
      class: indeterminate ? "meter indeterminate" : "meter",
      "aria-valuemin": aria.valueMin,
      "aria-valuemax": aria.valueMax,
      "aria-valuenow": aria.valueNow,
      "aria-valuetext": words,
    });
    set(this.#done, { "--to": `${percent}%`, "--color": this.colored && !indeterminate ? color : null });
    set(this.#buffer, { "--to": `${indeterminate ? 0 : (bufferPercent ?? 0)}%` });
    fill(this.#text, words);
    return this;
  }
}

customElements.define("fs-progress", Progress);
