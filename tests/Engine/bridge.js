// Puts the packed engine on a loopback port, so that tests/Conformance can replay its vectors on it.
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

const { createEngine } = await import(`${process.env.ENGINE}/index.js`);
const engine = await createEngine();

const server = createServer(async (request, response) => {
  const { url, method, headers } = request;
  const body = method === "GET" ? undefined : await buffer(request);
  const reply = await engine.fetch(url, { method, headers, body });
  response.writeHead(reply.status, Object.fromEntries(reply.headers));
  response.end(Buffer.from(await reply.arrayBuffer()));
});
server.listen(0, "127.0.0.1", () => console.log(`Now listening on: http://127.0.0.1:${server.address().port}`));
