import { h } from "./dom.js";

/** @type {HTMLElement | undefined} */
let region;

/** A screen reader may miss the first text of a region that it has not met before, so elements call this early. */
export function prepareAnnouncements() {
  region ??= h("div", { role: "status" });
  if (!region.isConnected) {
    // The page may have no style sheet of ours.
    region.style.cssText = "position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%)";
    document.body?.append(region);
  }
  return region;
}

/**
 * Tells screen readers of a change that moves no focus.
 * @param {string} text
 */
export function announce(text) {
  // A new node is read even where its text is the same as the last one's.
  prepareAnnouncements().replaceChildren(h("p", {}, text));
}
