import { confirmAction } from "../../client/ui/dialog.js";
import { admin } from "../session.js";

/** @typedef {{ key: string, version: number }} Live The published version that the edits began from. */

/**
 * Publishes a definition, and asks before it replaces a form. Gives nothing where the person declines.
 * @param {string} key
 * @param {string} text It is sent as it was typed, so that the server can say on which line it is broken.
 * @param {Live | undefined} live
 */
export async function publish(key, text, live) {
  const path = `/forms/${encodeURIComponent(key)}`;
  const put = (/** @type {Record<string, string>} */ headers) => admin("PUT", path, { body: text, headers });
  const isOwn = live?.key === key;
  if (isOwn && !(await mayReplace(`Version ${live.version} is live. People who begin from now on get yours.`))) {
    return undefined;
  }

  const reply = await put(isOwn ? { "If-Match": `"${live.version}"` } : { "If-None-Match": "*" });
  if (reply.status !== 412) {
    return reply;
  }

  const current = await admin("GET", path);
  if (!current.ok) {
    return current;
  }

  const { title, version } = current.data;
  const warning = isOwn
    ? `Someone has published version ${version} since you began. Yours would undo their changes.`
    : `The key ${key} belongs to “${title}”, which is live.`;
  return (await mayReplace(warning, true)) ? put({ "If-Match": `"${version}"` }) : undefined;
}

/**
 * @param {string} text
 * @param {boolean} [danger]
 */
function mayReplace(text, danger) {
  return confirmAction({ title: "Replace the live form?", text, action: "Replace it", danger });
}
