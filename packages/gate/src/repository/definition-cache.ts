import { isDeepStrictEqual } from "node:util";
import type { EntitySection } from "@claimgate/core";
import { denyEverything, type StoredDefinition } from "./overlay.ts";
import type { RepositoryReader } from "./reader.ts";

/** A repository's rules, personas and entities, which are read together. */
export class DefinitionCache {
  /** What is in force. While the repository fails, that is only what denies. */
  rows: readonly StoredDefinition[] = [];
  /** Counts the calls of `invalidate`, so that a read that one overtook can be told. */
  #generation = 0;
  readonly #reader: RepositoryReader;
  readonly #ttlMs: number;
  readonly #onChange: () => void;
  #expiresAt = -Infinity;
  #reading: Promise<void> | undefined;

  constructor(reader: RepositoryReader, ttlMs: number, onChange: () => void) {
    this.#reader = reader;
    this.#ttlMs = ttlMs;
    this.#onChange = onChange;
  }

  get isFresh(): boolean {
    return performance.now() < this.#expiresAt;
  }

  invalidate(): void {
    this.#generation++;
    this.#expiresAt = -Infinity;
    this.#reading = undefined;
  }

  /** Reads again, or joins the read that is under way. */
  refresh(): Promise<void> {
    this.#reading ??= this.#read();
    return this.#reading;
  }

  async #read(): Promise<void> {
    const generation = this.#generation;
    const expiresAt = performance.now() + this.#ttlMs;
    try {
      const rows = await this.#reader.readDefinitions();
      this.#install(generation, rows, expiresAt);
    } catch (error) {
      // `gate.can` has no way to answer 503.
      this.#install(generation, keepDenies(this.rows), -Infinity);
      throw error;
    }
    if (generation !== this.#generation) {
      // Whoever waited for this read must not go on with what was in force before it.
      await this.#reading;
    }
  }

  #install(generation: number, rows: readonly StoredDefinition[], expiresAt: number): void {
    if (generation !== this.#generation) {
      return;
    }
    this.#reading = undefined;
    this.#expiresAt = expiresAt;
    if (!isDeepStrictEqual(rows, this.rows)) {
      this.rows = rows;
      this.#onChange();
    }
  }
}

function keepDenies(rows: readonly StoredDefinition[]): StoredDefinition[] {
  return rows
    .filter(({ type }) => type !== "rule")
    .map((row) => {
      const value = JSON.parse(row.definition);
      const denies = row.type === "persona" ? denyEverything(value) : keepEntityDenies(value);
      return { ...row, definition: JSON.stringify(denies) };
    });
}

function keepEntityDenies({ rules }: EntitySection): EntitySection {
  return { defaultIncluded: false, rules: rules?.filter(({ access }) => access === "deny") };
}
