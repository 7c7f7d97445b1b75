// Prints each submission that FormState posts to it. SECRET is the webhook's secret.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

const webhook = new Webhook(process.env.SECRET ?? "");
const port = Number(process.env.PORT ?? 9000);

const server = createServer(async (request, response) => {
  try {
    // The signature covers the body as it was sent, so it is checked before the body is parsed.
    const event = webhook.verify(await text(request), /** @type {Record<string, string>} */ (request.headers));
    console.log(JSON.stringify(event));
    response.writeHead(204).end();
  } catch {
    response.writeHead(400).end();
  }
});

server.listen(port, "127.0.0.1", () => console.log(`Listening on port ${port}.`));
