// The types generated from openapi.yaml, against the server at FORMSTATE_URL, whose admin key is FORMSTATE_KEY.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import createClient from "openapi-fetch";
import type { components, paths } from "../../../artifacts/clients/api.js";

const api = createClient<paths>({
  baseUrl: process.env.FORMSTATE_URL,
  headers: { Authorization: `Bearer ${process.env.FORMSTATE_KEY}` },
});

async function dataOf<T>(
  call: Promise<{ data?: { data: T }; error?: components["schemas"]["ErrorEnvelope"] }>,
): Promise<T> {
  const { data, error } = await call;
  assert.ok(data, JSON.stringify(error));
  return data.data;
}

async function publishForm() {
  const path = { key: `ts-${randomUUID()}` };
  await dataOf(
    api.PUT("/v1/admin/forms/{key}", {
      params: { path },
      body: {
        title: "Contact",
        steps: [
          {
            key: "you",
            fields: [
              { name: "name", type: "text", rules: ["required"] },
              { name: "letter", type: "file" },
            ],
          },
        ],
      },
    }),
  );
  return path;
}

test("a repeater's state goes back as it came", async () => {
  const mounted = await dataOf(api.POST("/v1/repeaters/mount", { body: { template: { price: 19.9 }, count: 1 } }));
  const { state } = await dataOf(
    api.POST("/v1/repeaters/mutate", { body: { state: mounted.state, operations: [{ op: "add" }] } }),
  );
  const { values } = await dataOf(
    api.POST("/v1/repeaters/validate", { body: { state, rules: { price: ["numeric"] } } }),
  );

  assert.deepEqual(values, [{ price: 19.9 }, { price: 19.9 }]);
});

test("a calendar selects a day", async () => {
  const { state } = await dataOf(
    api.POST("/v1/calendars/mutate", {
      body: { state: { month: "2026-04" }, operations: [{ op: "select", date: "2026-04-10" }] },
    }),
  );
  const { months } = await dataOf(api.POST("/v1/calendars/grid", { body: state }));

  assert.deepEqual(
    months[0]?.weeks
      .flatMap((week) => week.days)
      .filter((day) => day.selected)
      .map((day) => day.day),
    [10],
  );
});

test("presets, progress, sliders and key-value rows answer in their types", async () => {
  const range = await dataOf(
    api.GET("/v1/date-ranges/presets/{preset}", {
      params: { path: { preset: "lastMonth" }, query: { today: "2026-04-15" } },
    }),
  );
  const progress = await dataOf(api.POST("/v1/progress/normalize", { body: { value: 1, max: 8 } }));
  const slider = await dataOf(
    api.POST("/v1/sliders/mutate", {
      body: { state: { values: [10, 30], margin: 5 }, operations: [{ op: "move", handle: 0, value: 29 }] },
    }),
  );
  const pairs = await dataOf(
    api.POST("/v1/key-values/normalize", { body: { rows: [{ key: "Accept", value: "text/html" }] } }),
  );

  assert.deepEqual(
    [range.end, progress.percent, slider.state.values, pairs.entries],
    ["2026-03-31", 12.5, [25, 30], { Accept: "text/html" }],
  );
});

test("a failed validation is a typed error", async () => {
  const { error } = await api.POST("/v1/validate", {
    body: { data: { rows: [{ price: -1 }] }, rules: { "rows.*.price": ["numeric", "min:0"] } },
  });

  assert.equal(error?.code, "validation_failed");
  assert.deepEqual(
    error.violations.map(({ htmlName, rule }) => [htmlName, rule]),
    [["rows[0][price]", "min"]],
  );
});

test("an operation that the types refuse is one that the server refuses", async () => {
  const { error } = await api.POST("/v1/sliders/mutate", {
    // @ts-expect-error There is no such operation.
    body: { state: { values: [1] }, operations: [{ op: "jump" }] },
  });

  assert.deepEqual(Object.keys(error?.errors ?? {}), ["operations.0.op"]);
});

test("a draft with a file becomes a submission", async () => {
  const path = await publishForm();
  const parts = new FormData();
  parts.set("file", new File(["Hello."], "letter.txt"));
  const file = await dataOf(
    api.POST("/v1/forms/{key}/files", {
      params: { path, query: { field: "letter" } },
      body: { file: "" },
      bodySerializer: () => parts,
    }),
  );
  const draft = await dataOf(api.POST("/v1/forms/{key}/drafts", { params: { path } }));
  const params = { path: { id: draft.id }, header: { "Draft-Token": draft.token ?? "" } };

  await dataOf(api.POST("/v1/drafts/{id}/next", { params, body: { values: { name: "Ada", letter: file.id } } }));
  const { id } = await dataOf(api.POST("/v1/drafts/{id}/submit", { params }));

  assert.equal(
    (await dataOf(api.GET("/v1/admin/submissions/{id}", { params: { path: { id } } }))).files[0]?.name,
    "letter.txt",
  );
});

test("a submission is found, changed, exported and audited", async () => {
  const path = await publishForm();
  assert.ok((await dataOf(api.GET("/v1/forms/{key}", { params: { path } }))).steps[0]?.fields[0]?.required);
  const { id } = await dataOf(api.POST("/v1/forms/{key}/submissions", { params: { path }, body: { name: "Céleste" } }));

  const found = await dataOf(
    api.GET("/v1/admin/forms/{key}/submissions", {
      params: { path, query: { status: ["new", "rejected"], filter: { name: "Céleste" } } },
    }),
  );
  const bulk = await dataOf(
    api.POST("/v1/admin/forms/{key}/submissions/bulk", {
      params: { path },
      body: { ids: [id], status: "approved", expectedCount: 1 },
    }),
  );
  let job = await dataOf(api.POST("/v1/admin/forms/{key}/exports", { params: { path } }));
  const params = { path: { id: job.id } };
  while (job.status === "queued" || job.status === "running") {
    await setTimeout(100);
    job = await dataOf(api.GET("/v1/admin/exports/{id}", { params }));
  }

  assert.deepEqual([found.map((row) => row.id), bulk.count], [[id], 1]);
  assert.match((await api.GET("/v1/admin/exports/{id}/file", { params, parseAs: "text" })).data ?? "", /Céleste/);
  assert.equal(
    (await dataOf(api.GET("/v1/admin/audit-logs", { params: { query: { targetId: job.id } } }))).length > 0,
    true,
  );
});

test("a key is made and revoked", async () => {
  const { id, key } = await dataOf(api.POST("/v1/admin/keys", { body: { name: "Front desk", role: "support" } }));

  await api.DELETE("/v1/admin/keys/{id}", { params: { path: { id } } });

  assert.equal(
    (await api.GET("/v1/admin/me", { headers: { Authorization: `Bearer ${key}` } })).error?.code,
    "unauthenticated",
  );
});
