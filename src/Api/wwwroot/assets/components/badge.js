/** @type {Record<string, string>} */
const TONES = {
  new: "info",
  approved: "good",
  open: "good",
  delivered: "good",
  rejected: "bad",
  failed: "bad",
  gone: "bad",
  spam: "bad",
  admin: "info",
};

/** A status as a word. Its colour only repeats the word. */
export class Badge extends HTMLElement {
  /**
   * @param {string} status
   * @param {string} [label]
   */
  constructor(status, label = status[0].toUpperCase() + status.slice(1)) {
    super();
    this.className = `badge ${TONES[status] ?? ""}`;
    this.textContent = label;
  }
}

customElements.define("fs-badge", Badge);
