import { isContainer, isSame, mapValues } from "./values.js";

/**
 * Joins the changes that two tabs made to one value. Where both changed the same text, this tab's stands.
 * @param {any} base What both started from.
 * @param {any} mine
 * @param {any} theirs
 * @returns {any}
 */
export function merge(base, mine, theirs) {
  if (isSame(mine, base)) {
    return theirs;
  }
  if (isSame(theirs, base) || !isContainer(mine) || !isContainer(theirs)) {
    return mine;
  }
  if (!Array.isArray(mine) || !Array.isArray(theirs)) {
    return mapValues({ ...theirs, ...mine }, (_, key) =>
      merge(base?.[key], Reflect.get(mine, key), Reflect.get(theirs, key)),
    );
  }
  // A slider's numbers belong together.
  return typeof mine[0] === "number" ? mine : mergeLists(Array.isArray(base) ? base : [], mine, theirs);
}

/**
 * Stored rows have no ids, so a row is known by its content, and an edited one by its place.
 * @param {unknown[]} base
 * @param {unknown[]} mine
 * @param {unknown[]} theirs
 */
function mergeLists(base, mine, theirs) {
  /** @type {(rows: unknown[], row: unknown) => boolean} */
  const has = (rows, row) => rows.some((each) => isSame(each, row));
  /** @type {(rows: unknown[], index: number) => boolean} */
  const isEdited = (rows, index) =>
    isContainer(rows[index]) && index in base && !has(base, rows[index]) && !has(rows, base[index]);
  const isEditedByBoth = (/** @type {number} */ index) => isEdited(mine, index) && isEdited(theirs, index);

  const kept = theirs.flatMap((row, index) => {
    if (isEditedByBoth(index)) {
      return [merge(base[index], mine[index], row)];
    }
    const origin = base.findIndex((each) => isSame(each, row));
    if (origin < 0 || has(mine, row)) {
      return [row];
    }
    return isEdited(mine, origin) ? [mine[origin]] : [];
  });
  const added = mine.filter((row, index) => !has(base, row) && !has(kept, row) && !isEditedByBoth(index));
  return [...kept, ...added];
}
