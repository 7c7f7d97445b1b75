import { h, uniqueId } from "../lib/dom.js";
import { button } from "./button.js";

/** A modal question. The native dialog traps the focus, closes on Esc and gives the focus back. */
export class Dialog extends HTMLElement {
  /**
   * @param {{ title: string, text: string, action: string, danger?: boolean }} question
   * @returns {Promise<boolean>}
   */
  static confirm({ title, text, action, danger }) {
    const host = new Dialog();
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
          button("Cancel", () => dialog.close(), { autofocus: true }),
          button(action, () => dialog.close("yes"), { class: danger ? "danger" : "primary" }),
        ),
      ),
    );
    host.append(dialog);
    document.body.append(host);
    dialog.showModal();
    return new Promise((answer) =>
      dialog.addEventListener("close", () => {
        host.remove();
        answer(dialog.returnValue === "yes");
      }),
    );
  }
}

customElements.define("fs-dialog", Dialog);
