import { request } from "../lib/api.js";
import { h } from "../client/ui/dom.js";
import { basePath } from "../lib/server.js";

// Two servers under one host must not be sent each other's keys.
const STORED = `formstate.adminKey${basePath}`;
const ROLES = ["support", "operator", "admin"];

/** The key in use. It is kept for this tab only, and never in the address. */
export const session = {
  /** @type {Schema<"AccessKey"> | undefined} */
  user: undefined,
  key: sessionStorage.getItem(STORED) ?? "",
  onEnd: () => {},

  /** @param {string} key */
  async signIn(key) {
    this.user = await findUser(key);
    this.key = this.user ? key : "";
    sessionStorage.setItem(STORED, this.key);
    return Boolean(this.user);
  },

  signOut() {
    this.key = "";
    this.user = undefined;
    sessionStorage.removeItem(STORED);
    this.onEnd();
  },

  /** @param {string} role */
  may(role) {
    return ROLES.indexOf(this.user?.role ?? "") >= ROLES.indexOf(role);
  },
};

/**
 * @param {string} key
 * @returns {Promise<Schema<"AccessKey"> | undefined>}
 */
async function findUser(key) {
  // A header can hold only these characters; fetch would take any other for a lost connection.
  if (!/^[ -~]+$/.test(key)) {
    return undefined;
  }
  const reply = await request("GET", "/v1/admin/me", { headers: { Authorization: `Bearer ${key}` } });
  return reply.ok ? reply.data : undefined;
}

/**
 * @param {string} method
 * @param {string} path Under /v1/admin.
 * @param {import("../lib/api.js").Options} [options]
 */
export async function admin(method, path, { body, headers } = {}) {
  const reply = await request(method, `/v1/admin${path}`, {
    body,
    headers: { Authorization: `Bearer ${session.key}`, ...headers },
  });
  if (reply.status === 401) {
    session.signOut();
  }
  return reply;
}

/**
 * Saves a file. A plain link could not send the key.
 * @param {string} path
 * @param {string} name
 */
export async function download(path, name) {
  const reply = await admin("GET", path);
  if (reply.ok) {
    const href = URL.createObjectURL(new Blob([reply.data], { type: "application/octet-stream" }));
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  return reply;
}
