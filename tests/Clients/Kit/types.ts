// Compiled against the packed client, and never run. A line under @ts-expect-error must not compile.
import { createClient, type Client, type FieldView, type RepeaterOperation } from "@formstate/client";
import { CalendarElement } from "@formstate/client/elements";
import { useForm, useSlider } from "@formstate/client/react";

const client: Client = createClient({ baseUrl: "http://localhost:5080", locale: "de" });

const rows = client.repeater({ template: { name: "" }, count: 1 });
const name: string | undefined = rows.getSnapshot().data?.values[0]?.name;
const operation: RepeaterOperation = { op: "set", id: "a", path: "name", value: name };
rows.send(operation);
// @ts-expect-error: A deletion needs an id.
rows.send({ op: "delete" });
// @ts-expect-error: The rows have no such member.
console.log(rows.getSnapshot().data?.values[0]?.price);
// @ts-expect-error: Only goTo takes a month.
client.calendar().send({ op: "next", month: "2026-04" });
// @ts-expect-error: There is no such mode.
client.calendar({ mode: "week" });
// @ts-expect-error: A move needs a value.
client.slider({ values: [1], pips: true, fillTrack: "lower" }).send({ op: "move", handle: 0 });

const checked = await client.validate({
  data: { a: 1 },
  rules: { a: "required|min:2", b: ["nullable", "email"] as const },
});
console.log(checked.ok ? checked.data.validated : checked.error.violations[0]?.hint);
// @ts-expect-error: A rule is text.
await client.validate({ data: {}, rules: { a: 1 } });

const field = { name: "meal", type: "radio", options: ["Fish", "Veg"], rules: "required" } as const;
await client.publishForm("dinner", { title: "Dinner", steps: [{ key: "a", fields: [field] }] });
await client.listSubmissions("dinner", { query: { perPage: 5 } });
await client.submitDraft("id", { headers: { "Draft-Token": "token" } });
// @ts-expect-error: The key is missing.
await client.getForm();

const { data: form } = await client.getForm("booking");
for (const { state } of form?.steps.flatMap((step): FieldView[] => step.fields) ?? []) {
  client.calendar(state);
  client.repeater(state);
  useSlider(client, state);
}

useForm(client, "booking").send({ op: "set", path: "guest.name", value: "Ada" });
const calendar: CalendarElement = document.createElement("fs-calendar");
calendar.value = { start: "2026-04-01", end: null };
