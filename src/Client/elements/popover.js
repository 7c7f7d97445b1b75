import { clamp } from "../stores/values.js";
import { button } from "../ui/button.js";
import { h, hasFocus, set } from "../ui/dom.js";
import { icon } from "../ui/icons.js";

// In pixels, to the anchor and to the window's edges.
const GAP = 6;

/** A panel that opens under an element, above everything else on the page. */
export class Popover {
  #anchor;
  #onOpen;

  /**
   * @param {string} label
   * @param {HTMLElement} anchor
   * @param {HTMLElement} content
   * @param {() => void} onOpen
   */
  constructor(label, anchor, content, onOpen) {
    this.#anchor = anchor;
    this.#onOpen = onOpen;
    this.panel = h(
      "div",
      { class: "popover", part: "popover", popover: "auto", role: "dialog", "aria-label": label },
      content,
    );
    this.opener = button(icon("calendar"), () => {}, {
      class: "square",
      "aria-label": label,
      "aria-haspopup": "dialog",
      "aria-expanded": "false",
    });
    this.opener.popoverTargetElement = this.panel;
    set(this.panel, {
      // The panel has its size once the browser has shown it, which is before the next frame.
      onbeforetoggle: (event) => this.#toggle(event.newState === "open"),
      onfocusout: (event) => this.#leave(event),
    });
  }

  get isOpen() {
    return this.panel.matches(":popover-open");
  }

  close() {
    if (this.isOpen) {
      this.panel.hidePopover();
    }
  }

  /** @param {boolean} isOpening */
  #toggle(isOpening) {
    set(this.opener, { "aria-expanded": String(isOpening) });
    if (isOpening) {
      requestAnimationFrame(() => {
        this.#place();
        this.#onOpen();
      });
    } else if (hasFocus(this.panel)) {
      this.opener.focus();
    }
  }

  #place() {
    const { panel } = this;
    const anchor = this.#anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = panel;
    const isRightToLeft = getComputedStyle(this.#anchor).direction === "rtl";
    const wanted = isRightToLeft ? anchor.right - width : anchor.left;
    const left = clamp(wanted, GAP, document.documentElement.clientWidth - width - GAP);
    const goesAbove = anchor.bottom + GAP + height > innerHeight && anchor.top - GAP - height > 0;
    const top = goesAbove ? anchor.top - GAP - height : anchor.bottom + GAP;
    set(panel, { "--_left": `${left + scrollX}px`, "--_top": `${top + scrollY}px` });
    panel.scrollIntoView({ block: "nearest" });
  }

  /** @param {FocusEvent} event Tab has led out of the panel. */
  #leave({ relatedTarget }) {
    if (relatedTarget instanceof Node && relatedTarget !== this.opener && !this.panel.contains(relatedTarget)) {
      this.panel.hidePopover();
    }
  }
}
