/**
 * @typedef {object} Call
 * @property {string} method
 * @property {string} path
 * @property {string} query
 * @property {string} contentType
 * @property {string} accept
 * @property {string} language
 * @property {Uint8Array} body
 */

/** @typedef {{ status: number, contentType: string, allow: string, body: Uint8Array<ArrayBuffer> }} Answer */

/**
 * Starts .NET in this thread.
 * @param {Record<string, string>} files The address of each file of the runtime, since a bundler renames them.
 * @returns {Promise<(call: Call) => Answer>}
 */
export async function startHost(files) {
  const { dotnet } = await import(/* @vite-ignore */ /* webpackIgnore: true */ files["dotnet.js"]);
  const runtime = await dotnet
    .withResourceLoader((/** @type {string} */ _type, /** @type {string} */ name) => files[name])
    .create();

  /** @type {Answer} */
  let answer;
  runtime.setModuleImports("host", {
    normalize: (/** @type {string} */ text, /** @type {string} */ form) => text.normalize(form),

    /** @type {(status: number, contentType: string, allow: string, view: Uint8Array) => void} */
    respond(status, contentType, allow, view) {
      // The view is into .NET's memory, and is good only during this call.
      answer = { status, contentType, allow, body: view.slice() };
    },
  });
  const { Program } = (await runtime.getAssemblyExports("FormState.Wasm")).FormState.Wasm;
  await runtime.runMain();

  return ({ method, path, query, contentType, accept, language, body }) => {
    Program.Answer(method, path, query, contentType, accept, language, body);
    return answer;
  };
}
