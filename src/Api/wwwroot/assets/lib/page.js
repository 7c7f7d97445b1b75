import { h } from "./dom.js";

const announcer = h("div", { class: "visually-hidden", role: "status" });
document.body.append(announcer);
if (new URLSearchParams(location.search).get("dir") === "rtl") {
  document.dir = "rtl";
}

let pressed = Promise.resolve();
addEventListener("pointerdown", () => {
  pressed = new Promise((release) => {
    for (const name of ["pointerup", "pointercancel"]) {
      addEventListener(name, () => setTimeout(release), { once: true });
    }
  });
});

/**
 * Tells screen readers of a change that moves no focus.
 * @param {string} text
 */
export function announce(text) {
  // A new node is read even where its text is the same as the last one's.
  announcer.replaceChildren(h("p", {}, text));
}

/** Waits out a click that has begun. A message that appeared during it would move the button from under the pointer. */
export function afterClick() {
  return pressed;
}
