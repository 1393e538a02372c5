import type { Directive } from "vue";

function reveal(element: HTMLElement) {
  element.scrollIntoView({ block: "nearest" });
}

/** `v-reveal="selected"` scrolls to an element when it becomes the selection, as by a link. */
export const vReveal: Directive<HTMLElement, boolean> = {
  mounted: (element, { value }) => value && reveal(element),
  updated: (element, { value, oldValue }) => value && !oldValue && reveal(element),
};
