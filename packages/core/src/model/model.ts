import type { FastPathTable } from "../capabilities/fast-path-table.ts";
import type { Capability } from "../capabilities/grant-index.ts";
import type { ConditionFunction } from "../conditions/compile.ts";
import type { EntityModel } from "../entities/compile.ts";
import type { GovernanceStep } from "../governance/compile.ts";
import type { MethodModel } from "../methods/compile.ts";
import type { PersonaModel } from "../personas/compile.ts";
import type { RoleModel } from "../roles/compile.ts";
import type { ScopeModel } from "../scopes/compile.ts";
import type { ToolModel } from "../tools/compile.ts";

/** How a policy is compiled. */
export interface CompileOptions {
  /** The functions that conditions may call as `name()`. */
  readonly conditions?: Readonly<Record<string, ConditionFunction>>;
  /** The attribute in which a resource names its workspace. Default: `workspace`. */
  readonly workspaceField?: string;
  /**
   * Gives a resource's workspace where no field of that name holds it, as in `row.project.orgId`.
   */
  ofResource?(resource: Readonly<Record<string, unknown>>): unknown;
  /** Denies a resource that names no workspace, in every decision that has a target. */
  readonly strict?: boolean;
  /** Is told, once, of a resource whose workspace cannot be read, and of `toPrisma`'s doubts. */
  readonly warn?: (fields: Record<string, unknown>, message: string) => void;
  /** The clock of `$now` and `maxAge`, in milliseconds since 1970. Default: `Date.now`. */
  readonly now?: () => number;
}

/** A policy, indexed for deciding. */
export interface Model extends Pick<CompileOptions, "ofResource" | "warn" | "now"> {
  readonly workspaceField: string;
  readonly strict: boolean;
  readonly functions: ReadonlyMap<string, ConditionFunction>;
  readonly capabilities: ReadonlyMap<string, Capability>;
  /** By capability, filled on first use. */
  readonly fastPaths: Map<string, FastPathTable>;
  readonly roles: RoleModel;
  /** Roles that personas or entities name, declared or not. */
  readonly mentionedRoles: ReadonlySet<string>;
  readonly scopes: ScopeModel;
  readonly owners: ReadonlySet<string>;
  readonly methods: MethodModel;
  readonly tools: ToolModel;
  readonly personas: PersonaModel;
  readonly entities: EntityModel;
  readonly governance: readonly GovernanceStep[];
}
