import { button } from "../components/button.js";
import { persist, request } from "../lib/api.js";
import { fill, h, set } from "../lib/dom.js";
import { announce } from "../lib/page.js";
import { Queue } from "../lib/timing.js";
import { Progress } from "./progress.js";

/** @typedef {Schema<"UploadedFile">} UploadedFile */

/** Uploads a chosen file at once, then shows it with a way to remove it. */
export class Upload extends HTMLElement {
  #input = h("input", { type: "file", "data-primary": true });
  #progress = set(new Progress("Upload"), { hidden: true });
  #chosen = h("div", { class: "cluster", hidden: true });
  #queue = new Queue();
  #options;
  /** @type {UploadedFile | undefined} */
  #file;

  /**
   * @param {{
   *   url: string,
   *   label: string,
   *   accept?: string[] | null,
   *   file?: UploadedFile,
   *   onChange: (file?: UploadedFile) => unknown,
   *   onError: (message: string) => unknown,
   * }} options
   */
  constructor(options) {
    super();
    this.#options = options;
    const onchange = () => {
      const [file] = this.#input.files ?? [];
      if (file) {
        this.#queue.add(() => this.#upload(file));
      }
    };
    this.append(
      set(this.#input, { "aria-label": options.label, accept: options.accept?.join(), onchange }),
      this.#progress,
      this.#chosen,
    );
    this.#show(options.file);
  }

  settled() {
    return this.#queue.idle();
  }

  /** @param {File} file */
  async #upload(file) {
    this.#options.onError("");
    this.#progress.hidden = false;
    this.#progress.load({ indeterminate: true });
    const reply = await persist(() => this.#post(file));
    this.#progress.hidden = true;
    this.#input.value = "";
    if (!reply.ok) {
      const problem = Object.values(reply.error.errors).flat().join(" ") || reply.error.message;
      announce(problem);
      this.#options.onError(problem);
      return;
    }

    announce(`Uploaded ${file.name}.`);
    await this.#replace(/** @type {UploadedFile} */ (reply.data));
  }

  /**
   * Through XMLHttpRequest, since fetch does not tell how much is sent.
   * @param {File} file
   * @returns {Promise<Response>}
   */
  #post(file) {
    const transfer = new XMLHttpRequest();
    const body = new FormData();
    body.append("file", file);
    transfer.upload.onprogress = ({ loaded, total }) =>
      this.#progress.load({ value: loaded, max: total, unit: "bytes" });
    return new Promise((resolve, reject) => {
      transfer.onload = () => {
        const headers = { "Content-Type": transfer.getResponseHeader("Content-Type") ?? "" };
        resolve(new Response(transfer.responseText, { status: transfer.status, headers }));
      };
      transfer.onerror = () => reject(new TypeError("The upload was cut off."));
      transfer.open("POST", this.#options.url);
      transfer.send(body);
    });
  }

  /** @param {UploadedFile} [file] */
  async #replace(file) {
    const old = this.#file;
    this.#options.onChange(file);
    await Promise.all([
      this.#show(file),
      old && request("DELETE", `/v1/files/${old.id}`, { headers: { "File-Token": old.token } }),
    ]);
  }

  /** @param {UploadedFile} [file] */
  async #show(file) {
    this.#file = file;
    URL.revokeObjectURL(this.#chosen.querySelector("img")?.src ?? "");
    this.#chosen.hidden = !file;
    if (!file) {
      this.#chosen.replaceChildren();
      return;
    }

    const remove = button("Remove", () => this.#remove(file), { class: "small", "aria-label": `Remove ${file.name}` });
    fill(this.#chosen, h("bdi", {}, file.name), remove);
    if (file.mediaType.startsWith("image/")) {
      await this.#showPreview(file);
    }
  }

  /** @param {UploadedFile} file */
  #remove(file) {
    this.#input.focus();
    announce(`Removed ${file.name}.`);
    this.#queue.add(() => this.#replace());
  }

  /** @param {UploadedFile} file */
  async #showPreview(file) {
    const reply = await request("GET", `/v1/files/${file.id}`, { headers: { "File-Token": file.token } });
    // The server marks the images that are safe to show.
    const isSafe = reply.headers.get("Content-Disposition")?.startsWith("inline");
    if (reply.ok && isSafe && file === this.#file) {
      this.#chosen.prepend(
        h("img", { class: "preview", src: URL.createObjectURL(reply.data), alt: `Preview of ${file.name}` }),
      );
    }
  }
}

customElements.define("fs-upload", Upload);
