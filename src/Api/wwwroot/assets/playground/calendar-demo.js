import { CalendarElement } from "../client/elements/calendar.js";
import { set } from "../client/ui/dom.js";
import { Switch } from "../components/switch.js";
import { choice, demo, LOCALES } from "./demo.js";
import { Exchanges } from "./exchanges.js";

const REGIONS = {
  "United States": "US",
  "England and Wales": "GB",
  Bavaria: "DE-BY",
  France: "FR",
  Japan: "JP",
  None: "",
};

export function calendarDemo() {
  const month = new Date().toISOString().slice(0, 7);
  const special = {
    specialDays: { festival: [`${month}-14`, `${month}-15`], closed: [`${month}-03`] },
    recurringDays: [{ category: "market", rule: "FREQ=MONTHLY;BYDAY=-1FR", start: "2020-01-01" }],
    holidays: ["US"],
    specialDisabled: ["closed"],
    specialTooltips: {
      closed: "Closed for repairs",
      festival: "Harbour festival",
      market: "Market, on the last Friday",
    },
  };
  const exchanges = new Exchanges();
  const calendar = set(new CalendarElement(), { presets: "last7Days thisWeek next14Days nextMonth" });
  calendar.client = exchanges.client;
  calendar.state = {
    weekNumberFrom: "thursday",
    mode: "range",
    months: 2,
    locale: "en-US",
    selection: { start: `${month}-08`, end: `${month}-12` },
    ...special,
  };
  return demo({
    id: "calendar",
    title: "Calendar",
    about: "Pick with the pointer or the arrow keys, or type a date in the locale's own order.",
    exchanges,
    stage: [calendar],
    options: [
      choice("Mode", { Range: "range", Single: "single", Multiple: "multiple" }, (mode) =>
        calendar.configure({ mode, selection: {} }),
      ),
      choice("Locale", LOCALES, (locale) => calendar.configure({ locale })),
      choice("Holidays", REGIONS, (region) => calendar.configure({ holidays: region ? [region] : null })),
      new Switch("Two months", true, (on) => calendar.configure({ months: on ? 2 : 1 })),
      new Switch("Week numbers", false, (on) => set(calendar, { "week-numbers": on })),
      new Switch("In a popover", false, (compact) => set(calendar, { compact })),
      new Switch("Special days", true, (on) => calendar.configure({ specialDays: on ? special.specialDays : null })),
      new Switch("Recurring days", true, (on) =>
        calendar.configure({ recurringDays: on ? special.recurringDays : null }),
      ),
      new Switch("No weekends", false, (on) => calendar.configure({ disabledWeekdays: on ? [0, 6] : null })),
      new Switch("3 to 14 days", false, (on) =>
        calendar.configure({ minRange: on ? 3 : null, maxRange: on ? 14 : null }),
      ),
      new Switch("Contiguous", false, (contiguous) => calendar.configure({ contiguous })),
    ],
  });
}
