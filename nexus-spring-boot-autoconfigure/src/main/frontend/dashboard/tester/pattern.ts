const ATOM = /(\\[dws]|\\\W|\[(?!\^)[^\]]+\]|[^\\[\]()|*+?{}^$])(?:\{(\d+)(?:,\d*)?\}|([*+?]))?/gy;
const CLASSES: Record<string, string> = { "\\d": "1", "\\w": "a", "\\s": " ", ".": "a" };

/** A text for a pattern that is a plain sequence, such as `[A-Z]{2}-\d{5}`, or a choice of such. */
export function textMatching(pattern: string): string | undefined {
  const sequence = pattern.replace(/^\^|\$$/g, "").split("|")[0] ?? "";
  const atoms = [...sequence.matchAll(ATOM)];
  if (atoms.map(([whole]) => whole).join("") !== sequence) {
    return undefined;
  }
  return atoms
    .map(([, atom = "", times, sign]) => {
      const first = atom.startsWith("[") ? (/\\?./.exec(atom.slice(1))?.[0] ?? "") : atom;
      const letter = (atom === "[.]" ? undefined : CLASSES[first]) ?? first.slice(-1);
      return letter.repeat(times ? Math.min(Number(times), 1000) : sign === "?" ? 0 : 1);
    })
    .join("");
}
