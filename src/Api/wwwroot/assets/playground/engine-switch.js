import { h, setText } from "../client/ui/dom.js";
import { Switch } from "../components/switch.js";
import { loadEngine } from "../lib/engine.js";
import { Exchanges } from "./exchanges.js";

/** Lets the demos be answered in the browser. Nothing where the server has no engine. */
export function engineSwitch() {
  const loading = loadEngine(new Promise((resolve) => setTimeout(resolve, 500)));
  if (!loading) {
    return undefined;
  }

  const status = h("span", { class: "help", role: "status" }, "The engine is loading.");
  let isWanted = false;
  const toggle = new Switch("Run in the browser", false, async (on) => {
    isWanted = on;
    const engine = await loading;
    Exchanges.engine = isWanted ? engine : undefined;
  });
  loading.then((engine) => setText(status, engine ? "" : "The engine could not be loaded, so the server answers."));
  return h("div", { class: "cluster" }, status, toggle);
}
