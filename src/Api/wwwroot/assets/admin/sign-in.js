import { errorAt, ErrorSummary } from "../client/ui/error-summary.js";
import { Field } from "../client/ui/field.js";
import { actionForm, submitButton } from "../client/ui/form.js";
import { h } from "../client/ui/dom.js";
import { session } from "./session.js";

/** @param {() => unknown} onSignedIn */
export function signInScreen(onSignedIn) {
  const summary = new ErrorSummary();
  const input = h("input", { type: "password", autocomplete: "current-password" });
  const help = "The server printed the first admin key when it first started.";
  const field = new Field({ label: "Key", id: "key", required: true, help }, input);

  async function signIn() {
    const isSignedIn = await session.signIn(input.value.trim());
    if (isSignedIn) {
      onSignedIn();
      return;
    }

    const message = input.value ? "Enter a key that works. This one is wrong or revoked." : "Enter your key.";
    summary.show(errorAt("key", message), new Map([["key", field]]));
  }

  const form = actionForm(signIn, { class: "card stack" }, summary, field, submitButton("Sign in"));
  return { title: "Sign in", narrow: true, content: [form] };
}
