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
import { maySomewhere, onlyPlatform, view } from "./view.ts";

const MOST_WORKSPACES = 1000;

/** Text that a listing is narrowed by. */
export const searchField = z.string().max(256).default("");

/** Whether a name holds the text, in any letter case. */
export const holding = (search: string) => (name: string) =>
  name.toLowerCase().includes(search.toLowerCase());

export const meView = view({
  summary: "Says who the caller is, and what they may do here.",
  input: strictObject({}),
  lacking: () => undefined,
  run({ actor, caller, permissions, snapshot, perform }) {
    const held = (workspace?: string) =>
      (Object.keys(permissions) as Permission[]).filter((name) => actor.may(name, workspace));
    const workspaces = actor
      .ownWorkspaces()
      .map((name) => ({ name, permissions: held(name) }))
      .filter((workspace) => workspace.permissions.length > 0);
    return {
      subject: caller.subject,
      hasStore: perform !== undefined,
      /** The permissions that the caller has in every workspace. */
      permissions: held(),
      workspaces: workspaces.slice(0, MOST_WORKSPACES),
      /** Those that a key can be given. */
      scopes: maySomewhere(actor, "createKeys") ? [...snapshot.model.scopes.keys()] : [],
    };
  },
});

export const routesView = view({
  summary:
    "Lists the app's routes and RPC methods, and the policy's methods, each with its requirements.",
  input: strictObject({ search: searchField, ...pageFields }),
  lacking: onlyPlatform,
  run({ runtime: { routes: surface }, snapshot }, input) {
    const shown = (requirement: unknown) =>
      typeof requirement === "function" ? { computed: true } : requirement;
    const entryOf = (name: string) =>
      snapshot.document.methods?.get(snapshot.findMethodRule(name)?.key ?? "");
    const served = new Map(surface.methods());
    const unserved = [...(snapshot.document.methods ?? [])].filter(([name]) => !served.has(name));
    const all = [
      ...surface.routes().map(({ method, path, requirements }) => ({
        kind: method,
        name: path,
        requirements: requirements.map(shown),
      })),
      ...[...served].map(([name, { requirement }]) => ({
        kind: "RPC",
        name,
        requirements: [requirement ?? [], entryOf(name) ?? []].flat().map(shown),
      })),
      ...unserved.map(([name, requirement]) => ({
        kind: "policy",
        name,
        requirements: [shown(requirement)],
      })),
    ];
    return paginate(
      all.filter(({ kind, name }) => holding(input.search)(`${kind} ${name}`)),
      input,
    );
  },
});

export const personasView = view({
  summary: OPERATIONS["personas.list"].summary,
  input: OPERATIONS["personas.list"].input,
  isFallback: true,
  lacking: onlyPlatform,
  run: ({ snapshot }, paging) => paginate(listPersonas(snapshot, snapshot, []), paging),
});

export const entitiesView = view({
  summary: OPERATIONS["entities.list"].summary,
  input: OPERATIONS["entities.list"].input,
  isFallback: true,
  lacking: onlyPlatform,
  run({ snapshot }, input) {
    const entities = listEntities(snapshot, snapshot, []);
    return paginate(
      entities.filter(({ kind }) => input.kind === undefined || kind === input.kind),
      input,
    );
  },
});
