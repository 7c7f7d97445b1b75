import { startHost } from "./host.js";
import { listFiles } from "./runtime/files.js";

/** @import { Answer, Call } from "./host.js" */
/** @typedef {{ ask: (call: Call) => Answer | Promise<Answer>, close: () => void }} Channel */

/** @type {ReturnType<typeof startHost> | undefined} A thread can start the runtime only once. */
let localHost;

/** @returns {Promise<import("./index.js").Engine>} */
export async function createEngine() {
  const isBrowser = typeof Worker === "function";
  const channel = isBrowser ? await openWorker() : await openLocalHost();
  // A browser tells the server its languages unasked.
  const ownLanguages = isBrowser ? navigator.languages.join() : "";
  let isClosed = false;

  return {
    async fetch(url, init) {
      const request = new Request(url instanceof Request ? url : new URL(url, "http://engine"), init);
      const body = new Uint8Array(await request.arrayBuffer());
      request.signal.throwIfAborted();
      if (isClosed) {
        throw new TypeError("The engine is closed.");
      }

      const { pathname, search } = new URL(request.url);
      const isHead = request.method === "HEAD";
      const answer = await channel.ask({
        method: isHead ? "GET" : request.method,
        path: pathname,
        query: search.slice(1),
        contentType: request.headers.get("Content-Type") ?? "",
        accept: request.headers.get("Accept") ?? "",
        language: request.headers.get("Accept-Language") ?? ownLanguages,
        body,
      });
      const headers = { "Content-Type": answer.contentType, ...(answer.allow && { Allow: answer.allow }) };
      return new Response(isHead ? null : answer.body, { status: answer.status, headers });
    },

    close() {
      isClosed = true;
      channel.close();
    },
  };
}

/** @returns {Promise<Channel>} */
async function openLocalHost() {
  localHost ??= startHost(listFiles());
  return { ask: await localHost, close() {} };
}

function createWorker() {
  const isOtherSite = import.meta.url.startsWith("http") && new URL(import.meta.url).origin !== location.origin;
  if (!isOtherSite) {
    // Bundlers look for exactly this expression.
    return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  }

  // A worker's own script has to be the page's, but it may import another site's.
  const script = `import ${JSON.stringify(import.meta.url.replace(/[^/]*$/, "worker.js"))};`;
  return new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), { type: "module" });
}

/** @returns {Promise<Channel>} */
async function openWorker() {
  const worker = createWorker();
  /** @type {{ resolve: (answer: Answer) => void, reject: (error: Error) => void }[]} It answers in order. */
  const waiting = [];

  /**
   * @param {Call | Record<string, string>} message
   * @returns {Promise<Answer>}
   */
  function ask(message) {
    return new Promise((resolve, reject) => {
      waiting.push({ resolve, reject });
      worker.postMessage(message);
    });
  }

  /** @param {string} reason */
  function end(reason) {
    worker.terminate();
    for (const { reject } of waiting.splice(0)) {
      reject(new TypeError(reason));
    }
  }

  worker.addEventListener("message", ({ data }) => {
    const caller = waiting.shift();
    if (data.error) {
      caller?.reject(new TypeError(data.error));
    } else {
      caller?.resolve(data.answer);
    }
  });
  let failure = "";
  worker.addEventListener("error", ({ message }) => {
    failure = `The engine's worker failed. ${message ?? ""}`;
    end(failure);
  });

  try {
    await ask(listFiles());
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return {
    ask: (call) => (failure ? Promise.reject(new TypeError(failure)) : ask(call)),
    close: () => end("The engine is closed."),
  };
}
