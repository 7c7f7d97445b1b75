import { Switch } from "../components/switch.js";
import { Calendar } from "../widgets/calendar.js";
import { choice, demo, LOCALES } from "./demo.js";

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
  const calendar = new Calendar({
    mode: "range",
    months: 2,
    locale: "en-US",
    selection: { start: `${month}-08`, end: `${month}-12` },
    ...special,
  });
  calendar.offer(["last7Days", "thisWeek", "next14Days", "nextMonth"]);
  return demo({
    id: "calendar",
    title: "Calendar",
    about: "Pick with the pointer or the arrow keys, or type a date in the locale's own order.",
    stage: [calendar],
    options: [
      choice("Mode", { Range: "range", Single: "single", Multiple: "multiple" }, (mode) =>
        calendar.configure({ mode, selection: {} }),
      ),
      choice("Locale", LOCALES, (locale) => calendar.configure({ locale })),
      choice("Holidays", REGIONS, (region) => calendar.configure({ holidays: region ? [region] : null })),
      new Switch("Two months", true, (on) => calendar.configure({ months: on ? 2 : 1 })),
      new Switch("Week numbers", false, (on) => {
        calendar.weekNumbers = on;
        calendar.configure({ weekNumberFrom: "thursday" });
      }),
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
