import { useMemo, useState, useSyncExternalStore } from "react";

/** @import * as Types from "./types.js" */

/**
 * A store's snapshot and its functions in one object.
 * @template {Types.Store<any>} Store
 * @typedef {ReturnType<Store["getSnapshot"]> & Store} Used
 */

/**
 * Renders again whenever a store changes. Use it to share one store among components.
 * @template {Types.Store<any>} Store
 * @param {Store} store
 * @returns {Used<Store>}
 */
export function useStore(store) {
  const snapshot = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getSnapshot);
  return useMemo(() => /** @type {Used<Store>} */ ({ ...store, ...snapshot }), [store, snapshot]);
}

/**
 * @template {object} [Row=Types.AnyRow]
 * @param {Types.Client} client
 * @param {Types.RepeaterInput<Row>} [initialState] Read once, as by useState. `configure` changes settings later.
 * @returns {Used<Types.RepeaterStore<Row>>}
 */
export function useRepeater(client, initialState) {
  const [store] = useState(() => client.repeater(initialState));
  return useStore(store);
}

/**
 * @param {Types.Client} client
 * @param {Types.CalendarInput} [initialState] Read once, as by useState. `configure` changes settings later.
 * @returns {Used<Types.CalendarStore>}
 */
export function useCalendar(client, initialState) {
  const [store] = useState(() => client.calendar(initialState));
  return useStore(store);
}

/**
 * @param {Types.Client} client
 * @param {Types.SliderInput} initialState Read once, as by useState. `configure` changes settings later.
 * @returns {Used<Types.SliderStore>}
 */
export function useSlider(client, initialState) {
  const [store] = useState(() => client.slider(initialState));
  return useStore(store);
}

/**
 * @param {Types.Client} client
 * @param {string} key Another key gives another store.
 * @returns {Used<Types.FormStore>}
 */
export function useForm(client, key) {
  // A client made while rendering would otherwise start a new store on each render.
  const [firstClient] = useState(client);
  return useStore(useMemo(() => firstClient.form(key), [firstClient, key]));
}
