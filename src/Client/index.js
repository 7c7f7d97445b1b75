import { createRoutes } from "./routes.js";
import { calendarStore } from "./stores/calendar.js";
import { DraftStore } from "./stores/form.js";
import { repeaterStore } from "./stores/repeater.js";
import { sliderStore } from "./stores/slider.js";
import { createRequest } from "./transport.js";

/**
 * @param {import("./types.js").ClientOptions} [options]
 * @returns {import("./types.js").Client}
 */
export function createClient(options = {}) {
  const request = createRequest(options);
  /** @type {import("./types.js").Client} */
  const client = {
    ...createRoutes(request),
    options,
    request,
    // The type of the rows is the caller's own claim.
    repeater: (state) => /** @type {any} */ (repeaterStore(client, state)),
    calendar: (state) => calendarStore(client, state),
    slider: (state) => sliderStore(client, state),
    form: (key) => new DraftStore(client, key),
  };
  return client;
}
