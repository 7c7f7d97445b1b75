import { h } from "./dom.js";

/**
 * @param {[label: string, value: import("./dom.js").Child][]} pairs
 * @param {string} [empty] It stands for a value that is missing.
 */
export function facts(pairs, empty = "Not given") {
  const entries = pairs.map(([label, value]) =>
    h("div", {}, h("dt", {}, h("bdi", {}, label)), h("dd", { class: !value && "muted" }, value || empty)),
  );
  return h("dl", { class: "facts", part: "summary" }, entries);
}
