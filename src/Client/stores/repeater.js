import { clamp, keysOf, mapValues, withValue } from "./values.js";
import { WidgetStore } from "./widget.js";

/** @import { Client, RepeaterItem, RepeaterOperation, RepeaterState, RepeaterView, Schema } from "../types.js" */
/** @typedef {Schema<"RepeaterDefinition">} Settings */

/** It only has to differ from the ids of other rows. crypto.randomUUID is missing on pages served over http. */
export function newRowId() {
  return Date.now().toString(36) + Math.random().toString(36).slice(2);
}

/**
 * @param {Client} client
 * @param {any} [state]
 * @returns {WidgetStore<Schema<"RepeaterState">, RepeaterOperation, RepeaterView, Schema<"RepeaterResult">>}
 */
export function repeaterStore(client, state = {}) {
  /** @type {import("./widget.js").Kind<any, RepeaterOperation, RepeaterView>} */
  const kind = {
    needsMount,
    mutate: (body, options) =>
      needsMount(body.state) ? client.mountRepeater(body.state, options) : client.mutateRepeater(body, options),
    prepare,
    predict: (view, operation) => viewOf({ ...view.state, items: edit(view.state.items, view.state, operation) }, view),
  };
  return new WidgetStore(kind, state, Array.isArray(state.items) ? viewOf(state) : undefined);
}

/** @param {Schema<"MountRepeaterRequest">} state */
function needsMount({ values, count }) {
  return (values ?? count ?? null) !== null;
}

/**
 * A row whose id is known can be shown and edited before the reply.
 * @param {RepeaterOperation} operation
 * @returns {RepeaterOperation}
 */
function prepare(operation) {
  if (operation.op === "add" || operation.op === "duplicate") {
    return { ...operation, newId: operation.newId ?? newRowId() };
  }
  return operation.op === "set" ? { ...operation, value: operation.value ?? null } : operation;
}

/**
 * @param {RepeaterState} state
 * @param {RepeaterView} [earlier]
 * @returns {RepeaterView}
 */
function viewOf(state, earlier) {
  const { items } = state;
  return {
    state,
    results: earlier?.results ?? [],
    values: plainRows(items),
    count: items.length,
    canAdd: state.addable !== false && hasRoom(items, state),
    canDelete: canDelete(items, state),
  };
}

/**
 * @param {RepeaterItem[]} items
 * @returns {Record<string, unknown>[]}
 */
function plainRows(items) {
  return items.map(({ values, children }) => ({ ...values, ...mapValues(children, plainRows) }));
}

/** @type {(items: RepeaterItem[], settings: Settings) => boolean} */
const hasRoom = (items, { maxItems }) => items.length < (maxItems ?? Infinity);

/** @type {(items: RepeaterItem[], settings: Settings) => boolean} */
const canDelete = (items, { deletable, minItems }) => deletable !== false && items.length > (minItems ?? 0);

/**
 * Finds the list that an operation is for, at any depth.
 * @param {RepeaterItem[]} items
 * @param {Settings} settings
 * @param {RepeaterOperation & { id?: string, parentId?: string, child?: string }} operation
 * @param {string} [parentId]
 * @param {string} [child]
 * @returns {RepeaterItem[]}
 */
function edit(items, settings, operation, parentId, child) {
  const index = items.findIndex(({ id }) => id === operation.id);
  if (operation.id ? index >= 0 : operation.parentId === parentId && operation.child === child) {
    return editList(items, settings, operation, index);
  }

  return items.map((item) => {
    const children = mapValues(item.children, (rows, name) =>
      edit(rows, settings.children?.[name] ?? {}, operation, item.id, name),
    );
    return item.children ? { ...item, children } : item;
  });
}

/**
 * @param {RepeaterItem[]} items
 * @param {Settings} settings
 * @param {RepeaterOperation} operation
 * @param {number} index Of the operation's row.
 * @returns {RepeaterItem[]}
 */
function editList(items, settings, operation, index) {
  const row = items[index];
  const others = items.filter((item) => item !== row);
  const canMove = settings.reorderable !== false;
  /** @type {(list: RepeaterItem[], place: number, item: RepeaterItem) => RepeaterItem[]} */
  const insert = (list, place, item) => list.toSpliced(clamp(place, 0, list.length), 0, item);

  switch (operation.op) {
    case "set":
      return items.with(index, { ...row, values: withValue(row.values, keysOf(operation.path), operation.value) });
    case "update":
    case "tap":
      return items.with(index, { ...row, values: { ...row.values, ...operation.values } });
    case "delete":
      return canDelete(items, settings) ? others : items;
    case "clear":
      return settings.deletable === false || settings.minItems ? items : [];
    case "move":
      return canMove ? insert(others, operation.index, row) : items;
    case "reorder": {
      const { ids } = operation;
      return canMove ? items.toSorted((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id)) : items;
    }
    case "add":
    case "duplicate": {
      const isCopy = operation.op === "duplicate";
      const isAllowed = (isCopy ? settings.duplicable : settings.addable) !== false;
      const id = String(operation.newId);
      // Only the server makes generated values and nested rows.
      const isKnown = !settings.generators && !settings.children;
      if (!isAllowed || !isKnown || !hasRoom(items, settings) || items.some((item) => item.id === id)) {
        return items;
      }
      const values = { ...(isCopy ? row.values : settings.template), ...operation.values };
      return insert(items, isCopy ? index + 1 : (operation.index ?? Infinity), { id, values });
    }
    default:
      return items;
  }
}
