import { Box, Boxes, Clock, Cloud, Cog, Database, Globe, Inbox, Radio, Server, Zap } from "@lucide/vue";
import type { Component } from "vue";
import type { GraphNode, Peer } from "../api/types";
import { cronState, workerState } from "../crons/states";
import { capitalized, plural } from "../format/text";
import { HEALTH, type Tone } from "../format/tones";
import type { Health } from "./health";
import type { Card } from "./model";

export interface Look {
  icon: Component;
  tone: Tone;
  caption: string;
  /** Set when it is broken, to say how. */
  alarm?: string;
}

export const ICONS: Record<Card["kind"], Component> = {
  module: Boxes,
  clients: Globe,
  service: Box,

  resource: Server,
  topic: Radio,
  cron: Clock,
  worker: Cog,
};

const RESOURCE_ICONS = { DATABASE: Database, CACHE: Zap, QUEUE: Inbox, OTHER: Server };

export function lookOf(card: Card, health: Health): Look {
  const icon = ICONS[card.kind];
  switch (card.kind) {
    case "module": {
      const peer = card.module?.remote ? health.peer(card.module.unit) : undefined;
      const down = peer?.healthyReplicas === 0;
      return card.module?.remote
        ? { icon: Cloud, tone: toneOfPeer(peer), caption: remoteCaption(peer), alarm: down ? "Down" : undefined }
        : { icon, tone: "accent", caption: contents(card) };
    }
    case "resource": {
      const { kind = "OTHER", status = "UNKNOWN" } = health.resource(card.name) ?? {};
      const { label, tone } = HEALTH[status];
      const caption = `${kind === "OTHER" ? "Resource" : capitalized(kind)} · ${label}`;
      return { icon: RESOURCE_ICONS[kind], tone, caption, alarm: status === "DOWN" ? label : undefined };
    }
    case "topic":
      return { icon, tone: "pink", caption: "Topic" };
    default:
      return { icon, tone: "neutral", caption: card.kind === "clients" ? "" : capitalized(card.kind) };
  }
}

function contents({ operationIds, members }: Card): string {
  return operationIds.length
    ? plural(operationIds.length, "operation")
    : members.length
      ? plural(members.length, "job")
      : "No operations";
}

function toneOfPeer(peer: Peer | undefined): Tone {
  return !peer
    ? "neutral"
    : !peer.healthyReplicas
      ? "bad"
      : peer.healthyReplicas < peer.totalReplicas
        ? "warn"
        : "good";
}

function remoteCaption(peer: Peer | undefined): string {
  return peer ? `${peer.healthyReplicas}/${peer.totalReplicas} up` : "Remote";
}

/** The state of a cron or a worker. */
export function stateOf({ kind, name }: GraphNode, health: Health): { label: string; tone: Tone } | undefined {
  const cron = kind === "cron" && health.cron(name);
  const worker = kind === "worker" && health.worker(name);
  return cron ? cronState(cron) : worker ? workerState(worker) : undefined;
}

export function deadLettersOf(card: Card, health: Health): number {
  const subscriptions = (card.kind === "topic" && health.topic(card.name)?.subscriptions) || [];
  return subscriptions.reduce((sum, one) => sum + (one.backlog?.dead ?? 0), 0);
}
