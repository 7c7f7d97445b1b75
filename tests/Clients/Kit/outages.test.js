import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createClient } from "../../../src/Client/index.js";
import { baseUrl, impatient } from "./link.js";

function refusal(status, headers) {
  return Response.json({ status, code: "refused", violations: [] }, { status, headers });
}

/** A store whose first request gets this reply. Later ones reach the server. */
function sliderAfter(firstReply, options) {
  const send = mock.fn(fetch);
  send.mock.mockImplementationOnce(() => firstReply);
  const slider = createClient({ baseUrl, fetch: send, ...options }).slider({ values: [5] });
  return { slider, sent: send.mock };
}

/** The pause is on the test's own clock. Once that is reset, its time never runs out. */
async function untilPaused(context, store) {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  await new Promise((resolve) => store.subscribe(({ error }) => error && resolve()));
}

for (const [status, requests] of [
  [408, 2],
  [429, 2],
  [500, 2],
  [503, 2],
  [400, 1],
  [413, 1],
  [422, 1],
]) {
  test(`a ${status} is ${requests === 1 ? "final" : "tried again"}`, async () => {
    const { slider, sent } = sliderAfter(refusal(status));

    const { error } = await impatient(slider).settled();

    assert.deepEqual([sent.callCount(), error?.status], [requests, requests === 1 ? status : undefined]);
  });
}

test("a store waits for as long as Retry-After says", async (context) => {
  const { slider, sent } = sliderAfter(refusal(429, { "Retry-After": "60" }));
  await untilPaused(context, slider);

  context.mock.timers.tick(59_999);
  await nextTurn();
  const countBefore = sent.callCount();
  context.mock.timers.tick(1);
  context.mock.timers.reset();
  await slider.settled();

  assert.deepEqual([countBefore, sent.callCount()], [1, 2]);
});

test("coming online ends the wait", async (context) => {
  const page = new EventTarget();
  globalThis.addEventListener = page.addEventListener.bind(page);
  context.after(() => delete globalThis.addEventListener);
  const { slider, sent } = sliderAfter(refusal(503));
  await untilPaused(context, slider);
  context.mock.timers.reset();

  page.dispatchEvent(new Event("online"));
  await nextTurn();

  assert.equal(sent.callCount(), 2);
  await slider.settled();
});

test("an engine that has loaded ends the wait", async (context) => {
  let release;
  const loading = new Promise((resolve) => {
    release = resolve;
  });
  const engine = { fetch: context.mock.fn(fetch) };
  const { slider } = sliderAfter(refusal(503), { engine: loading });
  await untilPaused(context, slider);
  context.mock.timers.reset();

  release(engine);
  await nextTurn();

  assert.equal(engine.fetch.mock.callCount(), 1);
  await slider.settled();
});

test("the server answers where the engine has a fault, and wherever the database is needed", async () => {
  const askedOfEngine = [];
  function fail(url) {
    askedOfEngine.push(url);
    return refusal(500);
  }
  const client = createClient({ engine: { fetch: fail }, fetch: () => Response.json({ data: "server" }) });

  const paths = ["/v1/texts", "/v1/forms/a", "/v1/drafts/a", "/v1/files/a", "/v1/admin/me", "/readyz"];
  const replies = await Promise.all(paths.map((path) => client.request("GET", path)));

  assert.deepEqual(askedOfEngine, ["/v1/texts"]);
  assert.ok(replies.every(({ data }) => data === "server"));
});

for (const [sender, reply, code] of [
  ["a proxy's own 413", new Response("<h1>Too large</h1>", { status: 413 }), "payload_too_large"],
  ["a gateway's JSON error", Response.json({ message: "Forbidden" }, { status: 403 }), "unreachable"],
  ["a sign-in portal's JSON", Response.json({ captive: true }), "unreachable"],
]) {
  test(`${sender} is ${code}`, async () => {
    const { ok, error } = await createClient({ fetch: () => reply }).getTexts();

    assert.deepEqual([ok, error.code], [false, code]);
  });
}
