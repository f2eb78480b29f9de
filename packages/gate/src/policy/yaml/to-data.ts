import { snakeCase } from "@claimgate/core";
import { type Alias, isAlias, isScalar, isSeq, type ParsedNode, type YAMLMap } from "yaml";
import { joinValues, type Offsets } from "./join.ts";
import { leadsToSection, type Override } from "./merge-keys.ts";
import type { FileProblem, ReportProblem } from "./problem.ts";
import { lintScalarId, lintScalarPattern, lintScalarText, readScalar } from "./scalars.ts";

/** Aliases may repeat this many values, and ten more for each that is written out. */
const FREE_ALIASED_VALUES = 100_000;
const ALIASED_PER_WRITTEN = 10;
/** A long text counts as several values, or repeating one would be a bomb too. */
const CHARACTERS_PER_VALUE = 64;
/** Each join copies, so without a bound a file of repeated keys would take quadratic time. */
const MAX_JOINS = 10;

/** The hint for a `*` that YAML took for an alias. */
export const QUOTE_THE_STAR = 'Quote a pattern that starts with a star: "*".';

/** A file's data, with mappings as Maps in the order written. */
export interface FileData {
  readonly value: unknown;
  readonly offsets: Offsets;
  readonly overrides: readonly Override[];
  /** How many of the problems are of a repeated key whose values were joined. */
  readonly joins: number;
  /** The alias at which the limit was passed. Nothing after it is reported. */
  readonly aliasOverflow?: readonly [offset: number, problem: FileProblem];
}

/**
 * Turns a YAML tree into data. The library's own `toJS` takes quadratic time over aliases (and
 * `uniqueKeys` over keys), loses digits, and reorders keys that look like numbers. Its
 * `maxAliasCount` refuses the 101st use of a harmless anchor, and its `merge` does not say which
 * values it dropped.
 */
export function toData(root: ParsedNode | null, text: string, onProblem: ReportProblem): FileData {
  const offsets: Offsets = new Map();
  const overrides: Override[] = [];
  const anchors = new Map<string, { value: unknown; size: number }>();
  const keys: string[] = [];
  let written = 0;
  let aliased = 0;
  let joins = 0;
  let aliasOverflow: FileData["aliasOverflow"];

  const report: ReportProblem = (offset, problem) => {
    if (aliasOverflow === undefined) {
      onProblem(offset, problem);
    }
  };

  function convert(node: ParsedNode | null, place?: "key" | "item"): unknown {
    if (node === null) {
      return null;
    }
    if (isAlias(node)) {
      return resolve(node);
    }
    const before = written++ + aliased;
    let value: unknown;
    if (isScalar(node)) {
      const source = text.slice(node.range[0], node.range[1]);
      const above = place === "key" ? [] : keys;
      const mistake =
        lintScalarText(node, source, place === "item") ??
        lintScalarPattern(node, source, above) ??
        lintScalarId(node, above);
      written += Math.floor(source.length / CHARACTERS_PER_VALUE);
      if (mistake !== undefined) {
        report(node.range[0], mistake);
      }
      value = readScalar(node, above);
    } else if (isSeq(node)) {
      value = node.items.map((item) => convert(item, "item"));
      offsets.set(value, new Map(node.items.map((item, index) => [index, item.range[0]])));
    } else {
      value = convertMapping(node);
    }
    if (node.anchor !== undefined) {
      anchors.set(node.anchor, { value, size: written + aliased - before });
    }
    return value;
  }

  function resolve({ source, range }: Alias.Parsed): unknown {
    const anchor = anchors.get(source);
    if (anchor === undefined) {
      report(range[0], {
        message: `an unquoted * starts an alias, and no anchor &${source} comes before it`,
        hint: QUOTE_THE_STAR,
      });
      return null;
    }
    const limit = FREE_ALIASED_VALUES + ALIASED_PER_WRITTEN * written;
    if (aliased + anchor.size > limit) {
      aliasOverflow ??= [
        range[0],
        {
          message: `aliases expand to more than ${limit} values`,
          hint: "Use fewer nested aliases.",
        },
      ];
      return null;
    }
    aliased += anchor.size;
    return anchor.value;
  }

  function convertMapping(node: YAMLMap.Parsed): Map<string, unknown> {
    const entries = new Map<string, unknown>();
    const places = new Map<string, number>();
    let merge: { value: unknown; offset: number; after: number } | undefined;
    offsets.set(entries, places);
    for (const { key, value } of node.items) {
      const offset = key.range[0];
      const converted = convert(key, "key");
      const name = isScalar(key) && typeof converted !== "string" ? key.source : converted;
      if (typeof name !== "string") {
        report(offset, { message: "a key must be text", hint: "Quote it." });
      } else if (places.has(name)) {
        report(offset, {
          message: `the key ${JSON.stringify(name)} is repeated`,
          hint: "Join the two.",
        });
        if (name === "<<" || joins === MAX_JOINS) {
          continue;
        }
        joins++;
        entries.set(name, joinValues(entries.get(name), convertUnder(name, value), offsets));
      } else {
        places.set(name, offset);
        if (name === "<<" && isScalar(key) && key.type === "PLAIN") {
          merge = { value: convert(value), offset, after: entries.size };
        } else {
          entries.set(name, convertUnder(name, value));
        }
      }
    }
    if (merge !== undefined) {
      mergeInto(entries, merge.value, merge.offset, merge.after);
    }
    return entries;
  }

  function convertUnder(key: string, node: ParsedNode | null): unknown {
    keys.push(key);
    const value = convert(node);
    keys.pop();
    return value;
  }

  /**
   * The merged keys go where `<<` stands, which is `after` so many entries: in `personaMapping`,
   * order decides.
   */
  function mergeInto(
    entries: Map<string, unknown>,
    merged: unknown,
    offset: number,
    after: number,
  ): void {
    const spell = leadsToSection(keys) ? snakeCase : (name: string) => name;
    const winners = new Map([...entries].map((entry) => [spell(entry[0]), entry]));
    const later = [...entries].slice(after);
    for (const [name] of later) {
      entries.delete(name);
    }
    for (const mapping of [merged].flat()) {
      if (!(mapping instanceof Map)) {
        report(offset, { message: "<< merges only a mapping or a list of mappings" });
        continue;
      }
      for (const [name, dropped] of mapping) {
        const winner = winners.get(spell(name));
        const [key, kept] = winner ?? [name, dropped];
        entries.set(key, kept);
        if (winner) {
          overrides.push({ offset: offsets.get(entries)?.get(key) ?? offset, key, dropped, kept });
        }
      }
      // Only now, so that both spellings in one mapping stay the error that they are.
      for (const entry of mapping) {
        if (!winners.has(spell(entry[0]))) {
          winners.set(spell(entry[0]), entry);
        }
      }
    }
    for (const [name, value] of later) {
      entries.set(name, value);
    }
  }

  const value = convert(root);
  return { value, offsets, overrides, joins, aliasOverflow };
}
