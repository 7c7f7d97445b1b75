// Laravel's own Precognition client against a running server. FORMSTATE_URL and FORMSTATE_KEY say where and who.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { before, test } from "node:test";
import { client, createValidator } from "laravel-precognition";

const form = `${process.env.FORMSTATE_URL}/v1/forms/precognition`;
const admin = {
  url: form.replace("/forms", "/admin/forms"),
  headers: { Authorization: `Bearer ${process.env.FORMSTATE_KEY}` },
};

before(async () => {
  const body = await readFile(new URL("../../examples/booking.json", import.meta.url));
  assert.ok((await fetch(admin.url, { method: "PUT", headers: admin.headers, body })).ok);
});

test("a validator reports a field's error, and clears it once it is mended", async () => {
  let data = { guest: { name: "", email: "" } };
  const validator = createValidator((request) => request.post(`${form}/submissions`, data), data).setTimeout(0);
  const type = (email) =>
    new Promise((onFinish) => {
      data = { guest: { ...data.guest, email } };
      validator.validate("guest.email", email, { onFinish });
    });

  await type("ada");
  assert.deepEqual(Object.keys(validator.errors()), ["guest.email"]);
  await type("ada@example.com");
  assert.deepEqual(validator.errors(), {});
  assert.deepEqual(validator.valid(), ["guest.email"]);
});

test("valid data is a success and stores nothing", async () => {
  const booking = {
    guest: { name: "Ada", email: "ada@example.com" },
    stay: { start: "2099-05-01", end: "2099-05-03" },
    rooms: [{ beds: 2 }],
  };

  assert.equal(await client.post(`${form}/submissions`, booking, { onPrecognitionSuccess: () => "valid" }), "valid");
  assert.equal((await (await fetch(`${admin.url}/submissions`, { headers: admin.headers })).json()).meta.total, 0);
});

test("a file is checked by its content", async () => {
  const photo = new File(["not an image"], "photo.png", { type: "image/png" });
  const errors = await client.post(
    `${form}/submissions`,
    { photo },
    { only: ["photo"], onValidationError: (response) => response.data.errors },
  );

  assert.deepEqual(Object.keys(errors), ["photo"]);
});
