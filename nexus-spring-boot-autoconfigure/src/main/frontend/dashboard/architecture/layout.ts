import ELK, { type ELK as Engine, type ElkNode, type ElkPoint } from "elkjs/lib/elk-api";
import workerUrl from "elkjs/lib/elk-worker.min.js?url";
import type { Area } from "./camera";

export interface Box {
  id: string;
  width: number;
  height: number;
  /** How far down from the top its wires may attach. */
  reach: number;
  /** A box that is only a source or only a sink. Its wires share one trunk. */
  end?: "source" | "sink";
}

export interface Wire {
  id: string;
  from: string;
  to: string;
}

export interface Layout {
  whole: Area;
  areas: Map<string, Area>;
  /** The corners of each wire, with its ends. */
  routes: Map<string, ElkPoint[]>;
}

const CORNER = 12;
/** About what wires take up beside and below a box. */
const GAPS = { width: 110, height: 30 };

const OPTIONS = {
  "elk.algorithm": "layered",
  "elk.direction": "RIGHT",
  "elk.edgeRouting": "ORTHOGONAL",
  "elk.separateConnectedComponents": "false",
  "elk.padding": "[top=0,left=0,bottom=0,right=0]",
  "elk.spacing.nodeNode": "20",
  "elk.spacing.edgeNode": "15",
  "elk.spacing.edgeEdge": "7",
  "elk.layered.spacing.nodeNodeBetweenLayers": "56",
  "elk.layered.spacing.edgeNodeBetweenLayers": "28",
  "elk.layered.spacing.edgeEdgeBetweenLayers": "7",
  "elk.layered.nodePlacement.strategy": "NETWORK_SIMPLEX",
};

let engine: { elk: Engine; broken: Promise<never> } | undefined;

/** ELK would wait for ever on a worker that could not be loaded. */
function startEngine() {
  const worker = new Worker(workerUrl);
  const broken = new Promise<never>((_, reject) => {
    worker.onerror = () => {
      engine = undefined;
      reject(new Error("its worker could not be loaded"));
    };
  });
  return { elk: new ELK({ workerFactory: () => worker, algorithms: ["layered"] }), broken };
}

/** The size of a typical canvas, against which layouts are compared. */
const SCREEN = { width: 1380, height: 680 };

/** Up to this many boxes, there is room for wide gaps, and time to try several layouts. */
const FEW = 16;
const AIRY = {
  "elk.layered.spacing.nodeNodeBetweenLayers": "80",
  "elk.layered.spacing.edgeNodeBetweenLayers": "38",
  "elk.layered.spacing.edgeEdgeBetweenLayers": "12",
};

function zoomFor({ whole }: Layout): number {
  return Math.min(1, SCREEN.width / whole.width, SCREEN.height / whole.height);
}

/**
 * Places the boxes in columns from left to right and routes the wires around them, in a worker. Modules that do not call
 * each other share a column, so a layout that is too tall is tried again with a bound on the boxes in each.
 */
export async function layOut(boxes: Box[], given: Wire[]): Promise<Layout> {
  const wires = [...given, ...tethers(boxes, given)];
  const few = boxes.length <= FEW;
  const options = { ...OPTIONS, ...(few && AIRY) };
  let best = await arrange(boxes, wires, options);
  if (SCREEN.height / best.whole.height < Math.min(0.9, SCREEN.width / best.whole.width)) {
    for (const bound of few ? [4, 3, 2] : [fittingBound(boxes)]) {
      const folded = await arrange(boxes, wires, {
        ...options,
        "elk.layered.layering.strategy": "COFFMAN_GRAHAM",
        "elk.layered.layering.coffmanGraham.layerBound": `${bound}`,
      });
      best = zoomFor(folded) > 1.04 * zoomFor(best) ? folded : best;
    }
  }
  return best;
}

/** Wires that are not drawn, which keep a box with no others out of the source's column. */
function tethers(boxes: Box[], wires: Wire[]): Wire[] {
  const source = boxes.find(({ end }) => end === "source");
  const loose = boxes.filter(({ id, end }) => !end && !wires.some(({ from, to }) => from === id || to === id));
  return source ? loose.map(({ id }) => ({ id: `tether ${id}`, from: source.id, to: id })) : [];
}

/** The boxes in a column that give a grid the screen's shape. */
function fittingBound(boxes: Box[]): number {
  const total = (side: "width" | "height") => boxes.reduce((sum, box) => sum + box[side] + GAPS[side], 0);
  return Math.ceil(Math.sqrt((boxes.length * total("width") * SCREEN.height) / (total("height") * SCREEN.width)));
}

async function arrange(boxes: Box[], wires: Wire[], layoutOptions: Record<string, string>): Promise<Layout> {
  const { elk, broken } = (engine ??= startEngine());
  const ends = new Set(boxes.filter((box) => box.end).map((box) => box.id));
  const socket = (id: string) => (ends.has(id) ? `trunk ${id}` : id);
  const work = elk.layout<ElkNode>({
    id: "root",
    layoutOptions,
    children: boxes.map(({ id, width, height, reach, end }) => ({
      id,
      width,
      height,
      ports: end ? [{ id: socket(id) }] : [],
      layoutOptions: {
        "elk.alignment": "LEFT",
        "elk.layered.layering.layerConstraint": end === "sink" ? "LAST" : end ? "FIRST" : "NONE",
      },
      individualSpacings: { "elk.spacing.portsSurrounding": `[top=0,left=0,bottom=${height - reach},right=0]` },
    })),
    edges: wires.map(({ id, from, to }) => ({ id, sources: [socket(from)], targets: [socket(to)] })),
  });
  const graph = await Promise.race([work, broken]);
  const areaOf = ({ x = 0, y = 0, width = 0, height = 0 }: ElkNode) => ({ x, y, width, height });
  return {
    whole: areaOf(graph),
    areas: new Map(graph.children?.map((child) => [child.id, areaOf(child)])),
    routes: new Map(
      graph.edges?.map(({ id, sections = [] }) => [
        id,
        sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint]),
      ]),
    ),
  };
}

/** An SVG path through the points, with round corners. */
export function rounded(points: ElkPoint[]): string {
  return points
    .map((point, i) => {
      const [before, after] = [points[i - 1], points[i + 1]];
      return before && after
        ? `L${towards(point, before)} Q${point.x},${point.y} ${towards(point, after)}`
        : `${before ? "L" : "M"}${point.x},${point.y}`;
    })
    .join(" ");
}

/** The point where the bend at a corner starts. */
function towards(corner: ElkPoint, other: ElkPoint): string {
  const share = Math.min(0.5, CORNER / Math.hypot(other.x - corner.x, other.y - corner.y));
  return `${corner.x + (other.x - corner.x) * share},${corner.y + (other.y - corner.y) * share}`;
}
