import type { Permission } from "@claimgate/store";
import { useDebounced, useSession } from "../session/hooks.ts";
import { Field } from "./field.tsx";

/** The workspace that the managing views share. */
export interface WorkspaceSelection {
  readonly workspace: string;
  setWorkspace(workspace: string): void;
}

/**
 * The workspace that a view shows, and its control: a choice of the caller's own, or any name for
 * the platform's staff.
 */
export function useWorkspace(
  { workspace: wanted, setWorkspace }: WorkspaceSelection,
  permission: Permission,
  { needsOne = false } = {},
) {
  const { me, may } = useSession();
  const own = me.workspaces.map(({ name }) => name).filter((name) => may(permission, name));
  const typed = useDebounced(wanted).trim();
  if (may(permission)) {
    const fallback = needsOne ? own[0] : undefined;
    const picker = (
      <Field
        label="Workspace"
        initial={wanted}
        placeholder={fallback ?? (needsOne ? "Name one" : "All workspaces")}
        suggestions={own}
        onChange={setWorkspace}
      />
    );
    return { workspace: typed || fallback, picker };
  }
  const workspace = own.includes(wanted) ? wanted : own[0];
  return {
    workspace,
    picker: (
      <Field
        label="Workspace"
        initial={workspace}
        choices={own.map((name) => [name, name])}
        onChange={setWorkspace}
      />
    ),
  };
}
