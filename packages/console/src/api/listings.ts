import { strictObject } from "@claimgate/core";
import {
  listEntities,
  listPersonas,
  OPERATIONS,
  type Permission,
  pageFields,
  paginate,
} from "@claimgate/store";
import * as z from "zod";
import { defineView, maySomewhere, requirePlatform } from "./view.ts";

const MAX_WORKSPACES = 1000;

/** Text that a listing is narrowed by. */
export const searchField = z.string().max(256).default("");

/** Whether a name holds the text, in any letter case. */
export const matchText = (search: string) => (name: string) =>
  name.toLowerCase().includes(search.toLowerCase());

export const meView = defineView({
  summary: "Says who the caller is, and what they may do here.",
  input: strictObject({}),
  missingPermission: () => undefined,
  run({ actor, caller, permissions, snapshot, runOperation }) {
    const held = (workspace?: string) =>
      (Object.keys(permissions) as Permission[]).filter((name) => actor.may(name, workspace));
    const workspaces = actor
      .ownWorkspaces()
      .map((name) => ({ name, permissions: held(name) }))
      .filter((workspace) => workspace.permissions.length > 0);
    return {
      subject: caller.subject,
      hasStore: runOperation !== undefined,
      /** The permissions that the caller has in every workspace. */
      permissions: held(),
      workspaces: workspaces.slice(0, MAX_WORKSPACES),
      /** Those that a key can be given. */
      scopes: maySomewhere(actor, "createKeys") ? [...snapshot.model.scopes.keys()] : [],
    };
  },
});

export const routesView = defineView({
  summary:
    "Lists the app's routes and RPC methods, and the policy's methods, each with its requirements.",
  input: strictObject({ search: searchField, ...pageFields }),
  missingPermission: requirePlatform,
  run({ runtime: { routes }, snapshot }, input) {
    const findEntry = (name: string) =>
      snapshot.document.methods?.get(snapshot.findMethodRule(name)?.key ?? "");
    const served = new Map(routes.methods());
    const unserved = [...(snapshot.document.methods ?? [])].filter(([name]) => !served.has(name));
    const all = [
      ...routes.routes().map(({ method, path, requirements }) => ({
        kind: method,
        name: path,
        requirements: requirements.map(describeRequirement),
      })),
      ...[...served].map(([name, { requirement }]) => ({
        kind: "RPC",
        name,
        requirements: [requirement ?? [], findEntry(name) ?? []].flat().map(describeRequirement),
      })),
      ...unserved.map(([name, requirement]) => ({
        kind: "policy",
        name,
        requirements: [describeRequirement(requirement)],
      })),
    ];
    return paginate(
      all.filter(({ kind, name }) => matchText(input.search)(`${kind} ${name}`)),
      input,
    );
  },
});

export const personasView = defineView({
  summary: OPERATIONS["personas.list"].summary,
  input: OPERATIONS["personas.list"].input,
  isFallback: true,
  missingPermission: requirePlatform,
  run: ({ snapshot }, paging) => listPersonas(snapshot, snapshot, [], paging),
});

export const entitiesView = defineView({
  summary: OPERATIONS["entities.list"].summary,
  input: OPERATIONS["entities.list"].input,
  isFallback: true,
  missingPermission: requirePlatform,
  run: ({ snapshot }, input) => listEntities(snapshot, snapshot, [], input),
});

/** A requirement as JSON, which has no functions. */
function describeRequirement(requirement: unknown): unknown {
  return typeof requirement === "function" ? { computed: true } : requirement;
}
