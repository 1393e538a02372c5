// Folds the server's graph of beans into what is drawn: a card for each module, and wires between cards.
import type { Architecture, GraphEdge, GraphNode, Module, NodeId, Operation } from "../api/types";
import type { Box, Wire } from "./layout";

export interface Card {
  /** A node's id, or `module:<name>`. */
  id: string;
  kind: "module" | GraphNode["kind"];
  name: string;
  description?: string;
  module?: Module;
  /** A module's services first, then its jobs. */
  members: { node: GraphNode; operations: Operation[] }[];
  operationIds: string[];
}

export interface Connection extends Wire {
  edges: GraphEdge[];
  /** Whether it carries events rather than calls. */
  events: boolean;
}

export interface Diagram {
  cards: Card[];
  connections: Connection[];
  cardOf: Map<NodeId, string>;
}

/** In pixels. The cards' styles use the same, so the layout need not measure them. */
export const SIZES = { header: 56, row: 24, padding: 5 };

/** More wires than this crowd a diagram. */
export const CROWD = 30;

const MEMBER_ORDER: GraphNode["kind"][] = ["service", "cron", "worker"];

export function diagramOf(architecture: Architecture, operations: Operation[]): Diagram {
  const cardOf = new Map<NodeId, string>();
  const cards: Card[] = architecture.modules.map((module) => {
    const id = `module:${module.name}`;
    const own = operations.filter((operation) => operation.module === module.name);
    const members = MEMBER_ORDER.flatMap((kind) =>
      architecture.nodes.filter((node) => node.kind === kind && node.module === module.name),
    ).map((node) => ({ node, operations: own.filter((one) => node.kind === "service" && one.service === node.name) }));
    members.forEach(({ node }) => cardOf.set(node.id, id));
    const { name, description } = module;
    return { id, kind: "module", name, description, module, members, operationIds: own.map((one) => one.id) };
  });
  for (const { id, kind, name, description } of architecture.nodes.filter((node) => !cardOf.has(node.id))) {
    cardOf.set(id, id);
    cards.push({ id, kind, name: kind === "clients" ? "Clients" : name, description, members: [], operationIds: [] });
  }

  const connections = new Map<string, Connection>();
  for (const edge of architecture.edges) {
    const [from, to] = [cardOf.get(edge.from), cardOf.get(edge.to)];
    if (from && to && from !== to) {
      const id = wireId(from, to);
      const edges = [...(connections.get(id)?.edges ?? []), edge];
      connections.set(id, { id, from, to, edges, events: edge.kind === "publishes" || edge.kind === "delivers" });
    }
  }
  return { cards, connections: [...connections.values()], cardOf };
}

export function wireId(from: string | undefined, to: string | undefined): string {
  return `${from} to ${to}`;
}

export const isJob = ({ kind }: GraphNode): boolean => kind === "cron" || kind === "worker";

/** One for each member and operation, and one for the heading of the jobs. */
export function rowsOf({ members }: Card): number {
  return members.reduce((sum, one) => sum + 1 + one.operations.length, members.some(({ node }) => isJob(node)) ? 1 : 0);
}

export function boxOf(card: Card, open: boolean): Box {
  const { id, kind, name } = card;
  const box = { id, height: SIZES.header, reach: SIZES.header };
  const fitted = (least: number, rest: number) => Math.min(320, Math.max(least, rest + 10 * name.length));
  const rows = open ? rowsOf(card) : 0;
  if (rows) {
    return { ...box, width: 292, height: SIZES.header + rows * SIZES.row + 2 * SIZES.padding };
  }
  switch (kind) {
    case "module":
      return { ...box, width: fitted(card.module?.unit ? 270 : 230, 122) };
    case "clients":
      return { ...box, width: 140, end: "source" };
    default:
      return { ...box, width: fitted(190, kind === "topic" ? 124 : 76), end: kind === "resource" ? "sink" : undefined };
  }
}

/**
 * In a crowded diagram, the wires that nearly every module has would drown those between modules: those to resources,
 * and those from the clients to a module that something else leads to.
 */
export function commonplace({ cards, connections }: Diagram): Set<string> {
  const kinds = new Map(cards.map(({ id, kind }) => [id, kind]));
  const inner = new Set(connections.filter(({ from }) => kinds.get(from) !== "clients").map(({ to }) => to));
  const common = ({ from, to }: Connection) =>
    kinds.get(to) === "resource" || (kinds.get(from) === "clients" && inner.has(to));
  return new Set(connections.length > CROWD ? connections.filter(common).map(({ id }) => id) : []);
}

/** A card, and those that a wire joins it to. */
export function neighbourhood({ connections }: Diagram, id: string): Set<string> {
  return new Set([id, ...connections.flatMap(({ from, to }) => (from === id || to === id ? [from, to] : []))]);
}
