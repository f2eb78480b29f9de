import type { OperationName } from "../operations/catalogue.ts";
import { type OperationContext, runOperation } from "./run-operation.ts";
import type { AdminOperations } from "./types.ts";

/** The operations as methods, each run for one caller. */
export function bindOperations(context: OperationContext): AdminOperations {
  const bind =
    <Name extends OperationName>(name: Name) =>
    (input: unknown = {}) =>
      runOperation(context, name, input);
  return {
    keys: {
      create: bind("keys.create"),
      list: bind("keys.list"),
      expire: (id, at) => runOperation(context, "keys.expire", { id, at }),
      revoke: (id) => runOperation(context, "keys.revoke", { id }),
    },
    members: {
      assign: bind("members.assign"),
      unassign: bind("members.unassign"),
      remove: bind("members.remove"),
      leave: bind("members.leave"),
      list: bind("members.list"),
    },
    invitations: {
      create: bind("invitations.create"),
      accept: bind("invitations.accept"),
      list: bind("invitations.list"),
      revoke: (given) =>
        runOperation(
          context,
          "invitations.revoke",
          typeof given === "string" ? { id: given } : given,
        ),
    },
    workspaces: {
      list: bind("workspaces.list"),
      delete: bind("workspaces.delete"),
      export: bind("workspaces.export"),
      import: bind("workspaces.import"),
    },
    grantable: { list: bind("grantable.list") },
    roles: {
      bootstrap: bind("roles.bootstrap"),
      create: bind("roles.create"),
      update: bind("roles.update"),
      addGrants: bind("roles.addGrants"),
      removeGrants: bind("roles.removeGrants"),
      delete: bind("roles.delete"),
      list: bind("roles.list"),
      get: bind("roles.get"),
    },
    capabilities: {
      create: bind("capabilities.create"),
      delete: bind("capabilities.delete"),
      update: bind("capabilities.update"),
      list: bind("capabilities.list"),
      get: bind("capabilities.get"),
    },
    personas: {
      set: bind("personas.set"),
      delete: bind("personas.delete"),
      list: bind("personas.list"),
      get: bind("personas.get"),
    },
    entities: {
      set: bind("entities.set"),
      delete: bind("entities.delete"),
      list: bind("entities.list"),
    },
    rules: {
      create: bind("rules.create"),
      delete: bind("rules.delete"),
      list: bind("rules.list"),
    },
    audit: {
      list: bind("audit.list"),
      summarize: bind("audit.summarize"),
      prune: bind("audit.prune"),
    },
    resolve: (identity) => runOperation(context, "resolve", { identity }),
    problems: () => runOperation(context, "problems", {}),
  };
}
