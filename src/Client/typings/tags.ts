// Lets TypeScript know what document.createElement and querySelector give for these tags.
import type { CalendarElement, FormElement, ProgressElement, RepeaterElement, SliderElement } from "../elements.js";

export * from "../elements.js";

declare global {
  interface HTMLElementTagNameMap {
    "fs-calendar": CalendarElement;
    "fs-form": FormElement;
    "fs-progress": ProgressElement;
    "fs-repeater": RepeaterElement;
    "fs-slider": SliderElement;
  }
}
