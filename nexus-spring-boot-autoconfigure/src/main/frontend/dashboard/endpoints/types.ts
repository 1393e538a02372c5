// How types and constraints read on screen.
import type { Constraints, Definition, Endpoints, Member, TypeRef } from "../api/types";

export type Refs = Endpoints["refs"];

export function definitionOf(type: TypeRef | undefined, refs: Refs): Definition | undefined {
  return type?.ref ? refs[type.ref] : type?.object;
}

/** The definition of a type, or of the elements of its arrays and maps. */
export function innermost(type: TypeRef | undefined, refs: Refs): Definition | undefined {
  return type?.of ? innermost(type.of, refs) : definitionOf(type, refs);
}

/** Why a member, its type or a constant of that type is deprecated, wherever there is more to say than that it is. */
export function deprecations(member: Member, refs: Refs): string[] {
  const type = innermost(member.type, refs);
  const own = member.deprecationReason;
  const named = (name: string, reason?: string) => (reason === undefined ? [] : [`${name}: ${reason}`]);
  return [
    ...(own && own !== "Deprecated" ? [own] : []),
    ...named(typeName(member.type), type?.deprecationReason),
    ...(type?.values ?? []).flatMap(({ value, deprecationReason }) => named(value, deprecationReason)),
  ];
}

export function isFile(type: TypeRef): boolean {
  return type.of ? isFile(type.of) : type.format === "binary";
}

export function typeName(type: TypeRef | undefined): string {
  switch (type?.kind) {
    case "array":
      return `${typeName(type.of)}[]`;
    case "map":
      return `map of ${typeName(type.of)}`;
    case "primitive":
      return type.format ?? type.primitive ?? "any";
    case "any":
      return isFile(type) ? "file" : "any";
    default:
      return type?.ref ?? type?.kind ?? "nothing";
  }
}

export function constraintLabels(rules: Constraints = {}): string[] {
  const label = (value: unknown, text: string) => (value === undefined ? [] : [text]);
  const { minSize, maxSize } = rules;
  return [
    ...label(rules.notBlank, "not blank"),
    ...label(rules.email, "email"),
    ...label(rules.minimum, `≥ ${rules.minimum}`),
    ...label(rules.exclusiveMinimum, `> ${rules.exclusiveMinimum}`),
    ...label(rules.maximum, `≤ ${rules.maximum}`),
    ...label(rules.exclusiveMaximum, `< ${rules.exclusiveMaximum}`),
    ...(minSize !== undefined && maxSize !== undefined
      ? [`size ${minSize === maxSize ? minSize : `${minSize}–${maxSize}`}`]
      : [...label(minSize, `size ≥ ${minSize}`), ...label(maxSize, `size ≤ ${maxSize}`)]),
    ...label(rules.pattern, `matches ${rules.pattern}`),
  ];
}
