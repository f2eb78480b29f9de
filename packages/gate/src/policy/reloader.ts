import type { CompileOptions, Snapshot } from "@claimgate/core";
import type { Logger } from "@claimgate/identity";
import { doubtsAbout, refuseWidening } from "./cut-short.ts";
import { compileLoaded, type LoadedPolicy, type LoadedSource, loadSources } from "./load-policy.ts";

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
   * Loads `input`, by default the current sources again. A watcher gives `isWanted`, which has the
   * last word on what was read; any other caller vouches for a doubtful file. Reloads run one after
   * another, so that a slow early one cannot undo a later one.
   */
  reload(
    input?: unknown,
    isWanted?: (sources: readonly LoadedSource[], isDoubtful: boolean) => Promise<boolean>,
  ): Promise<void> {
    const reloading = this.#queue.then(async () => {
      const wanted = input === undefined ? this.#current.input : input;
      const sources = await loadSources(wanted);
      const doubts = doubtsAbout(sources, this.#current.sources);
      if (isWanted !== undefined && !(await isWanted(sources, doubts.length > 0))) {
        return;
      }
      const snapshot = compileLoaded(sources, this.#options);
      if (isWanted !== undefined && doubts.length > 0) {
        await refuseWidening(doubts, this.#current.snapshot, snapshot);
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
