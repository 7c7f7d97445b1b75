// The size and speed of the built engine, in Node.js and in a worker of Chromium:
//   node src/Wasm/build.js && node tests/Load/engine.mjs /usr/bin/chromium
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "playwright-core";

const folder = new URL("../../src/Wasm/", import.meta.url);
const bodyOf = (name) => readFileSync(new URL(`requests/${name}.json`, import.meta.url), "utf8");
const requests = [
  ["a grid of two months", "/v1/calendars/grid", bodyOf("calendar")],
  ["a repeater of 20 rows", "/v1/repeaters/mutate", bodyOf("repeater")],
  ["validating 100 rows", "/v1/validate", bodyOf("validate")],
];

/** Milliseconds from the call to the reply's text: the median of 200, after 200. */
async function measure([entry, work]) {
  const begun = performance.now();
  const engine = await (await import(entry)).createEngine();
  const figures = { start: performance.now() - begun };
  for (const [name, path, body] of work) {
    const times = [];
    for (let round = 0; round < 400; round++) {
      const start = performance.now();
      await (await engine.fetch(path, { method: "POST", body })).text();
      times.push(performance.now() - start);
    }
    figures[name] = times.slice(200).sort((one, other) => one - other)[100];
  }
  return Object.fromEntries(Object.entries(figures).map(([name, time]) => [name, Number(time.toFixed(1))]));
}

const sizes = readdirSync(new URL("runtime", folder))
  .filter((name) => name.endsWith(".br"))
  .map((name) => [name, statSync(new URL(`runtime/${name}`, folder)).size])
  .sort((one, other) => other[1] - one[1]);
console.log(
  `${sizes.reduce((sum, [, size]) => sum + size, 0)} bytes of Brotli, the most of them in`,
  sizes.slice(0, 6),
);

const server = createServer(({ url }, response) => {
  const types = { js: "text/javascript", wasm: "application/wasm" };
  const type = types[url.split(".").at(-1)];
  response.writeHead(200, { "Content-Type": type ?? "text/html" });
  response.end(type ? readFileSync(new URL(`.${url}`, folder)) : "");
});
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await chromium.launch({ executablePath: process.argv[2] });
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${server.address().port}/`);
const inChromium = await page.evaluate(measure, ["/index.js", requests]);
await browser.close();
server.close();

console.table({ "Node.js": await measure([`${folder}index.js`, requests]), Chromium: inChromium });
