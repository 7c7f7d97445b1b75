import { addMonths, FIRST_DAY, LAST_DAY, monthOf } from "./days.js";

/** @import { Client, Schema } from "../types.js" */
/** @typedef {Schema<"CalendarState">} State */

// How many months to fetch on each side, once the next one is missing.
const AHEAD = 2;
const CHANGING_MEMBERS = ["month", "focused", "hovered", "selection", "preset"];

/** @param {State} state */
export function shownMonths({ month, months }) {
  return Array.from({ length: months ?? 1 }, (_, offset) => addMonths(String(month), offset));
}

/** @param {State} state */
function settingsOf(state) {
  return JSON.stringify(Object.entries(state).filter(([name]) => !CHANGING_MEMBERS.includes(name)));
}

/** @param {State} state A range's lone end, where that decides which other days can be picked. */
function anchorOf({ selection, minRange, maxRange, contiguous }) {
  const ends = [selection?.start, selection?.end].filter(Boolean);
  return ends.length === 1 && (minRange || maxRange || contiguous) ? String(ends[0]) : "";
}

/** The months that the server has drawn, with those around the view fetched before they are wanted. */
export class MonthCache {
  /** Called after each request. */
  onFetched = () => {};
  /** Called when a month in view can't be fetched. */
  onMissed = () => {};
  #client;
  #settings = "";
  /** @type {Map<string, { month: Schema<"CalendarMonth">, anchor: string }>} */
  #entries = new Map();
  #isFetching = false;
  #failedRequest = "";

  /** @param {Client} client */
  constructor(client) {
    this.#client = client;
  }

  /** @param {string} month */
  get(month) {
    return this.#entries.get(month)?.month;
  }

  /** @param {string} month */
  daysOf(month) {
    const days = this.get(month)?.weeks.flatMap((week) => week.days) ?? [];
    return days.filter((day) => !day.outside);
  }

  /**
   * @param {State} state
   * @param {Schema<"CalendarGrid">} grid The server's for that state.
   */
  add(state, { months }) {
    if (settingsOf(state) !== this.#settings) {
      this.#settings = settingsOf(state);
      this.#entries.clear();
    }
    for (const month of months) {
      this.#entries.set(month.month, { month, anchor: anchorOf(state) });
    }
  }

  /** @param {State} state */
  async fetchAround(state) {
    const isFresh = (/** @type {string} */ month) => this.#entries.get(month)?.anchor === anchorOf(state);
    if (this.#isFetching || state.allowNavigation === false || around(state, 1).every(isFresh)) {
      return;
    }

    const wanted = around(state, AHEAD);
    const missing = wanted.slice(
      wanted.findIndex((month) => !isFresh(month)),
      wanted.findLastIndex((month) => !isFresh(month)) + 1,
    );
    const request = { ...state, focused: undefined, month: missing[0], months: missing.length };
    if (JSON.stringify(request) === this.#failedRequest) {
      if (!shownMonths(state).every((month) => this.#entries.has(month))) {
        this.onMissed();
      }
      return;
    }

    this.#isFetching = true;
    const reply = await this.#client.calendarGrid(request, { signal: AbortSignal.timeout(15_000) });
    this.#isFetching = false;
    if (!reply.ok) {
      this.#failedRequest = JSON.stringify(request);
    } else if (settingsOf(state) === this.#settings) {
      this.add(state, reply.data);
    }
    this.onFetched();
  }
}

/**
 * The months in view, and those that can be reached within a distance of them.
 * @param {State} state
 * @param {number} distance
 */
function around(state, distance) {
  const shown = shownMonths(state);
  const months = Array.from({ length: shown.length + 2 * distance }, (_, index) =>
    addMonths(shown[0], index - distance),
  );
  const first = monthOf(state.min ?? FIRST_DAY);
  const last = monthOf(state.max ?? LAST_DAY);
  return [...new Set(months)].filter((month) => shown.includes(month) || (month >= first && month <= last));
}
