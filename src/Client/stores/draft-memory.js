/**
 * What a browser keeps of a draft. Released pages have stored `id`, `token`, `unsaved` and `files`.
 * @typedef {object} Remembered
 * @property {string} [id]
 * @property {string} [token]
 * @property {string} [tag] The ETag of the last reply that any tab got.
 * @property {Record<string, unknown>} unsaved By field.
 * @property {Record<string, unknown>} bases What each unsaved value was changed from.
 * @property {Record<string, import("../types.js").Schema<"UploadedFile">>} files By id.
 */

/** Keeps a draft in localStorage, which all tabs share, so each change starts from what is stored. */
export class DraftMemory {
  // Stands in where storage is missing, forbidden or full. The form then works, but does not survive a reload.
  /** @type {string | undefined} */
  #fallback;

  /**
   * @param {string} key The form's.
   * @param {string} [baseUrl]
   */
  constructor(key, baseUrl) {
    const isOwnServer = !baseUrl || baseUrl === globalThis.origin;
    this.name = `formstate.draft.${key}${isOwnServer ? "" : `@${baseUrl}`}`;
  }

  /** @returns {Remembered} */
  read() {
    const empty = { unsaved: {}, bases: {}, files: {} };
    try {
      return { ...empty, ...JSON.parse(this.#fallback ?? localStorage.getItem(this.name) ?? "{}") };
    } catch {
      return empty;
    }
  }

  /** @param {(remembered: Remembered) => Partial<Remembered>} change */
  update(change) {
    const text = JSON.stringify(change(this.read()));
    try {
      if (text === "{}") {
        localStorage.removeItem(this.name);
      } else {
        localStorage.setItem(this.name, text);
      }
      this.#fallback = undefined;
    } catch {
      this.#fallback = text;
    }
  }
}
