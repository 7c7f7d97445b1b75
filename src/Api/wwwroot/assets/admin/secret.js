import { h } from "../client/ui/dom.js";

/**
 * Shows a secret ready to be copied.
 * @param {import("../client/ui/notice.js").Notice} notice
 * @param {string} noun
 * @param {string} value
 */
export function showSecret(notice, noun, value) {
  const input = h("input", { class: "code", readonly: true, value, "aria-label": `New ${noun}` });
  notice.show("success", `Copy this ${noun} now. It is shown only once.`, input);
  input.focus();
  input.select();
}
