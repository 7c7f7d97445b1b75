import { button } from "../../client/ui/button.js";
import { h } from "../../client/ui/dom.js";

/**
 * The editor's preview needs the code of every type of field, so it is fetched only by those who open it.
 * @returns {Promise<import("../main.js").Screen>}
 */
export async function loadEditorScreen() {
  const editor = await import("./screen.js").catch(console.error);
  if (editor) {
    return editor.editorScreen();
  }

  // A browser remembers that a module failed, so only a reload fetches it again.
  const retry = button("Try again", () => location.reload());
  return {
    title: "Form editor",
    content: [h("p", {}, "The editor could not be loaded. Check your connection."), h("div", {}, retry)],
  };
}
