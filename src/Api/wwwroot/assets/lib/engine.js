/** @import { Engine } from "../client/types.js" */

// The server names the engine only where FormState:BrowserEngine is set.
const address = document.querySelector("meta[name=formstate-engine]")?.getAttribute("content");

/**
 * Loads the engine, if the server has one, once the page is usable. The root's data-engine tells how that went.
 * @param {Promise<unknown>} usable
 * @returns {Promise<Engine | undefined> | undefined}
 */
export function loadEngine(usable) {
  const savesData = Reflect.get(navigator, "connection")?.saveData;
  return address && !savesData ? load(address, usable) : undefined;
}

/**
 * @param {string} url
 * @param {Promise<unknown>} usable
 */
async function load(url, usable) {
  const { dataset } = document.documentElement;
  await usable;
  try {
    const { createEngine } = await import(url);
    const engine = await createEngine();
    dataset.engine = "ready";
    return engine;
  } catch {
    dataset.engine = "failed";
    return undefined;
  }
}
