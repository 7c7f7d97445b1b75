// Importing this module defines the elements.
export { CalendarElement } from "./elements/calendar.js";
export { setDefaultClient } from "./elements/clients.js";
export { FormElement } from "./elements/form.js";
export { ProgressElement } from "./elements/progress.js";
export { RepeaterElement } from "./elements/repeater.js";
export { SliderElement } from "./elements/slider.js";
