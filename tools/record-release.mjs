// Fills a released server's empty database, and prints the requests that read it all back, with their replies:
//   node tools/record-release.mjs <url> <admin key> > recording.json
// tests/Api/Compatibility/README.md says how the recording and the database become a test.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

const [url, adminKey] = process.argv.slice(2);
const admin = { Authorization: `Bearer ${adminKey}` };
const png = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);
const booking = JSON.parse(readFileSync(new URL("../examples/booking.json", import.meta.url), "utf8"));
const fewestValues = {
  guest: { name: "Ada", email: "ada@example.com" },
  stay: { start: "2099-05-01", end: "2099-05-03" },
  rooms: [{ beds: 2 }],
};
const exchanges = [];

function request(method, path, headers, body) {
  if (body === undefined || body instanceof FormData) {
    return fetch(url + path, { method, headers, body });
  }

  const jsonHeaders = { ...headers, "Content-Type": "application/json" };
  return fetch(url + path, { method, headers: jsonHeaders, body: JSON.stringify(body) });
}

/** Sends a request that must succeed, and gives its data. */
async function send(method, path, headers, body) {
  const response = await request(method, path, headers, body);
  const text = await response.text();
  if (!response.ok) {
    throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
  }

  return text === "" ? undefined : JSON.parse(text).data;
}

/** Sends a request that changes nothing, and keeps it with its reply. */
async function record(method, path, headers, body) {
  const response = await request(method, path, headers, body);
  const bytes = Buffer.from(await response.arrayBuffer());
  const exchange = { method, path, headers, body, status: response.status };
  if (response.ok && response.headers.get("Content-Type").includes("json")) {
    exchange.json = JSON.parse(bytes.toString());
  } else if (response.ok) {
    exchange.base64 = bytes.toString("base64");
  }

  exchanges.push(exchange);
  return exchange.json;
}

function upload(name) {
  const body = new FormData();
  body.append("file", new Blob([png]), name);
  return send("POST", "/v1/forms/booking/files?field=photo", {}, body);
}

async function fillForms() {
  await send("PUT", "/v1/admin/forms/booking", admin, booking);
  const photo = await upload("Zoë's photo.png");
  const allValues = {
    guest: { name: "Zoë O’Hara 🌿", email: "zoe@example.com", phone: "+33 1 23 45 67 89", birthday: "1990-02-28" },
    business: true,
    company: "=Müller & Söhne",
    website: "https://example.com/a?b=c",
    stay: { start: "2099-06-01", end: "2099-06-08" },
    budget: [120, 250],
    rooms: [{ beds: 2, view: "sea" }, { beds: 1 }],
    services: ["breakfast", "spa"],
    spaDays: ["2099-06-02", "2099-06-03"],
    memberships: { "Rail.Plus": "00710" },
    photo: photo.id,
    wishes: 'أحمد\nA "quiet" room, please',
  };
  const withKey = { "Idempotency-Key": "first-booking" };
  const full = await send("POST", "/v1/forms/booking/submissions", withKey, allValues);
  await record("POST", "/v1/forms/booking/submissions", withKey, allValues);

  const edited = await send("POST", "/v1/forms/booking/submissions", {}, fewestValues);
  const edit = { status: "approved", note: "Arrives late", values: { guest: { name: "Ada L." } } };
  await send("PATCH", `/v1/admin/submissions/${edited.id}`, admin, edit);

  const deleted = await send("POST", "/v1/forms/booking/submissions", {}, fewestValues);
  await send("DELETE", `/v1/admin/submissions/${deleted.id}`, admin);

  const draftPhoto = await upload("draft.png");
  const draftValues = { ...fewestValues, guest: { name: "Grace", email: "not yet" }, photo: draftPhoto.id };
  const draft = await send("POST", "/v1/forms/booking/drafts", {}, { values: draftValues });

  const definition = { ...booking, title: "Book a stay" };
  await send("PUT", "/v1/admin/forms/booking", admin, definition);
  const later = await send("POST", "/v1/forms/booking/submissions", {}, fewestValues);
  await send("POST", "/v1/admin/forms/booking/submissions/bulk", admin, { ids: [later.id], status: "archived" });
  await send("PUT", "/v1/admin/forms/closed", admin, { ...booking, closed: true });

  const looseFile = await upload("loose.png");
  await record("GET", `/v1/drafts/${draft.id}`, { "Draft-Token": draft.token });
  await record("GET", `/v1/files/${draftPhoto.id}`, { "File-Token": draftPhoto.token });
  await record("GET", `/v1/files/${looseFile.id}`, { "File-Token": looseFile.token });
  await record("GET", `/v1/admin/files/${photo.id}`, admin);
  await record("POST", "/v1/forms/closed/submissions", {}, fewestValues);
  for (const { id } of [full, edited, deleted, later]) {
    await record("GET", `/v1/admin/submissions/${id}`, admin);
  }

  return { definition, draft: { id: draft.id, token: draft.token }, looseFileId: looseFile.id };
}

/** A form with conditions, calculations, recurring days, a translation and a decoy. */
const workshop = {
  title: "Workshop",
  honeypot: "website",
  translations: { de: { Workshop: "Werkstatt", Total: "Summe" } },
  steps: [
    {
      key: "seats",
      fields: [
        { type: "content", markdown: "Seats are **limited**." },
        { name: "name", type: "text", required: true, rules: ["regex:/^\\pL+$/u"] },
        {
          name: "day",
          type: "date",
          calendar: {
            holidays: ["DE"],
            recurringDays: [{ category: "closed", rule: "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO", start: "2099-01-05" }],
            specialDisabled: ["holiday", "closed"],
          },
        },
        {
          name: "lines",
          type: "repeater",
          fields: [
            { name: "seats", type: "number" },
            { name: "price", type: "number", calculate: { round: [{ "*": [{ var: "seats" }, 19.9] }, 2] } },
          ],
        },
        { name: "total", type: "number", prefix: "€", calculate: { sum: { var: "lines.*.price" } } },
      ],
    },
    {
      key: "invoice",
      visibleWhen: { logic: { ">": [{ var: "total" }, 100] } },
      fields: [{ name: "payment", type: "radio", options: ["card", "transfer"], required: true }],
    },
  ],
};

/** Takes what is posted to /up, and refuses all else. */
async function startReceiver() {
  const receiver = createServer((incoming, reply) => reply.writeHead(incoming.url === "/up" ? 200 : 500).end());
  await once(receiver.listen(0, "127.0.0.1"), "listening");
  return receiver;
}

async function fillWorkshop() {
  const receiver = await startReceiver();
  const origin = `http://127.0.0.1:${receiver.address().port}`;
  const form = "/v1/admin/forms/workshop";
  await send("PUT", form, admin, workshop);
  await send("POST", `${form}/webhooks`, admin, { url: `${origin}/up` });
  const failing = await send("POST", `${form}/webhooks`, admin, { url: `${origin}/down` });

  const values = { name: "Zoë", day: "2099-01-12", lines: [{ seats: 2 }, { seats: 4 }], payment: "card" };
  const real = await send("POST", "/v1/forms/workshop/submissions", {}, values);
  const spam = await send("POST", "/v1/forms/workshop/submissions", {}, { name: "Bot", website: "x" });
  const draft = await send("POST", "/v1/forms/workshop/drafts", {}, { values: { name: "Ada", lines: [{ seats: 1 }] } });

  // The fifth attempt is followed by a pause of 40 seconds, in which the recording ends and the server is stopped.
  while (!(await send("GET", `${form}/deliveries`, admin)).some((delivery) => delivery.attempts === 5)) {
    await sleep(200);
  }

  receiver.close();
  await record("GET", `/v1/drafts/${draft.id}`, { "Draft-Token": draft.token });
  await record("GET", "/v1/forms/workshop?locale=de", {});
  await record("POST", "/v1/forms/workshop/evaluate", {}, { values: { ...values, day: "2099-01-19" } });
  const paths = [
    `${form}/webhooks`,
    `${form}/deliveries`,
    `${form}/submissions?include=values,displays&sort=values.total`,
    `${form}/submissions?spam=true`,
    `/v1/admin/submissions/${real.id}`,
    `/v1/admin/submissions/${spam.id}`,
  ];
  for (const path of paths) {
    await record("GET", path, admin);
  }

  return { spamId: spam.id, waiting: { submissionId: real.id, secret: failing.secret } };
}

async function fillKeys() {
  const support = await send("POST", "/v1/admin/keys", admin, { name: "Desk", role: "support" });
  const revoked = await send("POST", "/v1/admin/keys", admin, { name: "Former", role: "operator" });
  await send("DELETE", `/v1/admin/keys/${revoked.id}`, admin);
  await record("GET", "/v1/admin/me", { Authorization: `Bearer ${support.key}` });
  await record("GET", "/v1/admin/me", { Authorization: `Bearer ${revoked.key}` });
}

async function fillExport() {
  const { id } = await send("POST", "/v1/admin/forms/booking/exports", admin, {});
  while ((await send("GET", `/v1/admin/exports/${id}`, admin)).progress.percent < 100) {
    await sleep(200);
  }

  await record("GET", `/v1/admin/exports/${id}`, admin);
  await record("GET", `/v1/admin/exports/${id}/file`, admin);
}

async function recordLists() {
  const list = "/v1/admin/forms/booking/submissions";
  const paths = [
    "/v1/forms/booking",
    "/v1/forms/booking?version=1",
    "/v1/admin/forms",
    "/v1/admin/forms/booking",
    "/v1/admin/keys",
    "/v1/admin/audit-logs",
    `${list}?include=values`,
    `${list}?q=muller`,
    `${list}?sort=status`,
    `${list}?filter[rooms.*.view]=sea`,
  ];
  for (const path of paths) {
    await record("GET", path, admin);
  }

  const firstPage = await record("GET", `${list}?paging=cursor&perPage=1`, admin);
  await record("GET", firstPage.links.next, admin);
}

/** Clients hold these states, and send them back to a later release. */
async function recordWidgets() {
  const repeater = await send(
    "POST",
    "/v1/repeaters/mount",
    {},
    {
      template: { name: "", sku: "" },
      generators: { sku: { type: "random", prefix: "SKU-" } },
      children: { sizes: { template: { label: "S" }, count: 1 } },
      count: 2,
      maxItems: 5,
    },
  );
  const move = { op: "move", id: repeater.state.items[1].id, index: 0 };
  await record("POST", "/v1/repeaters/mutate", {}, { state: repeater.state, operations: [move] });

  const calendar = await send(
    "POST",
    "/v1/calendars/mutate",
    {},
    {
      state: {
        mode: "range",
        month: "2099-07",
        today: "2099-07-01",
        locale: "en-GB",
        specialDays: { fair: ["2099-07-14"] },
      },
      operations: [{ op: "select", date: "2099-07-10" }],
    },
  );
  const select = { op: "select", date: "2099-07-15" };
  await record("POST", "/v1/calendars/mutate", {}, { state: calendar.state, operations: [select] });

  const slider = await send("POST", "/v1/sliders/normalize", {}, booking.steps[1].fields[1].slider);
  const push = { op: "move", handle: 0, value: 290 };
  await record("POST", "/v1/sliders/mutate", {}, { state: slider.state, operations: [push] });
}

const held = { ...(await fillForms()), ...(await fillWorkshop()) };
await fillKeys();
await fillExport();
await recordLists();
await recordWidgets();
console.log(JSON.stringify({ recordedAt: new Date().toISOString(), held, exchanges }));
