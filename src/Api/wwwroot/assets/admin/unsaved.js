import { confirmAction } from "../client/ui/dialog.js";

/** Asks before edits are dropped. A screen that holds edits sets `exists`, and the next screen resets it. */
export const unsaved = {
  exists: () => false,
  onDrop: () => {},

  reset() {
    this.exists = () => false;
    this.onDrop = () => {};
  },

  async mayDrop() {
    if (!this.exists()) {
      return true;
    }

    const isConfirmed = await confirmAction({
      title: "Drop your edits?",
      text: "They have not been published.",
      action: "Drop the edits",
      cancel: "Keep editing",
      danger: true,
    });
    if (isConfirmed) {
      this.onDrop();
    }

    return isConfirmed;
  },
};

addEventListener("beforeunload", (event) => {
  if (unsaved.exists()) {
    event.preventDefault();
  }
});
