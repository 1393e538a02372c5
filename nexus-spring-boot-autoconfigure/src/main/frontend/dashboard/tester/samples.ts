// Values to prefill a call with. They meet the declared constraints where that can be worked out.
import type { Constraints, Definition, Member, TypeRef } from "../api/types";
import { definitionOf, isFile, type Refs } from "../endpoints/types";
import { parsed } from "../format/json";
import { textMatching } from "./pattern";

export interface Sampling {
  refs: Refs;
  /** GraphQL spells names and unions its own way. */
  graphql?: boolean;
  /** The definitions that are being filled, so that a recursive one ends. */
  within?: Definition[];
}

/** From this depth on, what may be left out is. */
const DEPTH = 2;

const FORMATS: Record<string, (now: string) => string> = {
  uuid: () => "00000000-0000-4000-8000-000000000001",
  uri: () => "https://example.com/",
  date: (now) => now.slice(0, 10),
  time: (now) => `${now.slice(11, 19)}Z`,
  "local-time": (now) => now.slice(11, 19),
  "date-time": (now) => `${now.slice(0, 19)}Z`,
  "local-date-time": (now) => now.slice(0, 19),
  duration: () => "PT1M",
  byte: () => "AA==",
};

export function sampleOfMembers(members: Member[], sampling: Sampling): Record<string, unknown> {
  const deep = (sampling.within?.length ?? 0) >= DEPTH;
  return Object.fromEntries(
    members
      .filter((member) => !isFile(member.type) && !(member.optional && deep))
      .map((member) => [(sampling.graphql && member.graphqlName) || member.name, sampleOfMember(member, sampling)]),
  );
}

export function sampleOfMember({ name, type, constraints = {}, default: given }: Member, sampling: Sampling): unknown {
  if (given !== undefined && type.kind === "primitive") {
    return type.primitive === "string" ? given : parsed(given);
  }
  return sampleOf(type, name, constraints, sampling);
}

function sampleOf(type: TypeRef, name: string, rules: Constraints, sampling: Sampling): unknown {
  if (type.kind === "array" && type.of) {
    const item = sampleOf(type.of, name, {}, sampling);
    return item === null
      ? []
      : Array.from({ length: Math.min(rules.minSize || 1, rules.maxSize ?? 20, 20) }, () => item);
  }
  switch (type.primitive) {
    case "boolean":
      return false;
    case "integer":
    case "number":
      return numberWithin(rules, type.primitive === "integer");
    case "string":
      return FORMATS[type.format ?? ""]?.(new Date().toISOString()) ?? textWithin(rules, name);
  }
  const definition = definitionOf(type, sampling.refs);
  return definition ? sampleOfDefinition(definition, name, sampling) : {};
}

function sampleOfDefinition(definition: Definition, name: string, sampling: Sampling): unknown {
  const { graphql, within = [] } = sampling;
  const { tag, fields } = definition;
  const [constant, variant] = [definition.values?.[0], definition.variants?.[0]];
  if (constant) {
    return (graphql && constant.graphqlName) || constant.value;
  }
  if (within.includes(definition)) {
    return null;
  }
  if (variant) {
    const value = sampleOf({ kind: "ref", ref: variant.ref }, name, {}, sampling);
    return graphql ? { [variant.graphqlField ?? variant.ref]: value } : value;
  }
  const untagged = fields.filter((field) => field.name !== tag?.property);
  const content = sampleOfMembers(untagged, { ...sampling, within: [...within, definition] });
  return !tag || graphql
    ? content
    : tag.property
      ? { [tag.property]: tag.value, ...content }
      : { [tag.value]: content };
}

function numberWithin(rules: Constraints, whole: boolean): number {
  const low = Math.max(rules.minimum ?? -Infinity, rules.exclusiveMinimum ?? -Infinity);
  const high = Math.min(rules.maximum ?? Infinity, rules.exclusiveMaximum ?? Infinity);
  const allowed = (value: number) =>
    value >= low && value <= high && value !== rules.exclusiveMinimum && value !== rules.exclusiveMaximum;
  const candidates = [1, Math.ceil(low), Math.floor(low) + 1, Math.floor(high), Math.ceil(high) - 1];
  return [...candidates, ...(whole ? [] : [(low + high) / 2])].filter(Number.isFinite).find(allowed) ?? 1;
}

function textWithin(rules: Constraints, name: string): string {
  if (rules.email) {
    return "someone@example.com";
  }
  const matching = rules.pattern === undefined ? undefined : textMatching(rules.pattern);
  return matching ?? name.padEnd(Math.min(rules.minSize ?? 0, 1000), "x").slice(0, rules.maxSize);
}
