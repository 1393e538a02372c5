import { matches } from "../format/text";
import type { Card } from "./model";

export interface Hit {
  card: Card;
  kind: Card["kind"] | "operation";
  name: string;
  /** The row of a module's card, if the hit is one. */
  row?: string;
}

/** Cards come before their rows. */
export function search(cards: Card[], text: string): Hit[] {
  const whole = cards.filter((card) => matches(text, card.name, card.module?.unit));
  const rows = cards.flatMap((card) =>
    card.members.flatMap(({ node, operations }): Hit[] => [
      ...(matches(text, node.name) ? [{ card, kind: node.kind, name: node.name, row: node.id }] : []),
      ...operations
        .filter((one) => matches(text, one.name, ...one.exposures.map(({ label }) => label)))
        .map((one): Hit => ({ card, kind: "operation", name: one.name, row: one.id })),
    ]),
  );
  return [...whole.map((card) => ({ card, kind: card.kind, name: card.name })), ...rows];
}
