import { button, enable } from "../components/button.js";
import { Dialog } from "../components/dialog.js";
import { select } from "../components/field.js";
import { explain } from "../lib/api.js";
import { fill, h, set } from "../lib/dom.js";
import { oneAtATime } from "../lib/timing.js";
import { admin } from "./session.js";

/** @typedef {Schema<"SubmissionRow">} Row */

/** @type {[string, string][]} */
export const STATUSES = [["new", "New"], ["approved", "Approved"], ["rejected", "Rejected"], ["archived", "Archived"]];

/** @param {number} count */
const submissions = (count) => `${count.toLocaleString("en")} submission${count === 1 ? "" : "s"}`;

/** Selects rows, or all that match, and changes their status after a dry run and a question. */
export class BulkBar {
  #path;
  #list;
  /** @type {Map<string, HTMLInputElement>} */
  #boxes = new Map();
  #everything = false;
  #count = h("span", { class: "help", role: "status" });
  /** @type {HTMLInputElement} */
  #page = h("input", { type: "checkbox", "aria-label": "Select this page", "data-key": "page", onchange: () => this.#selectPage(this.#page.checked) });
  #all = button("", () => this.#selectEverything(), { class: "small" });
  #status = set(select(STATUSES, "approved", () => {}), { "aria-label": "New status", class: "small" });
  #apply = button("Change status", oneAtATime(() => this.#change()), { class: "small" });
  element = h("div", { class: "cluster row", role: "group", "aria-label": "Bulk action" }, this.#count, this.#all, h("span", {}, this.#status), this.#apply);

  /** @type {import("../components/table.js").Column<Row>} */
  column = {
    heading: h("label", {}, this.#page, h("span", { class: "visually-hidden" }, "Select")),
    cell: ({ id, excerpt }) => {
      const box = h("input", { type: "checkbox", "aria-label": `Select ${excerpt}`, onchange: () => this.#update() });
      this.#boxes.set(id, box);
      return box;
    },
  };

  /**
   * @param {string} formKey
   * @param {import("./list.js").List<Row>} list
   */
  constructor(formKey, list) {
    this.#path = `/forms/${formKey}/submissions/bulk`;
    this.#list = list;
    // A selection that outlived its page would act on rows that can't be seen.
    list.onRows = () => {
      this.#boxes.clear();
      this.element.hidden = list.rows.length === 0;
      this.#update();
    };
  }

  get #ids() {
    return [...this.#boxes].filter(([, box]) => box.checked).map(([id]) => id);
  }

  /** @param {boolean} checked */
  #selectPage(checked) {
    this.#boxes.forEach((box) => (box.checked = checked));
    this.#update();
  }

  #selectEverything() {
    this.#update(true);
    this.#status.focus();
  }

  #update(everything = false) {
    const [count, { total }] = [this.#ids.length, this.#list];
    this.#everything = everything;
    this.#page.checked = count > 0 && count === this.#boxes.size;
    this.#page.indeterminate = count > 0 && !this.#page.checked;
    fill(this.#count, everything ? `All ${submissions(total)} selected` : count > 0 ? `${submissions(count)} selected` : "None selected");
    fill(set(this.#all, { hidden: everything || !this.#page.checked || total === count }), `Select all ${total.toLocaleString("en")}`);
    enable(this.#apply, count > 0);
  }

  async #change() {
    const body = { status: this.#status.value, ...(this.#everything ? { filter: this.#list.filter } : { ids: this.#ids }) };
    let reply = await admin("POST", this.#path, { body: { ...body, dryRun: true } });
    if (reply.ok) {
      const [expectedCount, what] = [reply.data.count, submissions(reply.data.count)];
      const question = { title: `Mark ${what} as ${body.status}?`, text: "If that number has changed by the time you confirm, nothing happens.", action: `Mark as ${body.status}` };
      if (!await Dialog.confirm(question)) return;
      reply = await admin("POST", this.#path, { body: { ...body, expectedCount } });
    }
    await this.#list.load();
    this.#list.notice.show(reply.ok ? "success" : "error", reply.ok ? `Marked ${submissions(reply.data.count)} as ${body.status}.` : explain(reply.error));
    if (this.element.hidden) this.#list.focus();
  }
}
