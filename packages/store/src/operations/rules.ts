import { Diagnostics, parseRule, strictObject } from "@claimgate/core";
import { compileTenantRole, resolveGrants } from "@claimgate/gate";
import { StoreError } from "../errors.ts";
import { loadDefinitions } from "../model/definitions.ts";
import { sha256 } from "../model/identities.ts";
import { type DefinitionKey, deleteDefinition, saveDefinition } from "./definitions.ts";
import { defineOperation, field } from "./operation.ts";
import { pageFields, paginate } from "./paging.ts";
import type { ListedRule } from "./types.ts";

const input = strictObject({ rule: field.expression });
const toKey = (rule: string): DefinitionKey => ({ type: "rule", kind: "", name: sha256(rule) });

const create = defineOperation({
  summary: "Stores a rule expression.",
  mode: "write",
  permission: "editPlatform",
  input,
  async run(context, { rule }) {
    const { model } = context.snapshot;
    await saveDefinition(context, toKey(rule), rule);
    // A rule holds in every workspace, so it is weighed as a role with its grant would be there.
    const grants = resolveGrants(
      model,
      [],
      [parseRule(rule, model.functions).grant],
      [],
      new Diagnostics(),
    );
    const assignment = {
      roles: [compileTenantRole(rule, { priority: -Infinity, grants }, model.functions)],
    };
    context.actor.assertCanGrant(assignment, undefined);
    if ((await context.actor.findGrantEnd(assignment, undefined)) !== Infinity) {
      throw new StoreError(
        "not_allowed",
        "A rule does not expire, and the caller's own role does.",
      );
    }
  },
});

const remove = defineOperation({
  summary: "Removes a stored rule expression.",
  mode: "write",
  permission: "editPlatform",
  input,
  run: (context, { rule }) => deleteDefinition(context, toKey(rule), rule),
});

const list = defineOperation({
  summary: "Lists the rule expressions, each with its source.",
  mode: "read",
  input: strictObject(pageFields),
  async run(context, paging) {
    context.actor.assertPermission("viewPlatform");
    const sources = new Map<string, ListedRule["source"]>(
      context.file.document.rules?.map((rule) => [rule, "file"]),
    );
    for (const { type, definition } of await loadDefinitions(context)) {
      if (type === "rule") {
        sources.set(
          JSON.parse(definition),
          sources.has(JSON.parse(definition)) ? "both" : "database",
        );
      }
    }
    return paginate(
      [...sources].map(([rule, source]) => ({ rule, source })),
      paging,
    );
  },
});

/** The operations on rule expressions. */
export const ruleOperations = {
  "rules.create": create,
  "rules.delete": remove,
  "rules.list": list,
};
