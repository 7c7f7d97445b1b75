import { ErrorSummary } from "../client/ui/error-summary.js";
import { Field, textInput } from "../client/ui/field.js";
import { actionForm, storeIn, submitButton } from "../client/ui/form.js";
import { Notice } from "../client/ui/notice.js";
import { Switch } from "../components/switch.js";

import { h } from "../client/ui/dom.js";
import { demo } from "./demo.js";

import { Exchanges } from "./exchanges.js";

const LABELS = { email: "Email", age: "Age", birthday: "Birthday" };

export function validationDemo() {
  /** @type {{ data: Record<string, string>, rules: Record<string, string>, trim: boolean }} */
  const body = {
    data: { email: "ada@", age: "17", birthday: "2001-02-03" },
    rules: { email: "required|email", age: "required|integer|min:18", birthday: "nullable|date|before:today" },
    trim: true,
  };
  const exchanges = new Exchanges();
  const dataFields = new Map();
  const ruleFields = new Map();
  for (const [name, label] of Object.entries(LABELS)) {
    const dataInput = textInput(body.data[name], storeIn(body.data, name));
    const ruleInput = textInput(body.rules[name], storeIn(body.rules, name), { class: "code" });
    dataFields.set(name, new Field({ label }, dataInput));
    ruleFields.set(`rules.${name}`, new Field({ label: `${label} rules` }, ruleInput));
  }

  const fields = new Map([...dataFields, ...ruleFields]);
  const summary = new ErrorSummary();
  const verdict = new Notice();
  const form = actionForm(
    validate,
    { class: "stack" },
    summary,
    [...dataFields.values()],
    submitButton("Validate"),
    verdict,
  );

  async function validate() {
    const reply = await exchanges.client.validate(body);
    verdict.clear();
    if (!reply.ok) {
      summary.show(reply.error, fields);
      return;
    }
    summary.clear(fields);
    verdict.show("success", "The data is valid.");
  }

  exchanges.client.validate(body);
  return demo({
    id: "validation",
    title: "Validation",
    about: "Laravel's rules, with errors that an accessible form can use as they come.",
    exchanges,
    stage: [form],
    options: [
      h(
        "div",
        { class: "stack tight" },
        [...ruleFields.values()],
        new Switch("Trim text", true, storeIn(body, "trim")),
      ),
    ],
  });
}
