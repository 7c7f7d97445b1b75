import { h, set, setText } from "../ui/dom.js";

/** Draws a progress view, with a caption under it. */
export class ProgressBar {
  #buffer = h("div", { class: "buffer", part: "buffer" });
  #done = h("div", { class: "done", part: "fill" });
  #meter = h("div", { class: "meter", part: "track", role: "progressbar" }, this.#buffer, this.#done);
  #caption = h("p", { class: "help", part: "caption", "aria-hidden": true });
  element = h("div", { class: "progress" }, this.#meter, this.#caption);

  /**
   * @param {import("../types.js").Schema<"ProgressView">} view
   * @param {string} label
   * @param {string} caption
   * @param {boolean} [isColored]
   */
  draw({ aria, percent, bufferPercent, indeterminate, color }, label, caption, isColored) {
    set(this.#meter, {
      class: indeterminate ? "meter indeterminate" : "meter",
      "aria-label": label,
      "aria-valuemin": aria.valueMin,
      "aria-valuemax": aria.valueMax,
      "aria-valuenow": aria.valueNow,
      "aria-valuetext": caption,
    });
    set(this.#done, { "--_to": `${percent}%`, "--_color": isColored && !indeterminate ? color : null });
    set(this.#buffer, { "--_to": `${indeterminate ? 0 : (bufferPercent ?? 0)}%` });
    setText(this.#caption, caption);
  }
}
