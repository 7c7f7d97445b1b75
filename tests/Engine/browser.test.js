import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, test } from "node:test";
import { chromium } from "playwright-core";
import { baseUrl, direct } from "../Clients/Kit/link.js";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic"],
});
after(() => browser.close());

const nights = { days: [{ var: "stay.start" }, { var: "stay.end" }] };
const HOTEL = {
  title: "Hotel",
  steps: [
    {
      key: "stay",
      title: "Stay",
      fields: [
        { name: "email", type: "email", required: true },
        {
          name: "stay",
          type: "dateRange",
          required: true,
          calendar: { holidays: ["DE"], specialDisabled: ["holiday"] },
        },
        { name: "rooms", type: "repeater", fields: [{ name: "beds", type: "number", default: 1, rules: "max:4" }] },
        {
          name: "total",
          type: "number",
          prefix: "€",
          calculate: { "*": [{ sum: { var: "rooms.*.beds" } }, nights, 40] },
        },
        { name: "deposit", type: "text", required: true, visibleWhen: { logic: { ">": [{ var: "total" }, 200] } } },
      ],
    },
    { key: "extras", title: "Extras", fields: [{ name: "wishes", type: "text" }] },
  ],
};

async function newPage(context) {
  const page = await browser.newPage({ locale: "en-US" });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  return page;
}

async function publish(definition) {
  const key = `engine-${randomUUID()}`;
  await direct.publishForm(key, definition);
  return key;
}

test("a hosted form is filled in offline, with live errors and totals, and is submitted once", async (context) => {
  const key = await publish(HOTEL);
  const page = await newPage(context);
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = (name) => page.getByRole("textbox", { name });
  const see = (text) => page.getByText(text).first().waitFor();
  await page.goto(`${baseUrl}/forms/${key}`);
  await page.locator("[data-engine=ready]").waitFor();
  await page.context().setOffline(true);

  await field("Email").fill("ada@");
  await field("Start").fill("12/25/2031");
  await see("name@example.com");
  await field("Start").press("Enter");
  await see("That day can't be picked.");
  await field("Start").fill("June 9, 2031");
  await field("Start").press("Enter");
  await button("Open the calendar").click();
  await page.locator("[data-date='2031-06-12']").click();
  await see("€120");
  await button("Add row").click();
  await field("Beds").last().fill("2");
  await see("€360");
  await button("Continue").click();
  await see("Deposit: Fill in this field.");
  await field("Email").fill("ada@example.com");
  await field("Deposit").fill("Card");
  await button("Continue").click();
  await see("Step 2 of 3: Extras");
  await page.goBack();
  await see("Step 1 of 3: Stay");
  await button("Continue").click();
  await field("Wishes").fill("Quiet");
  await button("Continue").click();
  await page.locator("dd", { hasText: "Quiet" }).waitFor();
  await button("Submit").click();
  assert.deepEqual((await direct.listSubmissions(key)).data, []);

  await page.context().setOffline(false);

  await page.getByRole("heading", { name: "Sent" }).waitFor();
  const { data } = await direct.listSubmissions(key, { query: { include: ["values"] } });
  assert.deepEqual(
    data.map(({ values }) => [values.total, values.deposit, values.wishes]),
    [[360, "Card", "Quiet"]],
  );
});

test("a form works on the server while the engine is missing", async (context) => {
  const key = await publish(HOTEL);
  const page = await newPage(context);
  await page.context().route("**/assets/engine/**/worker.js", (route) => route.abort());

  await page.goto(`${baseUrl}/forms/${key}`);
  await page.locator("[data-engine=failed]").waitFor();
  await page.getByRole("button", { name: "Continue" }).click();

  await page.getByText("Email: Fill in this field.").waitFor();
});

test("the playground switches to the engine, and shows each call's time", async (context) => {
  const page = await newPage(context);
  await page.goto(baseUrl);
  await page
    .locator("#calendar")
    .getByText(/200 from the server in [\d.]+ ms/)
    .waitFor();

  await page.getByLabel("Run in the browser").check();
  await page.locator("[data-engine=ready]").waitFor();
  await page.getByRole("button", { name: "Last 7 days" }).click();

  await page
    .locator("#calendar")
    .getByText(/200 from the engine in [\d.]+ ms/)
    .waitFor();
});

test("the engine runs under Vite, in development and built, and from another site", async (context) => {
  const { build, createServer, preview } = await import(
    `${process.env.ENGINE_APP}/node_modules/vite/dist/node/index.js`
  );
  const address = { host: "127.0.0.1", port: 0 };
  const config = { root: process.env.ENGINE_APP, logLevel: "error", server: address, preview: address };
  await build(config);
  const servers = [await (await createServer(config)).listen(), await preview(config)];
  context.after(() => Promise.all(servers.map((server) => server.close())));
  const page = await newPage(context);

  for (const server of servers) {
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByText("2026年4月").waitFor();
  }

  const status = await page.evaluate(async (url) => {
    const engine = await (await import(url)).createEngine();
    return (await engine.fetch("/v1/texts")).status;
  }, `${baseUrl}/assets/engine/index.js`);
  assert.equal(status, 200);
});
