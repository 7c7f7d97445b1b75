// Drives the examples as tests/Clients/Kit/run has installed them in the folder EXAMPLES.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { baseUrl, direct } from "./link.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic"],
});
after(() => browser.close());

/** Serves a folder on a port of its own, and opens it with 400 ms added to each API call. */
async function open(context, folder) {
  const site = createServer(async ({ url }, response) => {
    const path = join(process.env.EXAMPLES, folder, url === "/" ? "index.html" : url);
    const text = await readFile(path, "utf8").catch(() => "");
    response.writeHead(text ? 200 : 404, { "Content-Type": TYPES[extname(path)] ?? "text/plain" });
    response.end(text.replaceAll("http://localhost:5080", baseUrl));
  });
  await once(site.listen(0, "127.0.0.1"), "listening");

  const page = await browser.newPage({ locale: "en-US" });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  context.after(async () => {
    await page.close();
    site.close();
    assert.deepEqual(faults, []);
  });
  await page.route("**/v1/**", (route) => sleep(400).then(() => route.continue()));
  await page.goto(`http://127.0.0.1:${site.address().port}/`);
  return page;
}

test("the React page keeps typed text, validates its rows and picks a range", async (context) => {
  const page = await open(context, "react/dist");
  const button = (name) => page.getByRole("button", { name });

  await page.getByLabel("Name").pressSequentially("Indigo shirt", { delay: 80 });
  await page.getByLabel("Price").fill("19.90");
  await button("Add a variant").click();
  await page.getByLabel("Price").nth(1).fill("-4");
  await button("Check").click();
  await page.getByRole("group", { name: "Variant 2" }).getByText("Enter 0 or more.").waitFor();
  await button("Delete").nth(1).click();
  await button("Check").click();
  await page.getByText("Every variant is valid.").waitFor();
  assert.equal(await page.getByLabel("Name").inputValue(), "Indigo shirt");

  const day = (number) => page.locator("td button:visible").nth(number - 1);
  await day(10).click();
  await day(12).click();
  await page.getByText(/^From \d{4}-\d\d-10 to \d{4}-\d\d-12$/).waitFor();
  assert.equal(await page.locator("[aria-pressed=true]").count(), 3);
});

test("the React page's add button is disabled once the list is full", async (context) => {
  const page = await open(context, "react/dist");
  const add = page.getByRole("button", { name: "Add a variant" });
  await page.route("**/v1/repeaters/mount", (route) =>
    route.continue({ postData: { ...route.request().postDataJSON(), maxItems: 2 } }),
  );
  await page.reload();

  await add.click();

  await page.getByRole("button", { name: "Add a variant", disabled: true }).waitFor();
  assert.equal(await page.getByRole("group", { name: /^Variant/ }).count(), 2);
});

test("a static page embeds a form in its own style, and submits it", async (context) => {
  await direct.publishForm("order", await readFile(new URL("../../../examples/order.json", import.meta.url), "utf8"));
  const page = await open(context, "embed");
  const submit = page.getByRole("button", { name: "Submit" });

  await page.getByLabel("Your e-mail address").fill("embedded@example.com");
  await page.getByLabel("Seed").selectOption("tomato");
  await page.getByText("€8.45").waitFor();
  const style = await submit.evaluate((element) => {
    const { backgroundColor, textTransform } = getComputedStyle(element);
    return [backgroundColor, textTransform];
  });
  await submit.click();
  await page.getByText("Your seeds are on their way.").waitFor();

  const { data } = await direct.listSubmissions("order", { query: { include: ["values"] } });
  assert.deepEqual([data[0].values.email, data[0].values.total], ["embedded@example.com", 8.45]);
  assert.deepEqual(style, ["rgb(23, 102, 58)", "uppercase"]);
});
