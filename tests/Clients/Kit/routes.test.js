import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { createClient } from "../../../src/Client/index.js";
import { baseUrl, direct, link } from "./link.js";

test("each route of the document has a method that calls it", async () => {
  const { paths } = await (await fetch(`${baseUrl}/openapi/v1.json`)).json();
  const expected = [];
  const called = [];
  const record = async (url, { method, body, headers }) => {
    called.push([method, url, body, headers.Mark]);
    return new Response(null, { status: 204 });
  };
  const client = createClient({ fetch: record });

  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { operationId, requestBody }] of Object.entries(methods)) {
      const args = [...(path.includes("{") ? ["a/b"] : []), ...(requestBody ? [{}] : []), { headers: { Mark: "m" } }];
      await client[operationId](...args);
      expected.push([method.toUpperCase(), path.replace(/\{\w+\}/, "a%2Fb"), requestBody && "{}", "m"]);
    }
  }

  assert.ok(called.length > 40);
  assert.deepEqual(called, expected);
});

test("a reply is data or an error, in the client's language", async () => {
  const german = createClient({ baseUrl: `${baseUrl}/`, locale: "de" });

  const presets = await german.listPresets({ query: { only: ["today", "thisWeek"], today: undefined } });
  const invalid = await german.validate({ data: {}, rules: { name: "required" } });

  assert.deepEqual(
    presets.data.map(({ label }) => label),
    ["Heute", "Diese Woche"],
  );
  assert.deepEqual([invalid.ok, invalid.status, invalid.error.violations[0].rule], [false, 422, "required"]);
});

for (const trouble of ["offline", "proxyError", "signInPage"]) {
  test(`${trouble} is an error, not an exception`, async () => {
    const { data, error } = await link([{ trouble }]).client.getTexts();

    assert.deepEqual([data, error.code, error.violations], [undefined, "unreachable", []]);
  });
}

test("a file goes up as a form and comes back as a blob, even one of JSON", async () => {
  const key = `kit-${randomUUID()}`;
  await direct.publishForm(key, { title: "T", steps: [{ key: "a", fields: [{ name: "scan", type: "file" }] }] });
  const body = new FormData();
  body.append("file", new Blob(['{"data":1}']), "a.json");

  const { id, token } = (await direct.uploadFile(key, body, { query: { field: "scan" } })).data;
  const file = await direct.getFile(id, { headers: { "File-Token": token } });

  assert.equal(await file.data.text(), '{"data":1}');
});

test("the elements can be imported where there is no DOM", async () => {
  const elements = await import("../../../src/Client/elements.js");

  assert.equal(elements.CalendarElement.formAssociated, true);
});

test("the stores are under 6 KB, minified and gzipped", (context) => {
  const resolveDir = fileURLToPath(new URL("../../../src/Client", import.meta.url));
  function sizeOf(contents) {
    const options = { stdin: { contents, resolveDir }, bundle: true, minify: true, format: "esm", write: false };
    return gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 }).length;
  }

  const makers = { repeater: "repeaterStore", calendar: "calendarStore", slider: "sliderStore", form: "DraftStore" };
  const stores = sizeOf(
    Object.entries(makers)
      .map(([file, name]) => `export { ${name} } from "./stores/${file}.js";`)
      .join(""),
  );

  context.diagnostic(
    `stores ${stores}, client ${sizeOf('export * from "./index.js"')}, elements ${sizeOf('import "./elements.js"')}`,
  );
  assert.ok(stores < 6000, `${stores} bytes`);
});
