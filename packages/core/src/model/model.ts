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
}

/** A policy, indexed for deciding. */
export interface Model {
  readonly workspaceField: string;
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
