// Finds where things stand in JSON text, which JSON.parse does not say.

/** @typedef {{ start: number, end: number }} Place */

const TOKENS = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

/** @param {string} text */
export function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The place of each value by its dotted path, in the order of the text. The whole has the empty path.
 * @param {string} text Valid JSON.
 */
export function placesIn(text) {
  /** @type {Map<string, Place>} */
  const places = new Map();
  /** @type {{ place: Place, key: string | number | undefined }[]} The lists and objects around the token. */
  const open = [];

  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    const parent = open.at(-1);
    if (token === ":") {
      continue;
    }

    if (parent && token === ",") {
      parent.key = typeof parent.key === "number" ? parent.key + 1 : undefined;
    } else if (parent && "}]".includes(token)) {
      parent.place.end = index + 1;
      open.pop();
    } else if (parent && parent.key === undefined) {
      parent.key = JSON.parse(token);
    } else {
      const place = { start: index, end: index + token.length };
      places.set(open.map(({ key }) => key).join("."), place);
      if ("{[".includes(token)) {
        open.push({ place, key: token === "[" ? 0 : undefined });
      }
    }
  }

  return places;
}

/**
 * Where a fault lies: at the line that its message names, or at its path. One that is missing lies where it should be.
 * @param {string} text
 * @param {{ path: string, message: string }} fault
 * @returns {Place}
 */
export function placeOf(text, { path, message }) {
  if (!isJson(text)) {
    const line = Number(/line (\d+), column/.exec(message)?.[1] ?? 1);
    const lines = text.split("\n").slice(0, line);
    const end = lines.join("\n").length;
    return { start: end - String(lines.at(-1)).trimStart().length, end };
  }

  const places = placesIn(text);
  const keys = path.split(".");
  while (keys.length > 0 && !places.has(keys.join("."))) {
    keys.pop();
  }

  return places.get(keys.join(".")) ?? { start: 0, end: 0 };
}

/**
 * @param {string} text
 * @param {number} position
 */
export function lineAt(text, position) {
  return text.slice(0, position).split("\n").length;
}
