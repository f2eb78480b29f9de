/** A subject's memberships, as the database gave them. */
export interface Loaded<
  Item extends { readonly workspace: string } = { readonly workspace: string },
> {
  readonly subject: string;
  readonly memberships: readonly Item[];
  /**
   * The log's `tick` from before the query was sent, so that a change that lands meanwhile still
   * counts.
   */
  currentAt: number;
}

/**
 * Remembers when subjects and workspaces last changed, so that nothing need keep track of who has
 * cached them.
 */
export class ChangeLog {
  /** Counts the changes. */
  tick = 0;
  readonly #max: number;
  readonly #changedAt = {
    subject: new Map<string, number>(),
    workspace: new Map<string, number>(),
  };
  /** Up to this tick changes are forgotten, so whatever was loaded before it may be out of date. */
  #forgottenAt = 0;

  constructor(max: number) {
    this.#max = max;
  }

  note(kind: "subject" | "workspace", name: string): void {
    const changedAt = this.#changedAt[kind];
    changedAt.delete(name);
    changedAt.set(name, ++this.tick);
    if (changedAt.size <= this.#max) {
      return;
    }
    for (const [oldest, tick] of changedAt) {
      changedAt.delete(oldest);
      this.#forgottenAt = Math.max(this.#forgottenAt, tick);
      break;
    }
  }

  noteEverything(): void {
    this.#forgottenAt = ++this.tick;
  }

  /** Whether nothing that was loaded has changed since. */
  isCurrent(loaded: Loaded): boolean {
    const { currentAt } = loaded;
    if (currentAt === this.tick) {
      return true;
    }
    const { subject, workspace } = this.#changedAt;
    const hasChanged =
      currentAt < this.#forgottenAt ||
      (subject.get(loaded.subject) ?? 0) > currentAt ||
      loaded.memberships.some(
        (membership) => (workspace.get(membership.workspace) ?? 0) > currentAt,
      );
    if (!hasChanged) {
      loaded.currentAt = this.tick;
    }
    return !hasChanged;
  }
}
