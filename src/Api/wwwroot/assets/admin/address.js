import { link } from "../client/ui/button.js";
import { basePath } from "../lib/server.js";
import { unsaved } from "./unsaved.js";

/** @typedef {Record<string, string | null | undefined>} Place */

/** All that a screen shows is in the address, so that it can be shared, reloaded and gone back to. */
export const address = {
  onNavigate: () => {},

  /** @param {string} name */
  get(name) {
    return new URLSearchParams(location.search).get(name) ?? "";
  },

  /** @returns {Place} */
  get all() {
    return Object.fromEntries(new URLSearchParams(location.search));
  },

  /** @param {Place} place */
  href(place) {
    return `${basePath}/admin?${queryOf({ ...place, dir: this.get("dir") })}`.replace(/\?$/, "");
  },

  /**
   * Changes some parameters of the screen that is shown.
   * @param {Place} changes
   * @param {boolean} [replace] For typing, where each letter should not be a step back.
   */
  update(changes, replace) {
    const href = this.href({ ...this.all, ...changes });
    if (replace) {
      history.replaceState(null, "", href);
    } else {
      history.pushState(null, "", href);
    }
  },

  /** @param {Place} place */
  async go(place) {
    if (!(await unsaved.mayDrop())) {
      return;
    }

    history.pushState(null, "", this.href(place));
    this.onNavigate();
  },

  /**
   * @param {string} label
   * @param {Place} place
   * @param {import("../client/ui/dom.js").Attributes} [attributes]
   */
  link(label, place, attributes) {
    return link(label, this.href(place), () => this.go(place), attributes);
  },
};

/** @param {Place} values */
export function queryOf(values) {
  return new URLSearchParams(/** @type {string[][]} */ (Object.entries(values).filter(([, value]) => value)));
}
