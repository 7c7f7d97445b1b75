import { ProgressElement } from "../client/elements/progress.js";
import { SliderElement } from "../client/elements/slider.js";
import { h, set } from "../client/ui/dom.js";
import { Field } from "../client/ui/field.js";
import { Switch } from "../components/switch.js";
import { choice, demo, LOCALES } from "./demo.js";
import { Exchanges } from "./exchanges.js";

export function sliderDemo() {
  const exchanges = new Exchanges();
  const slider = (/** @type {Schema<"SliderState">} */ state, /** @type {string} */ label) =>
    Object.assign(set(new SliderElement(), { label }), { client: exchanges.client, state });
  const format = { prefix: "$" };
  const price = slider(
    {
      values: [120, 380],
      max: 500,
      step: 10,
      margin: 50,
      fillTrack: [false, true, false],
      pips: { mode: "count", count: 6, density: 4 },
      format,
    },
    "Price",
  );
  const points = [
    { percent: 33, value: 100, step: 50 },
    { percent: 66, value: 1000, step: 500 },
  ];
  const budget = slider(
    {
      values: [400],
      max: 10000,
      step: 5,
      points,
      fillTrack: [true, false],
      pips: { mode: "range", density: 5 },
      format,
    },
    "Budget",
  );
  return demo({
    id: "slider",
    title: "Sliders",
    about: "Exact steps, a least gap between handles, and a scale that need not be linear.",
    exchanges,
    stage: [new Field({ label: "Price" }, price), new Field({ label: "Budget" }, budget)],
    options: [
      choice("Price step", { $10: "10", $25: "25", "$0.01": "0.01" }, (step) =>
        price.configure({ step: Number(step) }),
      ),
      choice("Least gap", { $50: "50", $200: "200", None: "0" }, (margin) =>
        price.configure({ margin: Number(margin) }),
      ),
      new Switch("Pad the price", false, (on) => price.configure({ padding: on ? [50] : null })),
      new Switch("Snap the budget", false, (snap) => budget.configure({ snap })),
      new Switch("Number inputs", false, (inputs) => set(price, { inputs })),
      new Switch("Vertical", false, (vertical) => set(budget, { vertical })),
    ],
  });
}

export function progressDemo() {
  const megabyte = 1_000_000;
  /** @type {Schema<"ProgressRequest">} */
  const body = {
    value: 24 * megabyte,
    buffer: 36 * megabyte,
    max: 53 * megabyte,
    unit: "bytes",
    elapsedSeconds: 12,
    locale: "en-US",
  };
  const exchanges = new Exchanges();
  const bar = set(new ProgressElement(), { label: "Download", colored: true });
  const change = (/** @type {Schema<"ProgressRequest">} */ settings) => bar.configure(settings);
  const amount = (/** @type {string} */ label, /** @type {"value" | "buffer"} */ name) => {
    const input = h("input", { type: "number", min: 0, max: 53, value: Number(body[name]) / megabyte });
    input.addEventListener("input", () => change({ [name]: Math.round(Number(input.value) * megabyte) }));
    return new Field({ label }, input);
  };
  bar.client = exchanges.client;
  bar.state = body;
  return demo({
    id: "progress",
    title: "Progress",
    about: "Percent, colour, text and time left. It never says 100% early.",
    exchanges,
    stage: [bar, h("div", { class: "columns" }, amount("Done, in MB", "value"), amount("Buffered, in MB", "buffer"))],
    options: [
      choice("Language", LOCALES, (locale) => change({ locale })),
      new Switch("Indeterminate", false, (indeterminate) => change({ indeterminate })),
    ],
  });
}
