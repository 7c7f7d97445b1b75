import { isOutage } from "../stores/store.js";
import { baseStyles } from "../styles/base.js";
import { prepareAnnouncements } from "../ui/announce.js";
import { button } from "../ui/button.js";
import { BaseElement, fill, focus, h, hasFocus } from "../ui/dom.js";
import { Notice } from "../ui/notice.js";
import { clientFor, textsOf, translator } from "./clients.js";

/** @import { Client, Failure, Schema, Snapshot, Store } from "../types.js" */
/** @import { Translate } from "./clients.js" */

/**
 * @template Data
 * @typedef {{ element: HTMLElement, draw: (snapshot: Snapshot<Data>) => void }} View
 */

/** @type {Map<string, CSSStyleSheet>} */
const sheets = new Map();

/** @param {string} css Unlike a style element, a constructed sheet passes a strict Content-Security-Policy. */
function sheetOf(css) {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  return sheet;
}

/**
 * An element that draws a store in its shadow tree, and says when the server is away.
 * @template {Store<any>} OwnStore
 * @template {View<any>} OwnView
 */
export class ClientElement extends BaseElement {
  static observedAttributes = ["base-url", "locale"];

  /** Set where something around the element reports outages. */
  isQuiet = false;
  /** @type {OwnStore | undefined} */
  store;
  /** @type {OwnView | undefined} */
  view;
  root = this.attachShadow({ mode: "open" });
  #notice = new Notice();
  #body = h("div");
  /** @type {Client | undefined} */
  #givenClient;
  /** @type {Client | undefined} */
  #client;
  /** @type {Translate | undefined} */
  #t;
  /** @type {(() => void)[]} */
  #unsubscribes = [];

  /** @param {string} styles */
  constructor(styles) {
    super();
    this.root.adoptedStyleSheets = [sheetOf(baseStyles), sheetOf(styles)];
    this.root.append(this.#notice, this.#body);
  }

  get client() {
    return this.#client ?? this.#givenClient;
  }

  set client(client) {
    this.#givenClient = client;
    this.restart();
  }

  connectedCallback() {
    this.#takeEarlyProperties();
    prepareAnnouncements();
    this.start();
    this.#listen();
  }

  disconnectedCallback() {
    for (const unsubscribe of this.#unsubscribes.splice(0)) {
      unsubscribe();
    }
  }

  /**
   * @param {string} _name
   * @param {string | null} oldValue
   * @param {string | null} value
   */
  attributeChangedCallback(_name, oldValue, value) {
    if (value !== oldValue) {
      this.restart();
    }
  }

  /** Loads what it needs. Connecting it does so too, so this is for an element that will be shown later. */
  start() {
    if (this.store) {
      return;
    }
    this.#client = clientFor(this, this.#givenClient, this.stateLocale());
    this.store = this.createStore(this.#client);
    this.store.settled();
  }

  /** Resolves once the server has answered for everything that the person did. */
  async settled() {
    await this.store?.settled();
  }

  /** Begins anew with the present settings, where it has begun. */
  restart() {
    if (!this.store) {
      return;
    }
    this.disconnectedCallback();
    this.store = undefined;
    this.view = undefined;
    this.start();
    if (this.isConnected) {
      this.#listen();
    }
  }

  /** @returns {string | null | undefined} */
  stateLocale() {
    return undefined;
  }

  /**
   * @abstract
   * @param {Client} _client
   * @returns {OwnStore}
   */
  createStore(_client) {
    throw new TypeError(`${this.localName} has no store.`);
  }

  /**
   * @abstract
   * @param {OwnStore} _store
   * @param {Translate} _t
   * @param {Client} _client
   * @param {Schema<"PageTexts">} _texts
   * @returns {OwnView}
   */
  createView(_store, _t, _client, _texts) {
    throw new TypeError(`${this.localName} has no view.`);
  }

  /** @param {Failure} error One that is no outage. An empty text leaves it to the view. */
  explain(error) {
    return error.message;
  }

  update() {
    const { store } = this;
    const client = this.#client;
    if (!store || !client) {
      return;
    }

    const texts = textsOf(client).getSnapshot();
    if (texts.data && !this.view) {
      this.#t = translator(texts.data);
      this.view = this.createView(store, this.#t, client, texts.data);
      fill(this.#body, this.view.element);
    }
    const snapshot = store.getSnapshot();
    this.view?.draw(snapshot);
    this.#report(snapshot.error ?? texts.error);
  }

  #listen() {
    if (!this.store || !this.#client || this.#unsubscribes.length > 0) {
      return;
    }
    this.#unsubscribes = [this.store, textsOf(this.#client)].map((store) => store.subscribe(() => this.update()));
    this.update();
  }

  /** @param {Failure | undefined} error */
  #report(error) {
    const notice = this.#notice;
    const isAway = isOutage(error);
    let text = error && !isAway ? this.explain(error) : "";
    // Until the texts have come, there is only English.
    if (isAway && !this.isQuiet) {
      text = this.#t?.("unreachable") ?? String(error?.message);
    }
    if (notice.says(text)) {
      return;
    }

    if (hasFocus(notice)) {
      this.#body.tabIndex = -1;
      focus(this.#body);
    }
    if (!text) {
      notice.clear();
      return;
    }
    const retry = button(this.#t?.("tryAgain") ?? "Try again", () => this.store?.retry(), { class: "small" });
    notice.show("error", text, ...(isAway ? [retry] : []));
  }

  /** A property that was set before the element was defined hides its setter. */
  #takeEarlyProperties() {
    for (const name of ["client", "state", "value", "name", "renderRow"].filter((each) => Object.hasOwn(this, each))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }
}
