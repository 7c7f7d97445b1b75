import { ProgressElement } from "../elements/progress.js";
import { announce } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { arrange, BaseElement, define, h, set } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { Queue } from "../ui/timing.js";
import { fetchWithProgress } from "./upload-transport.js";

/** @import { FieldView, Schema } from "../types.js" */
/** @typedef {Schema<"UploadedFile">} UploadedFile */

/**
 * @typedef {object} Options
 * @property {FieldView} view
 * @property {string | string[] | undefined} value
 * @property {import("./controls.js").Context} context
 * @property {import("./controls.js").Change} change
 * @property {(message: string) => unknown} onError
 */

/** Uploads chosen or dropped files at once, then shows each with a way to remove it. */
export class Upload extends BaseElement {
  #input = h("input", { type: "file", "data-primary": true });
  #progress = new ProgressElement();
  #list = h("div", { class: "stack tight" });
  #queue = new Queue();
  #options;
  #isMultiple;
  /** @type {Map<UploadedFile, HTMLElement>} */
  #shown = new Map();

  /** @param {Options} options */
  constructor(options) {
    super();
    const { view, value, context } = options;
    this.#options = options;
    this.#isMultiple = view.type === "files";
    this.#progress.client = context.client;
    this.#progress.isQuiet = true;
    set(this.#progress, { label: context.t("upload") });

    const onchange = () => {
      const files = [...(this.#input.files ?? [])];
      this.#input.value = "";
      this.#queue.add(() => this.#uploadAll(files));
    };
    // The native input lies unseen over the zone. Its own words would be in the browser's language.
    set(this.#input, {
      "aria-label": view.label,
      accept: view.accept?.join(),
      multiple: this.#isMultiple,
      title: "",
      onchange,
    });
    const words = h("span", { "aria-hidden": true }, context.t(this.#isMultiple ? "chooseFiles" : "chooseFile"));
    this.append(h("div", { class: "drop-zone", part: "drop-zone" }, icon("upload"), words, this.#input), this.#list);

    const { files } = context.store.memory.read();
    this.#show([value ?? []].flat().flatMap((id) => (Object.hasOwn(files, id) ? files[id] : [])));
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
        problems.push(this.#isMultiple ? `${file.name}: ${problem}` : problem);
        announce(problems.join(" "));
        this.#options.onError(problems.join(" "));
      }
    }
  }

  /**
   * @param {File} file
   * @returns {Promise<string>} Why it was refused. Empty where it was not.
   */
  async #upload(file) {
    const { client, store, form, t } = this.#options.context;
    const body = new FormData();
    body.append("file", file);
    const query = { field: this.#options.view.htmlName, version: form.version };
    const onProgress = (/** @type {ProgressEvent} */ { loaded, total }) => {
      this.#progress.state = { value: loaded, max: total, unit: "bytes" };
    };

    this.#progress.state = { indeterminate: true };
    this.#list.before(this.#progress);
    // The time limit of other requests is not passed on, since a large file may take long.
    const reply = await store.persist(() =>
      client.uploadFile(form.key, body, { query, fetch: client.options.fetch ?? fetchWithProgress(onProgress) }),
    );
    this.#progress.remove();
    if (!reply.ok) {
      return reply.error.violations.map(({ hint }) => hint).join(" ") || reply.error.message;
    }

    const uploaded = reply.data;
    store.memory.update((old) => ({ ...old, files: { ...old.files, [uploaded.id]: uploaded } }));
    announce(t("uploaded", file.name));
    await this.#change(this.#isMultiple ? [...this.#shown.keys(), uploaded] : [uploaded]);
    return "";
  }

  /** @param {UploadedFile[]} files */
  async #change(files) {
    const { context, change } = this.#options;
    const dropped = [...this.#shown].filter(([file]) => !files.includes(file));
    const ids = files.map(({ id }) => id);
    change(this.#isMultiple ? ids : ids[0]);
    this.#show(files);
    for (const [file, element] of dropped) {
      URL.revokeObjectURL(element.querySelector("img")?.src ?? "");
      // Should this fail, the server deletes the file after a day.
      await context.client.deleteFile(file.id, { headers: { "File-Token": file.token } });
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
    const { t } = this.#options.context;
    const remove = button(t("remove"), () => this.#remove(file), {
      class: "small",
      "aria-label": t("removeFile", file.name),
    });
    const picture = icon("file");
    if (file.mediaType.startsWith("image/")) {
      this.#showPreview(file, picture);
    }
    return h("div", { class: "file", part: "file" }, picture, h("bdi", {}, file.name), remove);
  }

  /** @param {UploadedFile} file */
  #remove(file) {
    this.#input.focus();
    announce(this.#options.context.t("removed", file.name));
    this.#queue.add(() => this.#change([...this.#shown.keys()].filter((each) => each !== file)));
  }

  /**
   * @param {UploadedFile} file
   * @param {Element} picture It is replaced.
   */
  async #showPreview(file, picture) {
    const { client, t } = this.#options.context;
    const reply = await client.getFile(file.id, { headers: { "File-Token": file.token } });
    // The server marks the images that are safe to show.
    const isSafe = reply.headers.get("Content-Disposition")?.startsWith("inline");
    if (reply.ok && isSafe && this.#shown.has(file)) {
      picture.replaceWith(
        h("img", { class: "preview", src: URL.createObjectURL(reply.data), alt: t("preview", file.name) }),
      );
    }
  }
}

define("fs-upload", Upload);
