// Where a handle is drawn until the reply comes, which may put it elsewhere.
import { convert, pointsOf, predictMove } from "../stores/slider.js";
import { clamp } from "../stores/values.js";

/** @import { Schema, SliderOperation } from "../types.js" */

/** @param {number} value 0.1 + 0.2 is to be shown as 0.3. */
function withoutNoise(value) {
  return Number(value.toPrecision(14));
}

/**
 * The part of the track that a value is on.
 * @param {Schema<"SliderState">} state
 * @param {number} value
 * @param {boolean} isFalling On a point, that picks the part below it.
 */
function segmentAt(state, value, isFalling) {
  const points = pointsOf(state);
  const found = points.findLastIndex((point) => (isFalling ? point.value < value : point.value <= value));
  const index = clamp(found, 0, points.length - 2);
  const start = points[index].value;
  const length = points[index + 1].value - start;
  return { start, length, step: state.snap ? length : points[index].step };
}

/**
 * @param {Schema<"SliderState">} state
 * @param {number} percent
 */
export function valueUnder(state, percent) {
  const value = convert(state, clamp(percent, 0, 100), "percent", "value");
  const { start, length, step } = segmentAt(state, value, false);
  // Without a step, a pointer is still no finer than about a thousandth of the track.
  const size = step || 10 ** Math.floor(Math.log10(length / 100));
  const isAtEnd = value === start + length;
  return isAtEnd ? value : withoutNoise(Math.min(start + Math.round((value - start) / size) * size, start + length));
}

/**
 * @param {Schema<"SliderView">} view
 * @param {SliderOperation} operation
 * @param {string | undefined} locale
 * @returns {Schema<"SliderView">}
 */
export function predictSlide(view, operation, locale) {
  if (operation.op !== "move" && operation.op !== "step") {
    return view;
  }

  const { handle } = operation;
  const value = operation.op === "move" ? operation.value : afterPresses(view, handle, operation.by);
  const moved = predictMove(view, { op: "move", handle, value });
  if (moved.handles[handle].value === view.handles[handle].value) {
    return view;
  }

  const { aria, ...rest } = moved.handles[handle];
  const tooltip = format(rest.value, view.state, locale);
  return { ...moved, handles: moved.handles.with(handle, { ...rest, tooltip, aria: { ...aria, valueText: tooltip } }) };
}

/**
 * @param {Schema<"SliderView">} view
 * @param {number} handle
 * @param {number} presses
 */
function afterPresses({ state, handles }, handle, presses) {
  const { value } = handles[handle];
  const { length, step } = segmentAt(state, value, presses < 0);
  return withoutNoise(value + presses * (step || length / 10));
}

/**
 * @param {number} value
 * @param {Schema<"SliderState">} state
 * @param {string | undefined} locale
 */
function format(value, { format: settings, decimalPlaces }, locale) {
  const decimals = settings?.decimals ?? decimalPlaces;
  const text = value.toLocaleString(settings?.locale ?? locale, {
    numberingSystem: "latn",
    minimumFractionDigits: decimals ?? 0,
    maximumFractionDigits: decimals ?? 14,
  });
  return `${settings?.prefix ?? ""}${text}${settings?.suffix ?? ""}`;
}
