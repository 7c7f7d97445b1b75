import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { beforeEach, test } from "node:test";
import fc from "fast-check";
import { merge } from "../../../src/Client/stores/merge.js";
import { baseUrl, direct, impatient, link, play, scriptOf, weather } from "./link.js";

const key = `kit-${randomUUID()}`;
const memoryName = `formstate.draft.${key}@${baseUrl}`;
const DEFINITION = {
  title: "Kit",
  steps: [
    {
      key: "one",
      fields: [
        { name: "guest.name", type: "text", required: true },
        { name: "note", type: "text" },
      ],
    },
    {
      key: "two",
      fields: [
        { name: "rooms", type: "repeater", fields: [{ name: "view", type: "text" }] },
        { name: "pairs", type: "keyValue" },
        { name: "why", type: "text", visibleWhen: { field: "note", in: ["x"] } },
      ],
    },
  ],
};
await direct.publishForm(key, DEFINITION);

// The one store of a browser, which all of its tabs share.
const storage = new Map();
globalThis.localStorage = {
  getItem: (name) => storage.get(name) ?? null,
  setItem: (name, text) => storage.set(name, text),
  removeItem: (name) => storage.delete(name),
};
beforeEach(() => storage.clear());

const set = (path, value) => ({ op: "set", path, value });

async function openTab(forecast) {
  const { client, record, events } = link(forecast);
  const form = impatient(client.form(key));
  await form.settled();
  record.requests.length = 0;
  return { form, record, events };
}

async function stored() {
  const { id, token } = JSON.parse(storage.get(memoryName));
  return (await direct.getDraft(id, { headers: { "Draft-Token": token } })).data;
}

async function oneByOne(operations) {
  const { id, token } = (await direct.createDraft(key)).data;
  const options = { headers: { "Draft-Token": token } };
  for (const { op, path, value } of operations) {
    if (op === "set") {
      await direct.patchDraft(id, { values: { [path]: value } }, options);
    } else {
      await direct[op === "next" ? "nextStep" : "previousStep"](id, {}, options);
    }
  }
  return (await direct.getDraft(id, options)).data;
}

const formOperation = fc.oneof(
  fc.tuple(fc.constantFrom("guest.name", "note"), fc.constantFrom("", "x", "Ada")).map((pair) => set(...pair)),
  fc
    .array(fc.record({ view: fc.constantFrom("sea", "yard") }, { noNullPrototype: true }), { maxLength: 2 })
    .map((rows) => set("rooms", rows)),
  fc.constantFrom({ op: "next" }, { op: "next" }, { op: "back" }),
);

test("a draft ends as if its operations had been sent one by one, whatever the link does", () =>
  fc.assert(
    fc.asyncProperty(scriptOf(formOperation), weather, async (script, forecast) => {
      storage.clear();
      const form = impatient(link(forecast).client.form(key));

      const { data } = await play(form, script);

      const expected = await oneByOne(script.map(([operation]) => operation));
      const essence = ({ values, step, hiddenFields }) => ({ values, step, hiddenFields });
      assert.deepEqual(essence(await stored()), essence(expected));
      assert.deepEqual(essence(data), essence(expected));
      assert.deepEqual([data.unsaved, data.changesElsewhere], [[], 0]);
    }),
    { seed: 16, numRuns: 80 },
  ));

test("going on after an edit is one request, and a refusal names its fields", async () => {
  const { form, record } = await openTab();

  const refusal = await form.send({ op: "next" });
  form.send(set("guest.name", "Ada"));
  await form.send({ op: "next" });

  assert.deepEqual(Object.keys(refusal.errors), ["guest.name"]);
  assert.deepEqual(
    record.requests.map(({ body }) => body.values),
    [{}, { "guest.name": "Ada" }],
  );
  assert.deepEqual([form.getSnapshot().data.step.key, form.getSnapshot().error], ["two", undefined]);
});

test("a path may lead into a row, and an object replaces the one before it", async () => {
  const { form } = await openTab();

  await play(form, [
    [set("rooms", [{ view: "sea" }, { view: "yard" }]), 0],
    [set("pairs", { a: "1" }), 0],
  ]);
  await play(form, [
    [set("rooms.1.view", "park"), 0],
    [set("pairs", { b: "2" }), 0],
  ]);

  assert.deepEqual((await stored()).values, { rooms: [{ view: "sea" }, { view: "park" }], pairs: { b: "2" } });
});

test("two tabs keep each other's fields and rows", async () => {
  const first = await openTab();
  await play(first.form, [[set("rooms", [{ view: "sea" }]), 0]]);
  const second = await openTab();

  await play(first.form, [
    [set("note", "first"), 0],
    [set("rooms", [{ view: "sea" }, { view: "yard" }]), 0],
  ]);
  const { data } = await play(second.form, [
    [set("guest.name", "Ada"), 0],
    [set("rooms.0.view", "park"), 0],
  ]);

  const both = { guest: { name: "Ada" }, note: "first", rooms: [{ view: "park" }, { view: "yard" }] };
  assert.deepEqual([(await stored()).values, data.values, data.changesElsewhere], [both, both, 1]);
});

test("a tab does not submit values that it has not seen, and a submission is made once", async () => {
  const first = await openTab();
  await play(first.form, [
    [set("guest.name", "Ada"), 0],
    [{ op: "next" }, 0],
    [{ op: "next" }, 0],
  ]);
  const second = await openTab();
  await play(first.form, [[set("note", "unseen"), 0]]);

  const stopped = (await play(second.form, [[{ op: "submit" }, 0]])).data;
  second.events.push({ trouble: "lostReply" });
  const sent = (await play(second.form, [[{ op: "submit" }, 0]])).data;

  assert.deepEqual([stopped.status, stopped.values.note, sent.status], ["confirming", "unseen", "submitted"]);
  assert.deepEqual(
    (await direct.listSubmissions(key)).data.map(({ id }) => id),
    [sent.submissionId],
  );
  assert.equal(storage.size, 0);
});

test("what a released page left unsaved is saved", async () => {
  const { id, token } = (await direct.createDraft(key)).data;
  storage.set(memoryName, JSON.stringify({ id, token, unsaved: { "guest.name": "Ada" }, files: {} }));

  await openTab();

  assert.deepEqual([(await stored()).id, (await stored()).values], [id, { guest: { name: "Ada" } }]);
});

test("a draft that is gone lives on in a new one, unless the person starts over", async () => {
  const { form } = await openTab();
  await play(form, [[set("note", "kept"), 0]]);
  const { id, token } = JSON.parse(storage.get(memoryName));
  await direct.deleteDraft(id, { headers: { "Draft-Token": token } });

  await play(form, [[set("guest.name", "Ada"), 0]]);
  const revived = JSON.parse(storage.get(memoryName));
  assert.deepEqual((await stored()).values, { guest: { name: "Ada" }, note: "kept" });

  await play(form, [
    [{ op: "restart" }, 0],
    [set("note", "new"), 0],
  ]);
  assert.deepEqual((await stored()).values, { note: "new" });
  assert.equal((await direct.getDraft(revived.id, { headers: { "Draft-Token": revived.token } })).status, 404);
});

test("a form that does not exist is an error", async () => {
  const { data, pending, error } = await direct.form("no-such-form").settled();

  assert.deepEqual([data, pending, error.code], [undefined, false, "not_found"]);
});

const row = (a, b = "") => ({ a, b });
const MERGES = [
  ["this tab's text stands", "old", "mine", "theirs", "mine"],
  ["an end each", { start: 1, end: 2 }, { start: 0, end: 2 }, { start: 1, end: 3 }, { start: 0, end: 3 }],
  ["ticks", ["a", "b"], ["a", "c"], ["a", "b", "d"], ["a", "d", "c"]],
  ["a slider is one value", [1, 9], [2, 9], [1, 8], [2, 9]],
  ["a cell each", [row(1)], [row(2)], [row(1, "x")], [row(2, "x")]],
  ["a row each", [row(1)], [row(1), row(2)], [row(1), row(3)], [row(1), row(3), row(2)]],
  ["the same new row", null, [row("2")], [row(2)], [row(2)]],
  ["a deletion and an edit", [row(1), row(2)], [row(1), row(5)], [row(2)], [row(5)]],
  ["an edited row that the other deleted", [row(1), row(2)], [row(5), row(2)], [row(2)], [row(2), row(5)]],
];
for (const [name, base, mine, theirs, expected] of MERGES) {
  test(`merging two tabs: ${name}`, () => assert.deepEqual(merge(base, mine, theirs), expected));
}
