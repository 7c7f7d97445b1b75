import { ErrorSummary } from "../components/error-summary.js";
import { Field } from "../components/field.js";
import { h } from "../lib/dom.js";
import { session } from "./session.js";

/** @param {() => unknown} onSignedIn */
export function signInScreen(onSignedIn) {
  const [summary, input] = [new ErrorSummary(), h("input", { type: "password", autocomplete: "current-password" })];
  const field = new Field({ label: "Key", id: "key", required: true, help: "The server printed the first admin key when it first started." }, input);
  const onsubmit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    if (await session.signIn(input.value.trim())) onSignedIn();
    else summary.show({ message: "", errors: { key: [input.value ? "Enter a key that works. This one is wrong or revoked." : "Enter your key."] } }, new Map([["key", field]]));
  };
  return { title: "Sign in", narrow: true, content: [h("form", { class: "card stack", novalidate: true, onsubmit }, summary, field, h("div", {}, h("button", { class: "primary" }, "Sign in")))] };
}
