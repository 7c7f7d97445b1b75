import { button } from "./button.js";
import { h, uniqueId } from "./dom.js";

/**
 * Asks a modal question. The native dialog traps the focus, closes on Esc and gives the focus back.
 * @param {{ title: string, text: string, action: string, cancel?: string, danger?: boolean }} question
 * @param {ParentNode} [parent] It gives the dialog its styles and its language.
 * @returns {Promise<boolean>}
 */
export function confirmAction({ title, text, action, cancel = "Cancel", danger }, parent = document.body) {
  const titleId = uniqueId("title");
  const textId = uniqueId("text");
  const dialog = h("dialog", { class: "card", "aria-labelledby": titleId, "aria-describedby": textId });
  dialog.append(
    h(
      "div",
      { class: "stack" },
      h("h2", { id: titleId }, title),
      h("p", { id: textId }, text),
      h(
        "div",
        { class: "cluster" },
        button(cancel, () => dialog.close(), { autofocus: true }),
        button(action, () => dialog.close("yes"), { class: danger ? "danger" : "primary" }),
      ),
    ),
  );
  parent.append(dialog);
  dialog.showModal();
  return new Promise((answer) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      answer(dialog.returnValue === "yes");
    }),
  );
}
