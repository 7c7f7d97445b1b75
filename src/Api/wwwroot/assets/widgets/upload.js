import { button } from "../components/button.js";
import { LANGUAGE_HEADERS, persist, request } from "../lib/api.js";
import { arrange, h, set } from "../lib/dom.js";
import { announce } from "../lib/page.js";
import { t } from "../lib/texts.js";
import { Queue } from "../lib/timing.js";
import { Progress } from "./progress.js";

/** @typedef {Schema<"UploadedFile">} UploadedFile */

/** Uploads chosen files at once, then shows each with a way to remove it. */
export class Upload extends HTMLElement {
  #input = h("input", { type: "file", "data-primary": true });
  #progress = set(new Progress(t("upload")), { hidden: true });
  #list = h("div", { class: "stack tight" });
  #queue = new Queue();
  #options;
  /** @type {Map<UploadedFile, HTMLElement>} */
  #shown = new Map();

  /**
   * @param {{
   *   url: string,
   *   label: string,
   *   accept?: string[] | null,
   *   multiple: boolean,
   *   files: UploadedFile[],
   *   onChange: (files: UploadedFile[]) => unknown,
   *   onError: (message: string) => unknown,
   * }} options
   */
  constructor(options) {
    super();
    this.#options = options;
    const { label, accept, multiple } = options;
    const onchange = () => {
      const files = [...(this.#input.files ?? [])];
      this.#queue.add(() => this.#uploadAll(files));
    };
    this.append(
      set(this.#input, { "aria-label": label, accept: accept?.join(), multiple, onchange }),
      this.#progress,
      this.#list,
    );
    this.#show(options.files);
  }

  settled() {
    return this.#queue.idle();
  }

  /** @param {File[]} files One that is refused does not hold up the others. */
  async #uploadAll(files) {
    const problems = [];
    this.#options.onError("");
    for (const file of files) {
      const problem = await this.#upload(file);
      if (problem) {
        problems.push(this.#options.multiple ? `${file.name}: ${problem}` : problem);
        announce(problems.join(" "));
        this.#options.onError(problems.join(" "));
      }
    }
    this.#input.value = "";
  }

  /**
   * @param {File} file
   * @returns {Promise<string>} Why it was refused. Empty where it was not.
   */
  async #upload(file) {
    this.#progress.hidden = false;
    this.#progress.load({ indeterminate: true });
    const reply = await persist(() => this.#post(file));
    this.#progress.hidden = true;
    if (!reply.ok) {
      return reply.error.violations.map(({ hint }) => hint).join(" ") || reply.error.message;
    }

    announce(t("uploaded", file.name));
    const kept = this.#options.multiple ? [...this.#shown.keys()] : [];
    await this.#change([...kept, /** @type {UploadedFile} */ (reply.data)]);
    return "";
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
      for (const [name, value] of Object.entries(LANGUAGE_HEADERS)) {
        transfer.setRequestHeader(name, value);
      }
      transfer.send(body);
    });
  }

  /** @param {UploadedFile[]} files */
  async #change(files) {
    const dropped = [...this.#shown].filter(([file]) => !files.includes(file));
    this.#options.onChange(files);
    this.#show(files);
    for (const [file, element] of dropped) {
      URL.revokeObjectURL(element.querySelector("img")?.src ?? "");
      await request("DELETE", `/v1/files/${file.id}`, { headers: { "File-Token": file.token } });
    }
  }

  /** @param {UploadedFile[]} files */
  #show(files) {
    this.#shown = new Map(files.map((file) => [file, this.#shown.get(file) ?? this.#entry(file)]));
    this.#list.hidden = files.length === 0;
    arrange(this.#list, [...this.#shown.values()]);
  }

  /** @param {UploadedFile} file */
  #entry(file) {
    const remove = button(t("remove"), () => this.#remove(file), {
      class: "small",
      "aria-label": t("removeFile", file.name),
    });
    const entry = h("div", { class: "cluster" }, h("bdi", {}, file.name), remove);
    if (file.mediaType.startsWith("image/")) {
      this.#showPreview(file, entry);
    }
    return entry;
  }

  /** @param {UploadedFile} file */
  #remove(file) {
    this.#input.focus();
    announce(t("removed", file.name));
    this.#queue.add(() => this.#change([...this.#shown.keys()].filter((each) => each !== file)));
  }

  /**
   * @param {UploadedFile} file
   * @param {HTMLElement} entry
   */
  async #showPreview(file, entry) {
    const reply = await request("GET", `/v1/files/${file.id}`, { headers: { "File-Token": file.token } });
    // The server marks the images that are safe to show.
    const isSafe = reply.headers.get("Content-Disposition")?.startsWith("inline");
    if (reply.ok && isSafe && this.#shown.has(file)) {
      entry.prepend(h("img", { class: "preview", src: URL.createObjectURL(reply.data), alt: t("preview", file.name) }));
    }
  }
}

customElements.define("fs-upload", Upload);
