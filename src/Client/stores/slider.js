import { clamp } from "./values.js";
import { WidgetStore } from "./widget.js";

/** @import { Client, Schema, SliderOperation } from "../types.js" */
/** @typedef {Schema<"SliderView">} View */

/**
 * @param {Client} client
 * @param {any} state
 * @returns {WidgetStore<Schema<"SliderState">, SliderOperation, View, Schema<"SliderResult">>}
 */
export function sliderStore(client, state) {
  return new WidgetStore({ mutate: client.mutateSlider, predict: predictMove }, state);
}

/**
 * The ends of a track, and the points between them.
 * @param {Schema<"SliderState">} state
 * @returns {Schema<"SliderPoint">[]}
 */
export function pointsOf({ min, max, step, points }) {
  return [{ percent: 0, value: min ?? 0, step }, ...(points ?? []), { percent: 100, value: max ?? 100 }];
}

/**
 * Turns a value into a percent of the track, or back.
 * @param {Schema<"SliderState">} state
 * @param {number} amount
 * @param {"value" | "percent"} from
 * @param {"value" | "percent"} to
 */
export function convert(state, amount, from, to) {
  const points = pointsOf(state);
  const index = points.findIndex((point, place) => place > 0 && point[from] >= amount);
  const start = points[index - 1];
  const end = points[index];
  return start[to] + ((amount - start[from]) * (end[to] - start[to])) / (end[from] - start[from]);
}

/**
 * A handle goes where it is sent, within the bounds that the server gave it. The reply puts it on a step.
 * @param {View} view
 * @param {SliderOperation} operation
 * @returns {View}
 */
export function predictMove(view, operation) {
  const { state } = view;
  if (operation.op !== "move" || state.disabled || state.disabledHandles?.includes(operation.handle)) {
    return view;
  }

  const handle = view.handles[operation.handle];
  const value = clamp(operation.value, handle.aria.valueMin, handle.aria.valueMax);
  const percent = convert(state, value, "value", "percent");
  const aria = { ...handle.aria, valueNow: value };
  const handles = view.handles.with(operation.handle, { ...handle, value, percent, aria });
  const edges = [0, 100, ...handles.map((each) => each.percent)].sort((one, other) => one - other);
  const fills = (state.fillTrack ?? []).flatMap((isFilled, part) =>
    isFilled ? { from: edges[part], to: edges[part + 1] } : [],
  );
  return { ...view, state: { ...state, values: handles.map((each) => each.value) }, handles, fills };
}
