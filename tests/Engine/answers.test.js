import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { createClient } from "../../src/Client/index.js";
import { baseUrl, link } from "../Clients/Kit/link.js";

const { createEngine } = await import(`${process.env.ENGINE}/index.js`);
const engine = await createEngine();

async function assertSameAnswer(path, init) {
  const describe = async (reply) => [
    reply.status,
    reply.headers.get("Content-Type"),
    reply.headers.get("Allow"),
    (await reply.text()).replace(/"traceId":"\w{32}"/, ""),
  ];
  assert.deepEqual(await describe(await engine.fetch(path, init)), await describe(await fetch(baseUrl + path, init)));
}

const post = (body, headers) => ({
  method: "POST",
  headers,
  body: typeof body === "string" ? body : JSON.stringify(body),
});

test("every locale gets the server's dates, numbers and holidays", async () => {
  const cultures = JSON.parse(readFileSync(new URL("../../src/Core/Localization/cultures.json", import.meta.url)));
  const fields = ["time", "date", "month", "number"].map((type) => ({ name: type, type }));
  const definition = { title: "T", steps: [{ key: "a", fields }] };
  const values = { time: "14:05", date: "2026-03-04", month: "2026-03", number: "-25.000" };
  const locales = Object.keys(cultures).filter(Boolean);

  assert.ok(locales.length > 800);
  for (const locale of locales) {
    await assertSameAnswer(`/v1/calendars/grid?month=2026-05&holidays=DE-BY,JP&locale=${locale}`);
    await assertSameAnswer("/v1/evaluate", post({ definition, values, locale }));
  }
});

const REQUESTS = {
  "an unknown route": ["/v1/nothing"],
  "a wrong method": ["/v1/calendars/grid", { method: "DELETE" }],
  "a loosely written path": ["/V1/Texts/", { headers: { "Accept-Language": "xx, de;q=0.5" } }],
  HEAD: ["/v1/texts", { method: "HEAD" }],
  "an unknown preset": ["/v1/date-ranges/presets/last%20weak"],
  "a stray query": ["/v1/validate?trim=true", post({})],
  "a wrong media type": ["/v1/validate", post({}, { "Content-Type": "text/xml" })],
  "an error as plain JSON": ["/v1/validate", post({}, { Accept: "application/json" })],
  "too large a body": ["/v1/validate", post(" ".repeat(9 << 20))],
  "too deep a body": ["/v1/validate", post(`{"data":${"[".repeat(80)}`)],
  "a broken pattern": ["/v1/validate", post({ data: {}, rules: { a: ["regex:/[b-a]/"], b: ["regex:/(?<a/"] } })],
  "a legacy encoding": ["/v1/validate", post({ data: { a: "é" }, rules: { a: "encoding:SJIS" } })],
  "a date with accents left out": [
    "/v1/calendars/mutate",
    post({ state: { locale: "fr" }, operations: [{ op: "type", text: "３ fevrier 2031" }] }),
  ],
  Markdown: [
    "/v1/evaluate",
    post({
      definition: {
        title: "T",
        steps: [{ key: "a", fields: [{ type: "content", markdown: "[ä](https://bücher.example) &auml;" }] }],
      },
    }),
  ],
};
for (const [name, request] of Object.entries(REQUESTS)) {
  test(`${name} gets the server's answer`, () => assertSameAnswer(...request));
}

const calculated = (name, calculate) => ({ name, type: "text", calculate });
const negated = (times, logic) => (times === 0 ? logic : { "!": negated(times - 1, logic) });
const listOf = (length, entry) => Array.from({ length }, (_, index) => entry(index));

const COSTLY = {
  "a chain of fields that is too deep": {
    fields: [
      ...listOf(700, (index) => calculated(`f${index}`, negated(50, { var: `f${index + 1}` }))),
      calculated("f700", { cat: ["a"] }),
    ],
    cause: /nests/,
  },
  "too many rows of many fields": {
    fields: [{ name: "r", type: "repeater", fields: listOf(50, (index) => ({ name: `f${index}`, type: "text" })) }],
    values: { r: listOf(8_000, () => ({})) },
    cause: /\(WorkSteps\)/,
  },
};
for (const [name, { fields, values, cause }] of Object.entries(COSTLY)) {
  test(`${name} is refused, and the engine lives`, async () => {
    const definition = { title: "T", steps: [{ key: "a", fields }] };

    const reply = await engine.fetch("/v1/evaluate", post({ definition, values }));

    assert.equal(reply.status, 422);
    assert.match((await reply.json()).message, cause);
    await assertSameAnswer("/v1/texts");
  });
}

test("a client moves to the engine without losing or reordering an operation", async () => {
  let release;
  const loading = new Promise((resolve) => {
    release = resolve;
  });
  const { client, record } = link([{}, { trouble: "offline" }, ...Array(99).fill({ trouble: "offline" })], {
    engine: loading,
  });
  const rows = client.repeater({ items: [] });
  const add = (newId) => rows.send({ op: "add", newId });

  await add("a");
  add("b");
  await new Promise((resolve) => rows.subscribe(({ error }) => error && resolve()));
  add("c");
  release(engine);
  const { data, error } = await rows.settled();

  assert.deepEqual(
    [data.state.items.map(({ id }) => id), error, record.requests.length],
    [["a", "b", "c"], undefined, 2],
  );
  assert.equal((await client.getForm("any")).error.code, "unreachable");
});

test("a client stays on the server where the engine fails to load, or is closed", async () => {
  const closed = await createEngine();
  closed.close();

  for (const failing of [() => Promise.reject(new Error("No WebAssembly")), () => closed]) {
    const { data } = await createClient({ baseUrl, engine: failing() }).normalizeProgress({ value: 5 });

    assert.equal(data.text, "5%");
  }
});

test("the server sends the engine compressed, for good, and in at most 3.5 MB", async () => {
  const page = await fetch(`${baseUrl}/forms/any`);
  const root = /name="formstate-engine" content="(.*)\/index.js"/.exec(await page.text())[1];
  const runtime = `${process.env.ENGINE}/runtime`;
  const compressed = readdirSync(runtime).filter((name) => name.endsWith(".br"));

  const { headers } = await fetch(`${baseUrl}${root}/runtime/dotnet.native.wasm`, {
    headers: { "Accept-Encoding": "br" },
  });

  assert.match(page.headers.get("Content-Security-Policy"), /script-src 'self' 'wasm-unsafe-eval';/);
  assert.deepEqual(
    ["Content-Type", "Content-Encoding", "Cache-Control"].map((name) => headers.get(name)),
    ["application/wasm", "br", "public, max-age=31536000, immutable"],
  );
  assert.equal((await fetch(`${baseUrl}${root}/package.json`)).status, 404);
  assert.ok(compressed.reduce((sum, name) => sum + statSync(`${runtime}/${name}`).size, 0) < 3_490_000);
});
