import { ErrorSummary } from "../components/error-summary.js";
import { Field, textInput } from "../components/field.js";
import { Notice } from "../components/notice.js";
import { Switch } from "../components/switch.js";
import { request } from "../lib/api.js";
import { h, set } from "../lib/dom.js";
import { oneAtATime } from "../lib/timing.js";
import { demo } from "./demo.js";

const ROUTE = "/v1/validate";
const LABELS = { email: "Email", age: "Age", birthday: "Birthday" };

export function validationDemo() {
  /** @type {{ data: Record<string, string>, rules: Record<string, string>, trim: boolean }} */
  const body = {
    data: { email: "ada@", age: "17", birthday: "2001-02-03" },
    rules: { email: "required|email", age: "required|integer|min:18", birthday: "nullable|date|before:today" },
    trim: true,
  };
  const fieldsOf = (/** @type {"data" | "rules"} */ part) => Object.entries(LABELS).map(([name, label]) => /** @type {[string, Field]} */ ([
    part === "data" ? name : `rules.${name}`,
    new Field({ label: part === "data" ? label : `${label} rules` }, textInput(body[part][name], (text) => (body[part][name] = text), { class: part === "rules" && "code" })),
  ]));
  const [inputs, rules] = [fieldsOf("data"), fieldsOf("rules")];
  const [fields, summary, verdict] = [new Map([...inputs, ...rules]), new ErrorSummary(), new Notice()];
  const form = h("form", { class: "stack", novalidate: true }, summary, inputs.map(([, field]) => field), h("div", {}, h("button", { class: "primary" }, "Validate")), verdict);

  async function ask() {
    const reply = await request("POST", ROUTE, { body });
    form.dispatchEvent(new CustomEvent("exchange", { bubbles: true, detail: { path: ROUTE, body, reply } }));
    return reply;
  }

  const validate = oneAtATime(async () => {
    const reply = await ask();
    verdict.clear();
    if (!reply.ok) return summary.show(reply.error, fields);
    summary.clear(fields);
    verdict.show("success", "The data is valid.");
  });
  set(form, { onsubmit: (event) => (event.preventDefault(), validate()) });
  ask();
  return demo({
    id: "validation",
    title: "Validation",
    about: "Laravel's rules, with errors that an accessible form can use as they come.",
    stage: [form],
    options: [h("div", { class: "stack tight" }, rules.map(([, field]) => field), new Switch("Trim text", true, (on) => (body.trim = on)))],
  });
}
