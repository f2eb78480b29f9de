import type { QuestionParts } from "../question/types.ts";

type Named<Value> = Readonly<Record<string, Value>>;
type Names = readonly string[];
type WorkspaceSource = "body" | "query" | "header";

interface RoleDefinition {
  readonly description?: string;
  /** Name patterns over the capabilities, or `ACTIONS on TYPE[:ID] [where CONDITION]`. */
  readonly grants?: Names;
  /** The roles whose grants this one has too. */
  readonly inherits?: Names;
  /** Sorts listings and limits who may assign the role. It grants nothing. */
  readonly priority?: number;
  /** How far the role reaches from home: `"assigned"` (the default), `"*"`, or name patterns. */
  readonly workspaces?: "assigned" | "*" | Names;
  /** The role counts only where it is held in `platformWorkspace`. */
  readonly platform?: boolean;
  /** The role may be cloned into a workspace. */
  readonly template?: boolean;
  /** Says that the role is meant to reach its `workspaces` from any tenant's token. */
  readonly crossTenant?: boolean;
  /** The roles whose holders may give this one. */
  readonly assignableBy?: Names;
  /** The scopes that its holders have, unless they use an API key or carry a declared scope. */
  readonly defaultScopes?: Names;
}

interface MethodDefinition extends Omit<QuestionParts, "method"> {
  readonly workspaceFrom?: WorkspaceSource | readonly WorkspaceSource[];
  readonly workspaceField?: string | false;
}

interface ToolRules {
  readonly allow?: Names;
  readonly deny?: Names;
  readonly profile?: string;
}

interface NamedToolRules extends ToolRules {
  /** Says that a key which looks like a pattern is meant as the exact name. */
  readonly exactName?: boolean;
}

interface NameLists {
  readonly allow?: Names;
  readonly deny?: Names;
}

interface ToolsDefinition extends ToolRules {
  readonly ownerOnly?: Names;
  readonly groups?: Named<Names>;
  readonly profiles?: Named<Names>;
  readonly agents?: Named<NamedToolRules>;
  readonly channels?: Named<NamedToolRules & { readonly groups?: Named<NamedToolRules> }>;
}

/** A persona, as a policy writes it. */
export interface PersonaDefinition {
  readonly displayName?: string;
  readonly description?: string;
  readonly roles?: Names;
  readonly priority?: number;
  readonly tools?: ToolRules;
  readonly connections?: NameLists;
  /** Patterns over the URIs of MCP resources. */
  readonly resources?: NameLists;
  /** Patterns over the names of MCP prompts. */
  readonly prompts?: NameLists;
  readonly apiRoutes?: readonly {
    readonly connection: string;
    readonly methods?: Names;
    readonly paths?: Names;
    readonly action?: "allow" | "deny";
  }[];
  readonly context?: {
    readonly descriptionPrefix?: string;
    readonly descriptionOverride?: string;
    readonly agentInstructionsSuffix?: string;
    readonly agentInstructionsOverride?: string;
  };
}

/** An entity, as a policy writes it. */
export interface EntityDefinition {
  readonly defaultIncluded?: boolean;
  readonly rules?: readonly ((
    | { readonly user: string }
    | { readonly role: string }
    | { readonly department: string }
  ) & {
    /** The reason reports it as `ruleId`. */
    readonly id?: string;
    readonly access?: "allow" | "deny";
    readonly justification?: string;
  })[];
  /** A note on where the entity came from. */
  readonly source?: string;
  /** Says that the entity's kind is not a misspelling of a usual one. */
  readonly customKind?: boolean;
}

type GovernanceDefinition = {
  /** Widens the step from tool calls to RPC methods, or to every request. */
  readonly on?: readonly ("tool" | "method" | "request")[];
  readonly exceptRoles?: Names;
} & (
  | {
      readonly type: "secretScan";
      /** Regular expressions for secrets of your own. */
      readonly extra?: readonly (
        | string
        | { readonly id?: string; readonly name?: string; readonly pattern: string }
      )[];
    }
  | { readonly type: "scopeCheck"; readonly tools?: Names; readonly scope: string }
  | { readonly type: "blocklist"; readonly id?: string; readonly tools: Names }
  | {
      readonly type: "rateLimit";
      readonly limit: number;
      readonly seconds: number;
      readonly per?: "subject" | "workspace";
    }
);

/** A policy in format version 1. */
export interface Policy {
  /** For editors. It has no effect. */
  readonly $schema?: string;
  readonly version: 1;
  readonly capabilities?:
    | Names
    | Named<{ readonly description?: string; readonly category?: string }>;
  readonly platformWorkspace?: string;
  readonly roles?: Named<RoleDefinition>;
  /** `SUBJECT:ACTIONS on TYPE[:ID] [where CONDITION]`. */
  readonly rules?: Names;
  readonly scopes?: Named<{
    readonly description?: string;
    readonly role?: string;
    readonly implies?: Names;
    /** The roles whose holders may give this scope to a key. */
    readonly assignableBy?: Names;
  }>;
  readonly owners?: Names;
  /** An exact name or `prefix*` -> a keyword, a capability or a question. */
  readonly methods?: Named<string | MethodDefinition>;
  readonly personas?: Named<PersonaDefinition>;
  /** Role -> persona. The first entry that the caller holds decides. */
  readonly personaMapping?: Named<string> | ReadonlyMap<string, string>;
  readonly defaultPersona?: string;
  readonly tools?: ToolsDefinition;
  /** Kind -> id -> its rules. */
  readonly entities?: Named<Named<EntityDefinition>>;
  /** Steps that `authorize` and the guards run, in order, after the policy allows. */
  readonly governance?: readonly GovernanceDefinition[];
}

type NamesIn<Section> = Section extends readonly (infer Name)[]
  ? Name & string
  : keyof Section & string;

/**
 * The names in one section. A path, or an object whose type does not spell them out, may hold any.
 */
type Declared<Source, Key extends string> = Source extends readonly (infer Item)[]
  ? Declared<Item, Key>
  : Source extends Record<Key, infer Section>
    ? NamesIn<Section>
    : Source extends { version: unknown }
      ? Key extends keyof Source
        ? string
        : never
      : string;

/** The capability and role names of a policy, a path to one, or a list of these. */
export type NamesOf<Source> = {
  capability: Declared<Source, "capabilities">;
  role: [Declared<Source, "roles">] extends [never] ? string : Declared<Source, "roles">;
};

/**
 * Keeps a policy's capability and role names as literal types, so that a misspelt name in a guard
 * or in `can` is a compile error. The policy is checked when it is compiled.
 */
export function definePolicy<const Definition extends Policy>(policy: Definition): Definition {
  return policy;
}
