import type { CompileOptions, Snapshot } from "@claimgate/core";
import type { Logger } from "@claimgate/identity";
import { compileLoaded, type LoadedPolicy, type LoadedSource, loadSources } from "./load-policy.ts";
import { assertNoWidening, detectTruncation } from "./truncation.ts";

/** Holds the policy in force, and replaces it whole or not at all. */
export class PolicyReloader {
  #current: LoadedPolicy;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #options: CompileOptions;
  readonly #logger: Logger;
  readonly #install: (snapshot: Snapshot) => void;

  constructor(
    first: LoadedPolicy,
    options: CompileOptions,
    logger: Logger,
    install: (snapshot: Snapshot) => void,
  ) {
    this.#current = first;
    this.#options = options;
    this.#logger = logger;
    this.#install = install;
  }

  get current(): LoadedPolicy {
    return this.#current;
  }

  /**
   * Loads `input`, by default the current sources again. A watcher gives `shouldApply`, which has
   * the last word on what was read; any other caller vouches for a file that may be truncated.
   * Reloads run one after another, so that a slow early one cannot undo a later one.
   */
  reload(
    input?: unknown,
    shouldApply?: (sources: readonly LoadedSource[], mayBeTruncated: boolean) => Promise<boolean>,
  ): Promise<void> {
    const reloading = this.#queue.then(async () => {
      const wanted = input === undefined ? this.#current.input : input;
      const sources = await loadSources(wanted);
      const truncations = detectTruncation(sources, this.#current.sources);
      if (shouldApply !== undefined && !(await shouldApply(sources, truncations.length > 0))) {
        return;
      }
      const snapshot = compileLoaded(sources, this.#options);
      if (shouldApply !== undefined && truncations.length > 0) {
        await assertNoWidening(truncations, this.#current.snapshot, snapshot);
      }
      this.#install(snapshot);
      this.#current = { input: wanted, sources, snapshot };
      this.#logger.info({}, "the policy was reloaded");
    });
    this.#queue = reloading.catch((error: Error) => {
      this.#logger.error(
        { problem: error.message },
        "the new policy cannot be used, so the old one keeps serving",
      );
    });
    return reloading;
  }
}
