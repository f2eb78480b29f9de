import type { Permission } from "@claimgate/store";
import { useEffect, useState } from "preact/hooks";
import { useDebounced, useQuery, useSession } from "../session/hooks.ts";
import { Field } from "./field.tsx";

const MAX_CHOICES = 200;
/** No workspace has a name this long. */
const ANOTHER = "?".repeat(2000);

/** The workspace that the views share. */
export interface WorkspaceSelection {
  readonly workspace: string;
  setWorkspace(workspace: string): void;
}

/**
 * The workspace that a view shows, and its control: a choice of the caller's own, or of all for the
 * platform's staff. `none` labels their choice of no workspace; without it, the view needs one.
 */
export function useWorkspace(
  { workspace: wanted, setWorkspace }: WorkspaceSelection,
  permission: Permission,
  none?: string,
) {
  const { me, may } = useSession();
  const own = me.workspaces.map(({ name }) => name).filter((name) => may(permission, name));
  if (may(permission)) {
    const fallback = none === undefined ? own[0] : undefined;
    return {
      workspace: wanted || fallback,
      picker: (
        <AnyWorkspace
          {...{ own, setWorkspace }}
          workspace={wanted || fallback || ""}
          none={fallback === undefined ? (none ?? "Choose one") : undefined}
        />
      ),
    };
  }
  const workspace = own.includes(wanted) ? wanted : own[0];
  const choices = own.map((name) => [name, name] as const);
  return {
    workspace,
    picker: workspace && (
      <Field label="Workspace" initial={workspace} choices={choices} onChange={setWorkspace} />
    ),
  };
}

/** The names of the stored workspaces that hold a text. */
export function useWorkspaceNames(search: string, isWanted = true): string[] {
  const input = { search: useDebounced(search).trim() || undefined, limit: MAX_CHOICES };
  const { data } = useQuery(
    "workspaces.list",
    useSession().me.hasStore && isWanted ? input : undefined,
  );
  return data?.items.map(({ name }) => name) ?? [];
}

/** A workspace that only tokens name is in no list, so it can be typed too. */
function AnyWorkspace({
  workspace,
  setWorkspace,
  own,
  none,
}: WorkspaceSelection & { own: string[]; none: string | undefined }) {
  const [text, setText] = useState<string>();
  const names = useWorkspaceNames(text ?? "");
  const choices = [...new Set([...own, ...names, workspace])]
    .filter(Boolean)
    .sort()
    .map((name) => [name, name] as const);
  function choose(value: string) {
    setText(value === ANOTHER ? "" : undefined);
    if (value !== ANOTHER) {
      setWorkspace(value);
    }
  }
  // Only typing waits, and only while it lasts: a form that opens next must get this workspace.
  function applyText() {
    if (text?.trim()) {
      setWorkspace(text.trim());
    }
  }
  useEffect(applyText, [useDebounced(text ?? "")]);
  return (
    <>
      <Field
        label="Workspace"
        initial={workspace}
        choices={[
          ...(none === undefined ? [] : [["", none] as const]),
          ...choices,
          [ANOTHER, "Another…"],
        ]}
        onChange={choose}
      />
      {text !== undefined && (
        <Field
          label="Workspace name"
          type="search"
          suggestions={names}
          onChange={setText}
          onBlur={applyText}
        />
      )}
    </>
  );
}
