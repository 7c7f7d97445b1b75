import { button } from "../client/ui/button.js";
import { Notice } from "../client/ui/notice.js";
import { explain } from "../lib/api.js";
import { oneAtATime } from "../client/ui/timing.js";
import { ProgressElement } from "../client/elements/progress.js";
import { set } from "../client/ui/dom.js";
import { admin, download } from "./session.js";

const POLL_MILLISECONDS = 500;

// Where decimals have a comma, spreadsheets expect a semicolon between cells.
const DELIMITER = (1.5).toLocaleString().includes(",") ? ";" : ",";

const FORMATS = [
  { name: "Excel", request: { format: "xlsx", labels: true } },
  { name: "CSV", request: { format: "csv", delimiter: DELIMITER } },
];

/**
 * Buttons that export what the filters match, and a panel that follows the job.
 * @param {string} formKey
 * @param {() => unknown} filter
 */
export function exporter(formKey, filter) {
  const panel = new Notice();

  /** @param {(typeof FORMATS)[number]} format */
  async function run({ name, request }) {
    const bar = set(new ProgressElement(), { label: "Export" });
    const showProgress = (/** @type {Schema<"ProgressView">} */ { value, max, indeterminate }) =>
      bar.configure({ value, max, indeterminate });
    let reply = await admin("POST", `/forms/${formKey}/exports`, { body: { ...request, filter: filter() } });
    panel.show("info", "Exporting the submissions that match…", bar);
    while (reply.ok && ["queued", "running"].includes(reply.data.status) && panel.isConnected) {
      showProgress(reply.data.progress);
      await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
      reply = await admin("GET", `/exports/${reply.data.id}`);
    }
    if (!reply.ok || reply.data.status !== "done") {
      panel.show("error", reply.ok ? "The export failed. Try again." : explain(reply.error));
      return;
    }

    const { id, progress } = reply.data;
    const save = async () => {
      const file = await download(`/exports/${id}/file`, `${formKey}.${request.format}`);
      if (!file.ok) {
        panel.show("error", file.error.message);
      }
    };
    showProgress(progress);
    panel.show(
      "success",
      "The export is ready, and is kept for a day.",
      bar,
      button(`Download ${name}`, save, { class: "primary" }),
    );
  }

  const start = oneAtATime(run);
  return { buttons: FORMATS.map((format) => button(`Export ${format.name}`, () => start(format))), panel };
}
