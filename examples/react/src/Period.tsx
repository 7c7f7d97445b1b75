import { useCalendar } from "@formstate/client/react";
import { client } from "./client";

export function Period() {
  const { data, error, send } = useCalendar(client, { mode: "range", maxRange: 14 });
  if (!data) {
    return <p>{error?.message ?? "Loading…"}</p>;
  }

  const { weekdays, months, selection } = data.grid;
  const [month] = months;
  return (
    <section>
      <h2>Period</h2>
      <button onClick={() => send({ op: "previous" })}>Previous month</button>{" "}
      <button onClick={() => send({ op: "next" })}>Next month</button>
      <table>
        <caption>{month.label}</caption>
        <thead>
          <tr>
            {weekdays.map(({ long, short }) => (
              <th key={long} abbr={long}>
                {short}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {month.weeks.map(({ days }) => (
            <tr key={days[0].date}>
              {days.map(({ date, day, label, outside, disabled, selected, rangeMiddle }) => (
                <td key={date}>
                  <button
                    hidden={outside}
                    disabled={disabled}
                    aria-label={label}
                    aria-pressed={Boolean(selected || rangeMiddle)}
                    onClick={() => send({ op: "select", date })}
                  >
                    {day}
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <output>{selection.end ? `From ${selection.start} to ${selection.end}` : "Pick up to 14 days."}</output>
    </section>
  );
}
