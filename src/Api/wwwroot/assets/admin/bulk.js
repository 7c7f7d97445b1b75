import { button, enable } from "../client/ui/button.js";
import { confirmAction } from "../client/ui/dialog.js";
import { select } from "../client/ui/field.js";
import { explain } from "../lib/api.js";
import { fill, h, set } from "../client/ui/dom.js";
import { oneAtATime } from "../client/ui/timing.js";
import { admin } from "./session.js";

/** @typedef {Schema<"SubmissionRow">} Row */

/** @type {[string, string][]} */
export const STATUSES = [
  ["new", "New"],
  ["approved", "Approved"],
  ["rejected", "Rejected"],
  ["archived", "Archived"],
];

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
  #page = h("input", {
    type: "checkbox",
    "aria-label": "Select this page",
    "data-key": "page",
    onchange: () => this.#selectPage(this.#page.checked),
  });
  #all = button("", () => this.#selectEverything(), { class: "small" });
  #status = set(
    select(STATUSES, "approved", () => {}),
    { "aria-label": "New status", class: "small" },
  );
  #apply = button(
    "Change status",
    oneAtATime(() => this.#change()),
    { class: "small" },
  );
  element = h(
    "div",
    { class: "cluster row", role: "group", "aria-label": "Bulk action" },
    this.#count,
    this.#all,
    h("span", {}, this.#status),
    this.#apply,
  );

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
    for (const box of this.#boxes.values()) {
      box.checked = checked;
    }
    this.#update();
  }

  #selectEverything() {
    this.#update(true);
    this.#status.focus();
  }

  #update(everything = false) {
    const count = this.#ids.length;
    const total = this.#list.total;
    this.#everything = everything;
    this.#page.checked = count > 0 && count === this.#boxes.size;
    this.#page.indeterminate = count > 0 && !this.#page.checked;
    this.#all.hidden = everything || !this.#page.checked || total === count;
    fill(this.#all, `Select all ${total.toLocaleString("en")}`);
    fill(this.#count, this.#describeSelection());
    enable(this.#apply, count > 0);
  }

  #describeSelection() {
    if (this.#everything) {
      return `All ${submissions(this.#list.total)} selected`;
    }
    const count = this.#ids.length;
    return count > 0 ? `${submissions(count)} selected` : "None selected";
  }

  async #change() {
    const status = this.#status.value;
    const body = this.#everything ? { status, filter: this.#list.filter } : { status, ids: this.#ids };
    const dryRun = await admin("POST", this.#path, { body: { ...body, dryRun: true } });
    if (!dryRun.ok) {
      await this.#finish("error", explain(dryRun.error));
      return;
    }

    const expectedCount = dryRun.data.count;
    const confirmed = await confirmAction({
      title: `Mark ${submissions(expectedCount)} as ${status}?`,
      text: "If that number has changed by the time you confirm, nothing happens.",
      action: `Mark as ${status}`,
    });
    if (!confirmed) {
      return;
    }

    const reply = await admin("POST", this.#path, { body: { ...body, expectedCount } });
    if (reply.ok) {
      await this.#finish("success", `Marked ${submissions(reply.data.count)} as ${status}.`);
    } else {
      await this.#finish("error", explain(reply.error));
    }
  }

  /**
   * @param {"success" | "error"} kind
   * @param {string} message
   */
  async #finish(kind, message) {
    await this.#list.load();
    this.#list.notice.show(kind, message);
    if (this.element.hidden) {
      this.#list.focus();
    }
  }
}
