import { WidgetStore } from "../stores/widget.js";
import { calendarStyles } from "../styles/calendar.js";
import { define } from "../ui/dom.js";
import { predictCalendar } from "./calendar-moves.js";
import { CalendarView } from "./calendar-view.js";
import { MonthCache } from "./month-cache.js";
import { WidgetElement } from "./widget-element.js";

/** @import { CalendarOperation, Client, DatePart, Schema } from "../types.js" */
/** @typedef {Schema<"CalendarState">} State */
/** @typedef {WidgetStore<State, CalendarOperation, Schema<"CalendarUpdate">, Schema<"CalendarResult">>} CalendarStore */
/** @typedef {string | string[] | { start: string | null, end: string | null } | null} Dates */

const ATTRIBUTES = { mode: String, min: String, max: String, month: String, months: Number, readonly: () => true };

/**
 * `<fs-calendar>`. By its mode, its value is a date, a list of dates, or a start and an end.
 * It fires "typed" when the text in its boxes that is not part of the value changes.
 * @extends {WidgetElement<State, Dates, CalendarStore, CalendarView>}
 */
export class CalendarElement extends WidgetElement {
  /** @override */
  static observedAttributes = [
    ...WidgetElement.observedAttributes,
    ...Object.keys(ATTRIBUTES),
    "compact",
    "week-numbers",
    "presets",
  ];

  /** @type {MonthCache | undefined} */
  #cache;
  /** @type {Partial<Record<DatePart, string>>} Waits for the boxes to be drawn. */
  #textToEnter = {};
  #reportedTyped = "{}";
  /** @type {AbortController | undefined} */
  #formWatch;

  constructor() {
    super(calendarStyles);
    // The browser does this only for inputs in the form's own tree.
    this.root.addEventListener("keydown", (event) => {
      const { key, target, defaultPrevented, isComposing } = /** @type {KeyboardEvent} */ (event);
      if (key === "Enter" && target instanceof HTMLInputElement && !defaultPrevented && !isComposing) {
        this.form?.requestSubmit();
      }
    });
  }

  /** @returns {Partial<Record<DatePart, string>>} Typed text that is not part of the value: unread yet, or refused. */
  get typed() {
    const boxes = this.#boxes().filter(([, box]) => box.unreadText !== undefined);
    return { ...this.#textToEnter, ...Object.fromEntries(boxes.map(([part, box]) => [part, box.unreadText])) };
  }

  set typed(texts) {
    this.#textToEnter = texts;
    this.#reportedTyped = JSON.stringify(texts);
    this.update();
  }

  /** @override */
  async settled() {
    const commits = this.#boxes().map(([, box]) => box.commit());
    await super.settled();
    await Promise.all(commits);
  }

  /** @param {HTMLFormElement | null} form */
  formAssociatedCallback(form) {
    this.#formWatch?.abort();
    this.#formWatch = new AbortController();
    const options = { capture: true, signal: this.#formWatch.signal };
    form?.addEventListener("submit", (event) => this.#holdSubmit(event, form), options);
  }

  /** @override */
  update() {
    const { view } = this;
    if (view && this.store?.getSnapshot().data) {
      const texts = this.#textToEnter;
      this.#textToEnter = {};
      for (const part of view.parts.filter((each) => texts[each])) {
        view.inputs[part].enter(String(texts[part]));
      }
    }
    super.update();
    if (!view && this.view) {
      this.update();
    }

    const typed = JSON.stringify(this.typed);
    if (typed !== this.#reportedTyped) {
      this.#reportedTyped = typed;
      this.dispatchEvent(new Event("typed"));
    }
  }

  /** @override */
  attributeState() {
    return this.readAttributes(ATTRIBUTES);
  }

  /**
   * @override
   * @param {State} state
   * @returns {Dates}
   */
  valueIn({ mode, selection }) {
    const { date = null, dates, start = null, end = null } = selection ?? {};
    if (mode === "range") {
      return start || end ? { start, end } : null;
    }
    return mode === "multiple" ? (dates ?? []) : date;
  }

  /**
   * @override
   * @param {State} state
   * @param {any} value
   * @returns {State}
   */
  withValue(state, value) {
    const given = typeof value === "string" ? value.split(",").map((text) => text.trim() || null) : (value ?? []);
    if (!Array.isArray(given)) {
      return { ...state, selection: given };
    }
    if (state.mode === "range") {
      return { ...state, selection: { start: given[0], end: given[1] } };
    }
    return { ...state, selection: state.mode === "multiple" ? { dates: given.filter(Boolean) } : { date: given[0] } };
  }

  /** @override */
  problem() {
    return this.#boxes().find(([, box]) => box.refusal && !box.isAwaited)?.[1].refusal ?? "";
  }

  /** @override */
  isMissing() {
    const { mode, selection } = this.state;
    // A date that is still being read may fill it.
    if (this.#boxes().some(([, box]) => box.isAwaited)) {
      return false;
    }
    return mode === "range" ? !selection?.start || !selection.end : super.isMissing();
  }

  /**
   * @override
   * @param {Client} client
   * @returns {CalendarStore}
   */
  createStore(client) {
    const cache = new MonthCache(client);
    /** @type {import("../stores/widget.js").Kind<State, CalendarOperation, Schema<"CalendarUpdate">>} */
    const kind = {
      async mutate(body, options) {
        const reply = await client.mutateCalendar(body, options);
        if (reply.ok) {
          cache.add(reply.data.state, reply.data.grid);
        }
        return reply;
      },
      predict: (view, operation) => predictCalendar(view, operation, cache),
    };

    // Should the server refuse the selection, the calendar still opens, without it.
    const { selection, ...state } = this.startState();
    /** @type {CalendarStore} */
    const store = new WidgetStore(kind, state);
    if (selection) {
      store.configure({ selection });
    }

    cache.onFetched = () => this.update();
    // The store's own request brings the month in view, and is repeated through an outage.
    cache.onMissed = () => store.flush();
    this.#cache = cache;
    return store;
  }

  /**
   * @override
   * @param {CalendarStore} store
   * @param {import("./clients.js").Translate} t
   * @param {Client} client
   */
  createView(store, t, client) {
    const view = new CalendarView(store, t, {
      client,
      cache: /** @type {MonthCache} */ (this.#cache),
      label: () => this.labelText(),
      isCompact: this.hasAttribute("compact"),
      weekNumbers: this.hasAttribute("week-numbers"),
      presets: this.getAttribute("presets")?.match(/\w+/g) ?? [],
      redraw: () => this.update(),
    });
    view.element.addEventListener("input", () => this.update());
    return view;
  }

  #boxes() {
    const { view } = this;
    return view?.parts.map((part) => /** @type {const} */ ([part, view.inputs[part]])) ?? [];
  }

  /**
   * A date that was typed just before the form is sent has to be read first.
   * @param {SubmitEvent} event
   * @param {HTMLFormElement} form
   */
  async #holdSubmit(event, form) {
    if (form.noValidate || !this.#boxes().some(([, box]) => box.isAwaited)) {
      return;
    }

    event.preventDefault();
    event.stopImmediatePropagation();
    await this.settled();
    // A form ignores a second submit until the first one's event is over.
    setTimeout(() => form.requestSubmit(event.submitter));
  }
}

define("fs-calendar", CalendarElement);
