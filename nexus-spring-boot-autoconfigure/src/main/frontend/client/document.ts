import { invalid } from "./error.js";
import { checkNumbers } from "./json.js";
import { definitionOf, isObject, own, variantOf } from "./manifest.js";
import type { Args, Definition, Endpoint, Member, Refs, TypeRef } from "./manifest.js";

/** Gives a GraphQL value its JSON wire form. */
type Reader = (value: unknown) => unknown;

/** A piece of a document, and the reader of what it selects. */
type Part = [text: string, read: Reader];

/** How many levels of objects a default selection has. */
const DEPTH = 3;

/** Writes the request for one root field. Only the manifest's names go in the text; values are variables. */
export function writeDocument(refs: Refs, field: Endpoint, endpoint: string, args?: Args, select?: Args) {
  const declared: string[] = [];
  const variables: Args = {};

  function argumentList(type: TypeRef | undefined, values: unknown): string {
    checkNumbers(endpoint, values, type, refs);
    const list = given(type?.object?.fields ?? [], values).map((member) => {
      const variable = `v${declared.length}`;
      declared.push(`$${variable}:${member.graphqlType}`);
      variables[variable] = input(own(values, member.name), member.type, member.name);
      return `${spelling(member)}:$${variable}`;
    });
    return list.length ? `(${list.join()})` : "";
  }

  function input(value: unknown, type: TypeRef | undefined, path: string): unknown {
    if (Array.isArray(value) && type?.kind === "array") {
      return value.map((item, index) => input(item, type.of, `${path}[${index}]`));
    }
    const definition = definitionOf(refs, type);
    if (!definition || !isObject(value) || Array.isArray(value)) {
      return definition?.values?.find((one) => one.value === value)?.graphqlName ?? value;
    }
    const { variants, tag, fields } = definition;
    if (variants) {
      const variant = variantOf(refs, variants, value);
      if (!variant) {
        throw invalid(endpoint, path, `is no variant of ${type?.ref}`);
      }
      return { [variant.graphqlField as string]: input(value, variant, path) };
    }
    const content = tag && !tag.property ? own(value, tag.value) : value;
    return Object.fromEntries(
      given(fields, content)
        .filter(({ name }) => name !== tag?.property)
        .map((member) => [spelling(member), input(own(content, member.name), member.type, `${path}.${member.name}`)]),
    );
  }

  /** Returns nothing for an object that is too deep. */
  function output(type: TypeRef | undefined, choice: Args | undefined, depth: number): Part | undefined {
    if (type?.kind === "array") {
      const item = output(type.of, choice, depth);
      return item && [item[0], (list) => (list as unknown[]).map((value) => (value == null ? value : item[1](value)))];
    }
    const definition = definitionOf(refs, type);
    if (!definition || definition.values) {
      return ["", (value) => definition?.values?.find((one) => one.graphqlName === value)?.value ?? value];
    }
    if (!depth) {
      return undefined;
    }
    const { variants } = definition;
    const objects = variants?.map(({ ref }) => refs[ref] as Definition) ?? [definition];
    for (const key of Object.keys(choice ?? {})) {
      const known = objects.some((object) => membersOf(object).some(({ name }) => name === key));
      if (!known && key !== "$args") {
        throw invalid(endpoint, key, `is no field of ${type?.ref}`);
      }
    }
    if (!variants) {
      return object(definition, choice, depth, "");
    }
    // GraphQL refuses two variants whose fields share a name but not a type, so each gets its own aliases.
    const parts = objects.map((variant, index) => object(variant, choice, depth, `v${index}_`));
    return [
      `{__typename ${variants.map(({ ref }, index) => `...on ${ref}${parts[index]?.[0]}`).join(" ")}}`,
      (value) => {
        const { __typename } = value as Args;
        const index = variants.findIndex(({ ref }) => ref === __typename);
        return { ...(!objects[index]?.tag && { __typename }), ...(parts[index]?.[1](value) as Args | undefined) };
      },
    ];
  }

  function object(definition: Definition, choice: Args | undefined, depth: number, alias: string): Part {
    const { tag, fields } = definition;
    const members = choice
      ? membersOf(definition).filter(({ name }) => own(choice, name) || (alias && name === tag?.property))
      : fields;
    const texts: string[] = [];
    const readers: [name: string, key: string, read: Reader][] = [];
    for (const member of members) {
      const picked = own(choice, member.name);
      const part = output(member.type, choiceIn(picked), choice ? DEPTH : depth - 1);
      if (part) {
        const name = spelling(member);
        texts.push((alias && `${alias}${name}:`) + name + argumentList(member.args, own(picked, "$args")) + part[0]);
        readers.push([member.name, alias + name, part[1]]);
      }
    }
    return [
      `{${texts.join(" ") || "__typename"}}`,
      (value) => {
        const content = Object.fromEntries(readers.map(([name, key, read]) => [name, readKey(value, key, read)]));
        return tag && !tag.property ? { [tag.value]: content } : content;
      },
    ];
  }

  const call = field.name + argumentList(field.args, args);
  const [selection, read] = output(field.return, choiceIn(select), DEPTH) as Part;
  return {
    query: `${field.method} ${field.name}${declared.length ? `(${declared.join()})` : ""}{${call}${selection}}`,
    variables,
    read: (data: unknown) => readKey(data, field.name, read),
  };
}

/** A selection that names no field stands for the default one. */
function choiceIn(selection: unknown): Args | undefined {
  return isObject(selection) && Object.keys(selection).some((key) => key !== "$args") ? selection : undefined;
}

function readKey(object: unknown, key: string, read: Reader): unknown {
  const value = own(object, key);
  return value == null ? null : read(value);
}

function spelling(member: Member): string {
  return member.graphqlName ?? member.name;
}

function membersOf(definition: Definition): Member[] {
  return [...definition.fields, ...(definition.computed ?? [])];
}

function given(members: Member[], values: unknown): Member[] {
  return members.filter(({ name }) => own(values, name) !== undefined);
}
