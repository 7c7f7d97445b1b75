// The Standard Webhooks library checks what a running server sends. The server must allow webhooks to 127.0.0.1.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { Webhook, WebhookVerificationError } from "standardwebhooks";

async function send(method, path, body) {
  const headers = { Authorization: `Bearer ${process.env.FORMSTATE_KEY}`, "Content-Type": "application/json" };
  const response = await fetch(`${process.env.FORMSTATE_URL}/v1${path}`, { method, headers, body });
  const reply = await response.text();
  assert.ok(response.ok, reply);
  return reply && JSON.parse(reply).data;
}

test("a delivery and its retry are signed, and a changed body is not", { timeout: 60_000 }, async (context) => {
  const receiver = createServer().listen(0, "127.0.0.1");
  context.after(() => receiver.close());
  await once(receiver, "listening");
  const url = `http://127.0.0.1:${receiver.address().port}/`;
  await send("PUT", "/admin/forms/signed", await readFile(new URL("../../examples/contact.json", import.meta.url)));
  const { id, secret } = await send("POST", "/admin/forms/signed/webhooks", JSON.stringify({ url }));
  context.after(() => send("DELETE", `/admin/webhooks/${id}`));
  const values = { name: "Zoë 🎂", email: "zoe@example.com", message: 'Say "hi"\u2028now' };

  const submitted = send("POST", "/forms/signed/submissions", JSON.stringify(values));

  for (const status of [503, 204]) {
    const [request, response] = await once(receiver, "request");
    const body = await text(request);
    response.writeHead(status).end();
    assert.deepEqual(new Webhook(secret).verify(body, request.headers).data.values, values);
    assert.throws(() => new Webhook(secret).verify(`${body} `, request.headers), WebhookVerificationError);
  }
  await submitted;
});
