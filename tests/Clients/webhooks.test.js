// The Standard Webhooks library checks what a running server sends. The server must allow webhooks to 127.0.0.1.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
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

async function addWebhook(context, form, url) {
  await send("PUT", `/admin/forms/${form}`, await readFile(new URL("../../examples/contact.json", import.meta.url)));
  const { id, secret } = await send("POST", `/admin/forms/${form}/webhooks`, JSON.stringify({ url }));
  context.after(() => send("DELETE", `/admin/webhooks/${id}`));
  return secret;
}

async function findFreePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

test(
  "the example receiver prints a submission, and refuses a post that is not signed",
  { timeout: 60_000 },
  async (context) => {
    const port = await findFreePort();
    const url = `http://127.0.0.1:${port}/hook`;
    const env = { PORT: `${port}`, SECRET: await addWebhook(context, "received", url) };
    const receiver = spawn(process.execPath, ["examples/webhook/receiver.js"], {
      env,
      cwd: new URL("../..", import.meta.url),
    });
    context.after(() => receiver.kill());
    const lines = createInterface({ input: receiver.stdout })[Symbol.asyncIterator]();
    await lines.next();
    const values = { name: "Ada", email: "ada@example.com", message: "Hello" };

    const forged = await fetch(url, { method: "POST", body: "{}" });
    await send("POST", "/forms/received/submissions", JSON.stringify(values));
    const { value: printed } = await lines.next();

    assert.equal(forged.status, 400);
    assert.deepEqual(JSON.parse(printed).data.values, values);
  },
);

test("a delivery and its retry are signed, and a changed body is not", { timeout: 60_000 }, async (context) => {
  const receiver = createServer().listen(0, "127.0.0.1");
  context.after(() => receiver.close());
  await once(receiver, "listening");
  const url = `http://127.0.0.1:${receiver.address().port}/`;
  const secret = await addWebhook(context, "signed", url);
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
