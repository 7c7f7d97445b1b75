import { retry } from "./stores/store.js";
import { flatten } from "./stores/values.js";

/** @import { Client, ClientOptions, Reply } from "./types.js" */

const NEEDS_NO_DATABASE = /^\/v1\/(?!forms|drafts|files|admin)/;

/**
 * @param {ClientOptions} options
 * @returns {Client["request"]}
 */
export function createRequest({ baseUrl = "", locale, fetch: clientFetch, headers: clientHeaders, engine }) {
  let readyEngine = engine && "fetch" in engine ? engine : undefined;
  Promise.resolve(engine).then(
    (ready) => {
      readyEngine = ready;
      // A store that waits for the server may go on with the engine.
      if (ready) {
        retry();
      }
    },
    // An engine that fails to load leaves the client on the server.
    () => {},
  );

  return async (method, path, { query, body, headers, signal, fetch: send = clientFetch ?? fetch } = {}) => {
    const search = String(new URLSearchParams(flatten("", query)));
    const route = path + (search && `?${search}`);
    const url = baseUrl.replace(/\/$/, "") + route;
    const isJson = body !== undefined && !(body instanceof FormData);
    const init = {
      method,
      signal,
      body: isJson && typeof body !== "string" ? JSON.stringify(body) : /** @type {BodyInit} */ (body),
      headers: {
        ...(isJson && { "Content-Type": "application/json" }),
        ...(locale && { "Accept-Language": locale }),
        ...clientHeaders,
        ...headers,
      },
    };
    const local = NEEDS_NO_DATABASE.test(path) && readyEngine;
    // The engine knows nothing of a path that the server is hosted under.
    const reply = local && (await attempt(() => local.fetch(route, init)));
    return reply && reply.status > 0 && reply.status < 500 ? reply : attempt(() => send(url, init));
  };
}

/**
 * @param {() => Promise<Response>} send
 * @returns {Promise<Reply<unknown>>}
 */
async function attempt(send) {
  try {
    return await read(await send());
  } catch {
    return failure(0, new Headers(), "The server can't be reached.");
  }
}

/**
 * @param {Response} response
 * @returns {Promise<Reply<unknown>>}
 */
async function read(response) {
  const { ok, status, headers } = response;
  if (status === 204 || (ok && headers.has("Content-Disposition"))) {
    const data = status === 204 ? undefined : await response.blob();
    return { ok: true, status, headers, data, body: data };
  }

  const body = await response.json().catch(() => undefined);
  if (ok && body?.data) {
    return { ok, status, headers, data: body.data, body };
  }
  if (!ok && body?.violations) {
    return { ok, status, headers, error: body, body };
  }
  // A proxy or a network's sign-in page has answered.
  return failure(status, headers, `The reply (${status}) is not FormState's.`);
}

/**
 * A failure in the shape of the server's.
 * @param {number} status
 * @param {Headers} headers
 * @param {string} message
 * @returns {Reply<never>}
 */
function failure(status, headers, message) {
  const code = status === 413 ? "payload_too_large" : "unreachable";
  const error = { type: "about:blank", title: message, status, code, message, errors: {}, violations: [], traceId: "" };
  return { ok: false, status, headers, error, body: error };
}
