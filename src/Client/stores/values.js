// Reads and copies JSON values by path. Nothing here changes a value in place.

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
export function isContainer(value) {
  return typeof value === "object" && value !== null;
}

/**
 * @template From, To
 * @param {Record<string, From> | null | undefined} object
 * @param {(value: From, key: string) => To} convert
 * @returns {Record<string, To>}
 */
export function mapValues(object, convert) {
  return Object.fromEntries(Object.entries(object ?? {}).map(([key, value]) => [key, convert(value, key)]));
}

/** @param {string} path Dotted, where `\.` is a literal dot. */
export function keysOf(path) {
  return path.split(/(?<!\\)\./).map((key) => key.replaceAll("\\.", "."));
}

/**
 * @param {unknown} data
 * @param {string} key A field may be called "constructor".
 */
function memberOf(data, key) {
  return isContainer(data) && Object.hasOwn(data, key) ? data[key] : undefined;
}

/**
 * @param {unknown} data
 * @param {string} path
 * @returns {any}
 */
export function valueAt(data, path) {
  return keysOf(path).reduce(memberOf, data);
}

/**
 * @param {any} data
 * @param {string[]} keys
 * @param {unknown} value
 * @returns {any}
 */
export function withValue(data, [key, ...rest], value) {
  const member = rest.length > 0 ? withValue(memberOf(data, key), rest, value) : value;
  if (Array.isArray(data)) {
    return Object.assign([...data], { [Number(key)]: member });
  }
  return { ...(isContainer(data) && data), [key]: member };
}

/**
 * Whether two values say the same. The server reorders members, drops empty ones, and reads "2" as 2.
 * @param {unknown} one
 * @param {unknown} other
 * @returns {boolean}
 */
export function isSame(one, other) {
  if (!isContainer(one) && !isContainer(other)) {
    return String(one ?? "") === String(other ?? "");
  }
  const keys = Object.keys({ ...Object(one), ...Object(other) });
  const lengthOf = (/** @type {unknown} */ list) => memberOf(list, "length") ?? 0;
  return lengthOf(one) === lengthOf(other) && keys.every((key) => isSame(memberOf(one, key), memberOf(other, key)));
}

/**
 * A value as the pairs of a query or a form post: `rooms[0][beds]`, `tags[]`.
 * @param {string} name
 * @param {unknown} value
 * @returns {string[][]}
 */
export function flatten(name, value) {
  if (!isContainer(value)) {
    return value === undefined || value === null ? [] : [[name, String(value)]];
  }
  return Object.entries(value).flatMap(([key, member]) => {
    const isPlainEntry = Array.isArray(value) && !isContainer(member);
    const suffix = isPlainEntry ? "[]" : `[${key}]`;
    return flatten(name ? name + suffix : key, member);
  });
}

/**
 * @param {number} value
 * @param {number} min
 * @param {number} max
 */
export function clamp(value, min, max) {
  return Math.min(Math.max(value, min), max);
}
