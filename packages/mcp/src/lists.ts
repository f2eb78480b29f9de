import { ownProperty } from "@claimgate/core";
import type { McpSettings } from "./options.ts";
import { findDeniedUri, type Viewer } from "./resource-uri.ts";

const MAX_NAMES_KEPT = 10_000;

/** What a persona has patterns for, and a server sends `list_changed` for. */
export type ListKind = "tools" | "resources" | "prompts";

/** A list that a server gives: its method, its key in the result, and what names an item. */
export interface List {
  readonly method: string;
  readonly key: string;
  readonly nameKey: string;
  readonly kind: ListKind;
}

/** The lists that are filtered for each caller. */
export const LISTS: readonly List[] = [
  { method: "tools/list", key: "tools", nameKey: "name", kind: "tools" },
  { method: "prompts/list", key: "prompts", nameKey: "name", kind: "prompts" },
  { method: "resources/list", key: "resources", nameKey: "uri", kind: "resources" },
  {
    method: "resources/templates/list",
    key: "resourceTemplates",
    nameKey: "uriTemplate",
    kind: "resources",
  },
  { method: "skills/list", key: "skills", nameKey: "uri", kind: "resources" },
];

/** Whether a tool, a prompt or a resource is shown to a caller. */
export function isVisible(
  viewer: Viewer,
  { agent, channel, group }: McpSettings,
  kind: ListKind,
  name: unknown,
): boolean {
  const { snapshot, identity, workspace } = viewer;
  switch (kind) {
    case "tools":
      return snapshot.can(identity, { tool: name as string, workspace, agent, channel, group });
    case "prompts":
      return (
        !snapshot.restricts(identity, workspace, kind) ||
        snapshot.can(identity, { prompt: name as string, workspace })
      );
    case "resources":
      return findDeniedUri(viewer, name) === undefined;
  }
}

/** The names that a server has listed so far, by which a reload's effect on a caller is judged. */
export class ListedNames {
  readonly #names = new Map<ListKind, Set<string>>();

  add({ kind, nameKey }: List, items: readonly unknown[]): void {
    const names = this.#names.get(kind) ?? new Set();
    this.#names.set(kind, names);
    for (const item of items) {
      const name = ownProperty(item, nameKey);
      if (typeof name === "string" && names.size < MAX_NAMES_KEPT) {
        names.add(name);
      }
    }
  }

  /** `undefined` if nothing was listed yet, or too much to keep. */
  get(kind: ListKind): readonly string[] | undefined {
    const names = this.#names.get(kind);
    return names === undefined || names.size >= MAX_NAMES_KEPT ? undefined : [...names];
  }
}
