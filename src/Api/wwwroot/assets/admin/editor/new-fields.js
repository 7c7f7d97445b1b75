import { placesIn } from "./places.js";

const options = [
  { value: "first", label: "First" },
  { value: "second", label: "Second" },
];

/** @type {[type: Schema<"FieldDefinition">["type"], label: string, settings?: object][]} A stored form has no password. */
export const FIELD_TYPES = [
  ["text", "Text"],
  ["textarea", "Long text"],
  ["email", "Email"],
  ["tel", "Phone"],
  ["url", "Web address"],
  ["number", "Number"],
  ["checkbox", "Checkbox"],
  ["radio", "Radio buttons", { options }],
  ["select", "Drop-down", { options }],
  ["multiselect", "Several choices", { options }],
  ["date", "Date"],
  ["dates", "Several dates"],
  ["dateRange", "Date range"],
  ["time", "Time"],
  ["month", "Month"],
  ["slider", "Slider", { slider: { min: 0, max: 10, step: 1, values: [5] } }],
  ["repeater", "Rows", { fields: [{ name: "item", type: "text", label: "Item" }] }],
  ["keyValue", "Keys and values"],
  ["file", "File"],
  ["files", "Several files"],
  ["content", "Explanation", { name: undefined, label: undefined, markdown: "Write **Markdown** here." }],
  ["hidden", "Hidden value"],
];

/**
 * @param {string} text
 * @param {string} type
 */
function freeName(text, type) {
  let name = type;
  for (let number = 2; new RegExp(`"name"\\s*:\\s*"${name}[".]`).test(text); number++) {
    name = `${type}${number}`;
  }

  return name;
}

/**
 * What to insert where, so that a new field follows the one at the caret, or else ends its step or the form. Nothing
 * where the definition has no list of fields.
 * @param {string} text Valid JSON.
 * @param {number} caret
 * @param {(typeof FIELD_TYPES)[number]} kind
 */
export function insertionOf(text, caret, [type, label, settings]) {
  const places = [...placesIn(text)];
  const holdsCaret = (/** @type {(typeof places)[number]} */ [, { start, end }]) => start < caret && caret <= end;
  const lists = places.filter(
    ([path, { start }]) => /^steps\.\d+(\.fields\.\d+)*\.fields$/.test(path) && text[start] === "[",
  );
  const step = places.find((entry) => /^steps\.\d+$/.test(entry[0]) && holdsCaret(entry))?.[0];
  const list =
    lists.findLast(holdsCaret) ??
    lists.find(([path]) => path === `${step}.fields`) ??
    lists.findLast(([path]) => /^steps\.\d+\.fields$/.test(path));
  if (!list) {
    return undefined;
  }

  const siblings = places.filter(([path]) => path.replace(/\.\d+$/, ".*") === `${list[0]}.*`);
  const previous = (siblings.find(holdsCaret) ?? siblings.at(-1))?.[1];
  const indent = previous ? indentAt(text, previous.start) : `${indentAt(text, list[1].start)}  `;
  const field = JSON.stringify({ name: freeName(text, type), type, label, ...settings }, null, 2);
  const lines = `\n${field}`.replaceAll("\n", `\n${indent}`);
  return previous ? { position: previous.end, text: `,${lines}` } : { position: list[1].start + 1, text: lines };
}

/**
 * @param {string} text
 * @param {number} position
 */
function indentAt(text, position) {
  const line = text.slice(text.lastIndexOf("\n", position) + 1);
  return line.slice(0, line.search(/\S/));
}
