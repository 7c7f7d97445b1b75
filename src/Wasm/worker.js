// The first message lists the runtime's files, and each later one is a call.
import { startHost } from "./host.js";

// A route's first call takes up to a second. Made here, it is over before anyone waits for it.
const WARM_UPS = {
  "/v1/calendars/mutate": { state: {}, operations: [{ op: "type", text: "2026-04-15" }] },
  "/v1/repeaters/mutate": { state: {}, operations: [{ op: "add" }] },
  "/v1/sliders/mutate": { state: { values: [1] } },
  "/v1/evaluate": {
    definition: { title: "a", steps: [{ key: "a", fields: [{ name: "a", type: "email", required: true }] }] },
  },
};

/** @type {Awaited<ReturnType<typeof startHost>> | undefined} */
let host;

/** @param {Record<string, string>} files */
async function start(files) {
  // Without this, .NET takes the worker for one of its own threads.
  Object.assign(globalThis, { dotnetSidecar: true });
  host = await startHost(files);
  for (const [path, request] of Object.entries(WARM_UPS)) {
    const body = new TextEncoder().encode(JSON.stringify(request));
    host({ method: "POST", path, query: "", contentType: "", accept: "", language: "", body });
  }
}

addEventListener("message", async ({ data }) => {
  try {
    postMessage({ answer: host ? host(data) : await start(data) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
});
