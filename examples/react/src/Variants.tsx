import { useRepeater } from "@formstate/client/react";
import { useState, type SubmitEvent } from "react";
import { client } from "./client";

const COLUMNS = [
  ["name", "Name"],
  ["price", "Price"],
] as const;
const RULES = { name: "required|max:40|distinct", price: ["required", "numeric", "min:0"] };

export function Variants() {
  const { data, error, send, settled } = useRepeater(client, {
    template: { name: "", price: "" },
    count: 1,
    minItems: 1,
  });
  // By path, such as variants.<id>.price, so that a hint stays with its row.
  const [hints, setHints] = useState<Record<string, string>>({});
  const [verdict, setVerdict] = useState("");

  async function check(event: SubmitEvent) {
    event.preventDefault();
    const { data: rows } = await settled();
    if (!rows) {
      return;
    }

    const reply = await client.validateRepeater({ name: "variants", state: rows.state, rules: RULES });
    setHints(Object.fromEntries(reply.error?.violations.map(({ path, hint }) => [path, hint]) ?? []));
    setVerdict(reply.error?.message ?? "Every variant is valid.");
  }

  return (
    <form onSubmit={check}>
      <h2>Variants</h2>
      {error && <p role="alert">{error.message}</p>}
      {data?.state.items.map(({ id, values }, index) => (
        <fieldset key={id}>
          <legend>Variant {index + 1}</legend>
          {COLUMNS.map(([path, label]) => (
            <div key={path}>
              <label htmlFor={`${id}-${path}`}>{label}</label>
              <input
                id={`${id}-${path}`}
                value={values[path]}
                onChange={({ target }) => send({ op: "set", id, path, value: target.value })}
                aria-invalid={`variants.${id}.${path}` in hints}
                aria-describedby={`${id}-${path}-hint`}
              />
              <p id={`${id}-${path}-hint`} className="hint">
                {hints[`variants.${id}.${path}`]}
              </p>
            </div>
          ))}
          <button type="button" disabled={!data.canDelete} onClick={() => send({ op: "delete", id })}>
            Delete
          </button>
        </fieldset>
      ))}
      <p>
        <button type="button" disabled={!data?.canAdd} onClick={() => send({ op: "add" })}>
          Add a variant
        </button>{" "}
        <button>Check</button>
      </p>
      <p role="status">{verdict}</p>
    </form>
  );
}
