// Compares a running server's calendars with rrule, date-holidays and Intl. FORMSTATE_URL says where it is.
import assert from "node:assert/strict";
import { test } from "node:test";
import Holidays from "date-holidays";
import rrule from "rrule";
import { seededRandom } from "./random.js";

const YEARS = [2024, 2025, 2026, 2027, 2028, 2029, 2030];
const LOCALES =
  `en-US en-GB en-CA en-AU en-IN en-ZA de de-CH fr fr-CA es es-MX it nl pl pt pt-BR sv da nb fi cs sk hu ro bg
  hr sl sr et lv lt el tr ru uk he ar ar-EG fa hi bn th vi id ms ja ko zh zh-TW`.split(/\s+/);

// GB is England and Wales here. date-holidays gives it only the days that Scotland shares.
const PEER_REGIONS = { GB: "GB-ENG" };

// Federal law gives a day off for a Veterans Day on a weekend, which date-holidays lacks.
const OWN_DAYS = { US: ["2028-11-10", "2029-11-12"] };

async function post(path, body) {
  const response = await fetch(`${process.env.FORMSTATE_URL}/v1/calendars/${path}`, {
    method: "POST",
    body: JSON.stringify(body),
    headers: { "Content-Type": "application/json" },
  });
  return response.json();
}

async function specialDays(state, year) {
  const reply = await post("grid", { ...state, month: `${year}-01`, months: 12 });
  assert.ok(reply.data, JSON.stringify(reply));
  const cells = reply.data.months.flatMap((month) => month.weeks).flatMap((week) => week.days);
  return cells.filter((cell) => cell.special && !cell.outside).map((cell) => cell.date);
}

const isWeekday = (date) => new Date(date).getUTCDay() % 6 !== 0;
const isoDate = (date) => date.toISOString().slice(0, 10);

function peerHolidays(region, year) {
  const peer = new Holidays(...(PEER_REGIONS[region] ?? region).split("-"));
  const holidays = [year - 1, year, year + 1].flatMap((around) => peer.getHolidays(around));
  // A holiday that begins in the afternoon is no day off.
  const wholeDays = holidays.filter(({ type, date }) => type === "public" && date.includes("00:00:00"));
  const dates = [...wholeDays.map(({ date }) => date.slice(0, 10)), ...(OWN_DAYS[region] ?? [])];
  return [...new Set(dates)].filter((date) => date.startsWith(year)).sort();
}

test("every region's weekday holidays are those of date-holidays", async (context) => {
  const refusal = await post("grid", { holidays: ["?"] });
  const regions = JSON.stringify(refusal)
    .match(/offered for ([^.]+)/)[1]
    .split(", ");
  assert.ok(regions.length > 40);

  for (const region of regions) {
    await context.test(region, async () => {
      const ours = await Promise.all(YEARS.map((year) => specialDays({ holidays: [region] }, year)));
      const theirs = YEARS.flatMap((year) => peerHolidays(region, year));
      assert.deepEqual(ours.flat().filter(isWeekday), theirs.filter(isWeekday));
    });
  }
});

function randomRule(random) {
  const oneOf = (...choices) => choices[random(choices.length)];
  const frequency = oneOf("DAILY", "WEEKLY", "MONTHLY", "YEARLY");
  const days = {
    DAILY: oneOf("", "BYDAY=MO,FR", "BYMONTHDAY=1,-1", "BYMONTH=2,12"),
    WEEKLY: oneOf("", "BYDAY=SU,TU", "BYDAY=SA;BYMONTH=1,7", "BYDAY=MO,WE,SU;WKST=SU"),
    MONTHLY: oneOf(
      "",
      "BYDAY=-1FR,2TU",
      "BYMONTHDAY=31,-3",
      "BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1,2",
      "BYDAY=FR;BYMONTHDAY=13",
    ),
    YEARLY: oneOf(
      "",
      "BYMONTH=11;BYDAY=4TH",
      "BYYEARDAY=1,100,-1",
      "BYWEEKNO=2,20;BYDAY=MO,SU",
      "BYDAY=20MO",
      "BYMONTH=2,3",
      "BYMONTHDAY=29",
      "BYDAY=FR;BYMONTHDAY=13",
      "BYMONTH=3,9;BYDAY=MO,TU;BYSETPOS=2,-1",
      "BYWEEKNO=1,-1,53",
      "BYDAY=-1SU,1MO",
      "BYDAY=WE",
      "BYMONTH=4;BYYEARDAY=100,200",
    ),
  };
  const end = oneOf("", "", `COUNT=${1 + random(200)}`, "UNTIL=20260615");
  return [`FREQ=${frequency}`, `INTERVAL=${oneOf(1, 1, 2, 3, 5)}`, days[frequency], end].filter(Boolean).join(";");
}

test("random rules give the days that rrule gives", async () => {
  const random = seededRandom(5545);
  for (let round = 0; round < 600; round++) {
    const rule = randomRule(random);
    const start = new Date(Date.UTC(2020, 0, 1 + random(2400)));
    const peer = new rrule.RRule({ ...rrule.RRule.parseString(rule), dtstart: start });
    const theirs = peer.between(new Date("2026-01-01"), new Date("2026-12-31"), true).map(isoDate);

    const ours = await specialDays({ recurringDays: [{ category: "marked", rule, start: isoDate(start) }] }, 2026);

    assert.deepEqual(ours, theirs, `${rule} from ${isoDate(start)}`);
  }
});

test("a date is read back as Intl prints it", async () => {
  const random = seededRandom(402);
  const misread = [];
  for (const locale of LOCALES) {
    for (const dateStyle of ["short", "medium", "long"]) {
      for (let month = 0; month < 12; month++) {
        const date = new Date(Date.UTC(2000 + random(40), month, 1 + random(28)));
        const text = date.toLocaleDateString(locale, { dateStyle, timeZone: "UTC" });
        const reply = await post("mutate", {
          state: { locale, today: "2026-04-15" },
          operations: [{ op: "type", text }],
        });
        if (reply.data.state.selection.date !== isoDate(date)) {
          misread.push(`${locale}: ${text}`);
        }
      }
    }
  }

  assert.deepEqual(misread, []);
});
