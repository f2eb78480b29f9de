import { isDeepStrictEqual } from "node:util";
import { ownProperty } from "@claimgate/core";
import type { AllowedMessage, ServerContext } from "./context.ts";
import { isVisible, LISTS, type ListKind } from "./lists.ts";
import type { Viewer } from "./resource-uri.ts";

const KINDS: readonly ListKind[] = ["tools", "resources", "prompts"];
const SUBSCRIPTION_ID = "io.modelcontextprotocol/subscriptionId";

/**
 * Makes the function that gives the `list_changed` notifications that are due on a stream. A
 * session also learns of what changed while it had no stream open.
 */
export function watchLists(context: ServerContext, allowed: AllowedMessage): () => object[] {
  const { message, session, workspace } = allowed;
  const getViewer = (): Viewer => ({
    snapshot: context.runtime.snapshot,
    identity: allowed.identity,
    workspace,
  });
  const state = session ?? { viewer: getViewer() };
  const isSubscription = message.method !== undefined;
  const wanted = ownProperty(message.params, "notifications");
  const kinds = KINDS.filter(
    (kind) => !isSubscription || ownProperty(wanted, `${kind}ListChanged`) === true,
  );

  return () => {
    const before = state.viewer;
    const now = getViewer();
    state.viewer = now;
    if (context.runtime.postChecks.isShadow || isSameViewer(before, now)) {
      return [];
    }
    return kinds
      .filter(
        (kind) =>
          !isDeepStrictEqual(describeView(context, before, kind), describeView(context, now, kind)),
      )
      .map((kind) => ({
        jsonrpc: "2.0",
        method: `notifications/${kind}/list_changed`,
        params: isSubscription ? { _meta: { [SUBSCRIPTION_ID]: message.id } } : undefined,
      }));
  };
}

function isSameViewer(one: Viewer, other: Viewer): boolean {
  return one.snapshot === other.snapshot && isDeepStrictEqual(one.identity, other.identity);
}

/** The names that a caller sees or, while the server's names are unknown, the rules for them. */
function describeView(
  { settings, listedNames }: ServerContext,
  viewer: Viewer,
  kind: ListKind,
): unknown {
  const { snapshot, identity, workspace } = viewer;
  const mayList = LISTS.filter((list) => list.kind === kind).map(({ method }) =>
    snapshot.findMethodRule(method) === undefined
      ? kind === "tools"
      : snapshot.can(identity, { method, workspace }),
  );
  if (!mayList.includes(true)) {
    return undefined;
  }
  const names = listedNames.get(kind);
  if (names !== undefined) {
    return [mayList, names.filter((name) => isVisible(viewer, settings, kind, name))];
  }
  const { personas, tools, owners } = snapshot.document;
  const { persona } = snapshot.check(identity, { authenticated: true, workspace });
  const patterns = persona === undefined ? undefined : personas?.get(persona)?.[kind];
  return kind === "tools"
    ? [patterns, tools, owners?.includes(identity.subject)]
    : [mayList, patterns, snapshot.restricts(identity, workspace, kind)];
}
