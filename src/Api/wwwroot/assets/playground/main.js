import { Switch } from "../components/switch.js";
import { byId, h } from "../client/ui/dom.js";
import "../lib/page.js";
import { calendarDemo } from "./calendar-demo.js";
import { engineSwitch } from "./engine-switch.js";
import { keyValueDemo, repeaterDemo } from "./row-demos.js";
import { progressDemo, sliderDemo } from "./number-demos.js";
import { validationDemo } from "./validation-demo.js";

const demos = [calendarDemo(), repeaterDemo(), sliderDemo(), progressDemo(), keyValueDemo(), validationDemo()];
const jumps = demos.map(({ id, dataset }) => h("a", { class: "button small", href: `#${id}` }, dataset.title));
const direction = new Switch("Right to left", document.dir === "rtl", (on) => {
  document.dir = on ? "rtl" : "ltr";
});
document
  .querySelector(".hero")
  ?.append(
    h(
      "div",
      { class: "cluster spread" },
      h("nav", { class: "cluster", "aria-label": "Widgets" }, jumps),
      engineSwitch(),
      direction,
    ),
  );
byId("main").append(...demos);
