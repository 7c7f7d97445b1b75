import { flatten } from "../stores/values.js";
import { focus, h, set, setText } from "../ui/dom.js";
import { ClientElement } from "./client-element.js";

/** @import { Store } from "../types.js" */

/**
 * A widget that takes part in a form as a native input does. It fires "change" when the person changes its value.
 * @template {object} State
 * @template Value
 * @template {Store<any> & { configure: (settings: Partial<State>) => Promise<unknown> }} OwnStore
 * @template {import("./client-element.js").View<any>} OwnView
 * @extends {ClientElement<OwnStore, OwnView>}
 */
export class WidgetElement extends ClientElement {
  static formAssociated = true;
  /** @override */
  static observedAttributes = [...ClientElement.observedAttributes, "state", "value", "name", "label", "required"];

  internals = this.attachInternals();
  #description = h("span", { id: "description", hidden: true });
  #isInvalid = false;
  /** @type {Partial<State>} */
  #state = {};
  /** @type {Partial<State>} */
  #configured = {};
  /** @type {{ value: unknown } | undefined} What the next store begins with, in place of the state's own value. */
  #startValue;
  /** @type {string | undefined} The value that listeners know, as JSON. */
  #reported;

  /** @param {string} styles */
  constructor(styles) {
    super(styles);
    this.root.append(this.#description);
    // A click on its label goes to the element itself.
    this.addEventListener("click", (event) => {
      if (event.composedPath()[0] === this) {
        this.focus();
      }
    });
  }

  /** @returns {Partial<State>} The present state. Setting one begins anew with it. */
  get state() {
    return this.store?.getSnapshot().data?.state ?? this.startState();
  }

  set state(state) {
    // A framework may set an equal object on each render.
    if (JSON.stringify(state) !== JSON.stringify(this.#state)) {
      this.#state = state ?? {};
      this.#configured = {};
      // Before it has begun, a value stands in whichever order the two are set.
      this.#startValue = this.store ? undefined : this.#startValue;
      this.restart();
    }
  }

  /** @returns {Value} */
  get value() {
    return this.valueIn(this.state);
  }

  /** @param {Value | string} value */
  set value(value) {
    if (!this.store || JSON.stringify(value) !== JSON.stringify(this.value)) {
      this.#startValue = { value };
      this.restart();
    }
  }

  get name() {
    return this.getAttribute("name") ?? "";
  }

  set name(name) {
    this.setAttribute("name", name);
  }

  get form() {
    return this.internals.form;
  }

  get validity() {
    return this.internals.validity;
  }

  get validationMessage() {
    return this.internals.validationMessage;
  }

  checkValidity() {
    return this.internals.checkValidity();
  }

  reportValidity() {
    return this.internals.reportValidity();
  }

  /** @param {Partial<State>} settings Members of the state to change. If the server refuses them, the old ones stay. */
  async configure(settings) {
    this.start();
    await this.store?.configure(settings);
    if (!this.store?.getSnapshot().error) {
      Object.assign(this.#configured, settings);
    }
  }

  /**
   * @param {string} text What a screen reader says after the label.
   * @param {boolean} isInvalid
   */
  describe(text, isInvalid) {
    setText(this.#description, text);
    this.#isInvalid = isInvalid;
    this.#markPrimaries();
  }

  /** @override */
  focus() {
    focus(this.root.querySelector("[data-primary]"));
  }

  /**
   * @override
   * @param {string} name
   * @param {string | null} oldValue
   * @param {string | null} value
   */
  attributeChangedCallback(name, oldValue, value) {
    if (value === oldValue) {
      return;
    }

    if (name === "state") {
      this.state = JSON.parse(value ?? "{}");
    } else if (name === "value") {
      this.formResetCallback();
    } else if (["name", "label", "required"].includes(name)) {
      this.update();
    } else {
      this.#restartWithValue(name !== "mode");
    }
  }

  formResetCallback() {
    this.#startValue = undefined;
    this.restart();
  }

  formDisabledCallback() {
    this.update();
  }

  /** @param {string} saved What the browser kept while the person was on another page. */
  formStateRestoreCallback(saved) {
    this.value = JSON.parse(saved);
  }

  /** @override */
  restart() {
    this.#reported = undefined;
    super.restart();
  }

  /** @override */
  update() {
    if (!this.store) {
      return;
    }

    super.update();
    this.view?.element.toggleAttribute("inert", this.matches(":disabled"));
    this.#markPrimaries();
    this.#takePartInForm();

    // The first reply may only write the same value in another way.
    const before = this.#reported;
    const value = JSON.stringify(this.value);
    this.#reported = this.store.getSnapshot().data ? value : undefined;
    if (before !== undefined && before !== value) {
      this.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }

  /** @override */
  stateLocale() {
    return /** @type {{ locale?: string }} */ (this.#state).locale;
  }

  /** @returns {Partial<State>} */
  startState() {
    const state = { ...this.#state, ...this.attributeState(), ...this.#configured };
    const value = this.#startValue ? this.#startValue.value : (this.getAttribute("value") ?? undefined);
    return value === undefined ? state : this.withValue(state, value);
  }

  /** The element's own label, or that of a label element. */
  labelText() {
    const labels = [...this.internals.labels].map((label) => label.textContent?.trim());
    return this.getAttribute("label") ?? labels.join(" ");
  }

  /**
   * Members of the state from attributes. An attribute is the member's name with hyphens.
   * @param {Record<string, (text: string) => unknown>} readers By attribute.
   * @returns {Partial<State>}
   */
  readAttributes(readers) {
    const members = Object.entries(readers).flatMap(([name, read]) => {
      const text = this.getAttribute(name);
      return text === null ? [] : [[name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()), read(text)]];
    });
    return Object.fromEntries(members);
  }

  /** @returns {Partial<State>} */
  attributeState() {
    return {};
  }

  /**
   * @abstract
   * @param {Partial<State>} _state
   * @returns {Value}
   */
  valueIn(_state) {
    throw new TypeError(`${this.localName} has no value.`);
  }

  /**
   * @param {Partial<State>} state
   * @param {unknown} _value
   * @returns {Partial<State>}
   */
  withValue(state, _value) {
    return state;
  }

  /** @returns {unknown} */
  postedValue() {
    return this.value;
  }

  /** Why the form can't be sent, in the person's words. Empty where it can. */
  problem() {
    return "";
  }

  isMissing() {
    return flatten("value", this.value).length === 0;
  }

  /** @param {boolean} keepsValue */
  #restartWithValue(keepsValue) {
    if (this.store) {
      this.#startValue = keepsValue ? { value: this.value } : undefined;
      this.restart();
    }
  }

  #takePartInForm() {
    const { name, value, internals } = this;
    const entries = new FormData();
    for (const [key, text] of name ? flatten(name, this.postedValue()) : []) {
      entries.append(key, text);
    }
    internals.setFormValue(entries, JSON.stringify(value));

    const anchor = /** @type {HTMLElement | null} */ (this.root.querySelector("[data-primary]")) ?? undefined;
    const problem = this.problem();
    if (problem) {
      internals.setValidity({ badInput: true }, problem, anchor);
    } else if (this.hasAttribute("required") && this.isMissing()) {
      // The browser has this message in the person's language.
      internals.setValidity({ valueMissing: true }, h("input", { required: true }).validationMessage, anchor);
    } else {
      internals.setValidity({});
    }
  }

  #markPrimaries() {
    for (const element of /** @type {NodeListOf<HTMLElement>} */ (this.root.querySelectorAll("[data-primary]"))) {
      const ownError = element.dataset.error;
      set(element, {
        "aria-invalid": !element.matches("button") && (this.#isInvalid || Boolean(ownError)),
        "aria-describedby": ownError ? `description ${ownError}` : "description",
      });
    }
  }
}
