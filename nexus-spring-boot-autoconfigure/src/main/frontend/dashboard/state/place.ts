// Where the viewer is. All of it is in the query string, so that any view and selection can be linked to.
import { computed, shallowRef, type WritableComputedRef } from "vue";

export type Place = Record<string, string | undefined>;

const read = (): Place => Object.fromEntries(new URLSearchParams(location.search));

export const place = shallowRef(read());

addEventListener("popstate", () => (place.value = read()));

/** A place with a `tab` starts afresh; any other changes the present one. */
function resolve(to: Place): Place {
  return to.tab ? to : { ...place.value, ...to };
}

export function hrefOf(to: Place): string {
  const given = Object.entries(resolve(to)).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return `?${new URLSearchParams(given)}`;
}

export function go(to: Place, how: "pushState" | "replaceState" = "pushState"): void {
  const href = hrefOf(to);
  if (href !== location.search) {
    history[how](null, "", href);
    place.value = read();
  }
}

/** Binds a filter to a parameter. Its changes add no history entries. */
export function parameter(name: string): WritableComputedRef<string> {
  return computed({
    get: () => place.value[name] ?? "",
    set: (value) => go({ [name]: String(value) }, "replaceState"),
  });
}
