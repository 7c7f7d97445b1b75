import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { direct, impatient, link, play, scriptOf, weather } from "./link.js";

const SETTINGS = { seed: 16, numRuns: 60 };
const op = (name, members = {}) => fc.record({ op: fc.constant(name), ...members });

const id = fc.constantFrom("a", "b", "c", "d", "e", "a1");
const text = fc.string({ maxLength: 3 });
const ROWS = {
  template: { name: "", box: { width: 1 } },
  minItems: 1,
  maxItems: 4,
  items: ["a", "b"].map((each) => ({ id: each, values: { name: each, box: { width: 1 } } })),
};
const NESTED_ROWS = {
  ...ROWS,
  children: { sizes: { template: { name: "" }, count: 0, maxItems: 2 } },
  items: [{ ...ROWS.items[0], children: { sizes: [{ id: "a1", values: { name: "S" } }] } }],
};
const wellFormedRowOperation = fc.oneof(
  op("set", { id, path: fc.constantFrom("name", "box.width", "dotted\\.name"), value: text }),
  op("update", { id, values: fc.record({ name: text }) }),
  op("add", { newId: id, index: fc.nat(4) }),
  op("duplicate", { id: fc.constantFrom("b", "c"), newId: fc.constantFrom("d", "e") }),
  op("delete", { id }),
  op("move", { id, index: fc.nat(5) }),
  op("clear"),
);
const rowOperation = fc.oneof(
  { weight: 8, arbitrary: wellFormedRowOperation },
  {
    weight: 1,
    arbitrary: fc.constantFrom({ op: "delete" }, { op: "reorder", ids: ["b", "a"] }, { op: "set", id: "a" }),
  },
);

const date = fc.integer({ min: 1, max: 28 }).map((day) => `2026-04-${String(day).padStart(2, "0")}`);
const calendarOperation = fc.oneof(
  op("select", { date }),
  op("select", { date }),
  op("key", { key: fc.constantFrom("ArrowLeft", "ArrowDown", "PageDown", "Enter", "Escape") }),
  op("type", { text: fc.constantFrom("4/9/2026", "nonsense", ""), part: fc.constantFrom("start", "end") }),
  fc.constantFrom({ op: "next" }, { op: "previous" }, { op: "clear" }, { op: "select", date: "never" }),
);

const handle = fc.nat(2);
const sliderOperation = fc.oneof(
  op("move", { handle, value: fc.integer({ min: -20, max: 120 }) }),
  op("step", { handle, by: fc.integer({ min: -3, max: 3 }) }),
  op("tap", { percent: fc.nat(100) }),
);

const WIDGETS = [
  ["repeater", "mutateRepeater", ROWS, rowOperation],
  [
    "repeater",
    "mutateRepeater",
    NESTED_ROWS,
    fc.oneof(rowOperation, op("add", { newId: id, parentId: id, child: fc.constant("sizes") })),
  ],
  [
    "calendar",
    "mutateCalendar",
    { mode: "range", today: "2026-04-15", minRange: 3, disabledWeekdays: [1] },
    calendarOperation,
  ],
  ["slider", "mutateSlider", { values: [20, 60], step: 5, margin: 10 }, sliderOperation],
];

async function oneByOne(route, firstState, operations) {
  let view = (await direct[route]({ state: firstState })).data;
  for (const operation of operations) {
    view = (await direct[route]({ state: view.state, operations: [operation] })).data ?? view;
  }
  return view;
}

for (const [widget, route, state, operation] of WIDGETS) {
  test(`a ${widget} ends as if its operations had been sent one by one, whatever the link does`, () =>
    fc.assert(
      fc.asyncProperty(scriptOf(operation), weather, async (script, forecast) => {
        const { client, record } = link(forecast);

        const { data, pending } = await play(impatient(client[widget](state)), script);

        const expected = await oneByOne(
          route,
          state,
          script.map(([each]) => each),
        );
        assert.deepEqual({ ...data, results: [] }, { ...expected, results: [] });
        assert.equal(pending, false);
        assert.equal(record.mostInFlight, 1);
      }),
      SETTINGS,
    ));
}

test("what a repeater shows before the reply is what the reply then says", () =>
  fc.assert(
    fc.asyncProperty(fc.array(wellFormedRowOperation, { maxLength: 12 }), async (operations) => {
      const rows = direct.repeater(ROWS);
      operations.forEach((operation) => rows.send(operation));
      const shown = rows.getSnapshot().data;

      const { data } = await rows.settled();

      assert.deepEqual({ ...shown, results: [] }, { ...data, results: [] });
    }),
    { ...SETTINGS, numRuns: 200 },
  ));

test("typed text never jumps back", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(8), { minLength: 12, maxLength: 12 }), weather, async (gaps, forecast) => {
      const rows = impatient(link(forecast).client.repeater(ROWS));
      const script = gaps.map((gap, index) => [
        { op: "set", id: "a", path: "name", value: "Indigo shirt".slice(0, index + 1) },
        gap,
      ]);
      const jumps = [];
      let typed = "a";
      rows.subscribe(({ data }) => {
        if (data.values[0].name !== typed) {
          jumps.push(data.values[0].name);
        }
      });

      await play(rows, script, ({ value }) => {
        typed = value;
      });

      assert.deepEqual(jumps, []);
      assert.equal(rows.getSnapshot().data.values[0].name, "Indigo shirt");
    }),
    SETTINGS,
  ));

test("what waits during a request goes as one batch", async () => {
  const { client, record } = link([{ delay: 20 }]);
  const slider = client.slider({ values: [0], step: 1 });
  const press = { op: "step", handle: 0, by: 1 };

  const { data } = await play(slider, [[press, 1], ...Array(9).fill([press, 0])]);

  assert.deepEqual(
    record.requests.map(({ body }) => body.operations.length),
    [1, 9],
  );
  assert.deepEqual(data.state.values, [10]);
});

test("more operations than a request may have all arrive", async () => {
  const slider = direct.slider({ values: [0], step: 1, max: 5000 });

  const { data, error } = await play(slider, Array(2500).fill([{ op: "step", handle: 0, by: 1 }, 0]));

  assert.deepEqual([data.state.values, error], [[2500], undefined]);
});

test("an outage is an error while it lasts, and is tried again unasked", async () => {
  const rows = link([{ trouble: "offline" }]).client.repeater(ROWS);
  const seen = [];
  rows.subscribe(({ data, pending, error }) => seen.push(`${data.count} ${pending} ${error?.code}`));

  await rows.send({ op: "delete", id: "a" });

  assert.deepEqual([...new Set(seen)], ["1 true undefined", "1 true unreachable", "1 false undefined"]);
});

test("each operation gets its own result, and a malformed one an error", async () => {
  const rows = direct.repeater(ROWS);

  const results = await Promise.all(
    [{ op: "delete", id: "a" }, { op: "delete" }, { op: "delete", id: "b" }].map(rows.send),
  );

  assert.deepEqual(
    results.map((result) => result && (result.reason ?? "applied")),
    ["applied", undefined, "minItems"],
  );
  assert.equal(rows.getSnapshot().error.code, "invalid_request");
});

test("stored rows are mounted before the operations that wait, and refused settings are dropped", async () => {
  const rows = direct.repeater({ template: { name: "", size: "M" }, values: [{ name: "Indigo" }] });

  rows.send({ op: "add" });
  rows.configure({ minItems: -1 });
  rows.configure({ maxItems: 2 });
  const { data } = await rows.settled();

  assert.deepEqual(data.values, [
    { name: "Indigo", size: "M" },
    { name: "", size: "M" },
  ]);
  assert.equal(data.canAdd, false);
});

test("a pressed day and a moved handle show before the reply, but no day that the grid disables", async () => {
  const calendar = direct.calendar({ mode: "range", month: "2026-04", unavailableDates: ["2026-04-20"] });
  const slider = direct.slider({ values: [20, 60], margin: 10, fillTrack: true });
  await Promise.all([calendar.settled(), slider.settled()]);

  ["2026-04-12", "2026-04-20", "2026-04-10"].forEach((day) => calendar.send({ op: "select", date: day }));
  slider.send({ op: "move", handle: 0, value: 90 });

  const { grid } = calendar.getSnapshot().data;
  const days = grid.months[0].weeks.flatMap((week) => week.days);
  assert.deepEqual(grid.selection, { start: "2026-04-10", end: "2026-04-12" });
  assert.deepEqual(
    days.filter((day) => day.rangeMiddle).map(({ day }) => day),
    [11],
  );
  assert.deepEqual(slider.getSnapshot().data.fills, [{ from: 50, to: 60 }]);
});
