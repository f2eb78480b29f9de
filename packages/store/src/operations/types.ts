import type { EntityDefinition, PersonaDefinition } from "@claimgate/core";

/** Part of a list. */
export interface Page<Item> {
  readonly items: Item[];
  /** Pass it as `cursor` for the next page. The last page has none. */
  readonly nextCursor?: string;
}

/** An API key, without its secret. Times are ISO 8601. */
export interface ApiKey {
  readonly id: string;
  readonly name: string;
  /** The first characters of the key, to tell it by. */
  readonly prefix: string;
  readonly workspace?: string;
  readonly scopes: readonly string[];
  readonly createdBy?: string;
  /** The person at the start of the chain, if this key was made by a key. Otherwise `createdBy`. */
  readonly rootCreator?: string;
  readonly createdAt: string;
  readonly expiresAt?: string;
  readonly revokedAt?: string;
  /** To the minute. */
  readonly lastUsedAt?: string;
}

/** One role of one subject in one workspace. */
export interface Member {
  readonly subject: string;
  readonly workspace: string;
  readonly role: string;
}

/** `file` is the policy. */
type Source = "file" | "database";

/** A membership, as it is listed. */
export interface ListedMember extends Member {
  readonly roleSource: Source;
  readonly displayName?: string;
  readonly expiresAt?: string;
}

/** An invitation that is open, without its code. */
export interface Invitation {
  readonly id: string;
  readonly workspace: string;
  readonly role: string;
  /** The inviter's note, such as who it was sent to. */
  readonly description?: string;
  readonly createdBy?: string;
  readonly createdAt: string;
  readonly expiresAt: string;
}

/** A workspace, with the roles that the caller has there. */
export interface ListedWorkspace {
  readonly name: string;
  readonly roles: readonly string[];
}

/** All that is stored of one workspace, as plain JSON. */
export interface WorkspaceData {
  /** Of this format. */
  readonly version: 1;
  readonly workspace: string;
  readonly capabilities: readonly Omit<ListedCapability, "source">[];
  readonly roles: readonly {
    readonly name: string;
    readonly description?: string;
    readonly priority: number;
    /** Set if its holders are the workspace's owners. */
    readonly owner?: boolean;
    readonly template?: string;
    readonly pick?: readonly string[];
    readonly exclude?: readonly string[];
    /** Each as written, with the capabilities that it gives. */
    readonly grants: readonly { readonly text: string; readonly capabilities: readonly string[] }[];
  }[];
  readonly members: readonly Omit<ListedMember, "workspace">[];
  /** For the record only: a key cannot be imported. */
  readonly keys?: readonly ApiKey[];
}

/** Something that can be given in a workspace. */
export interface Grantable {
  readonly kind: "capability" | "role" | "scope";
  readonly name: string;
  readonly description?: string;
  readonly category?: string;
  /** Whether a role can be cloned. */
  readonly template?: boolean;
  /** Why the caller may not give it. Absent if they may. */
  readonly problem?: string;
}

/** A role that can be assigned in a workspace, or that a member there holds. */
export interface WorkspaceRole {
  readonly name: string;
  readonly description?: string;
  readonly priority: number;
  readonly source: Source;
  /** The policy's role that this one is a clone of. */
  readonly template?: string;
  /** Its own grants, as written. */
  readonly grants: readonly string[];
  /** All that it gives, inherited and cloned grants too. */
  readonly capabilities: readonly {
    readonly name: string;
    readonly grant: string;
    readonly conditional: boolean;
  }[];
  /** 0 for a role of the policy. */
  readonly version: number;
}

/** A capability that a workspace's roles can grant. */
export interface ListedCapability {
  readonly name: string;
  readonly description?: string;
  readonly category?: string;
  readonly source: Source;
}

interface Layered<Definition> {
  readonly source: Source | "both";
  /** What is in force: the file's, with the stored one over it. */
  readonly definition: Definition;
  readonly stored?: Definition;
  /** 0 if nothing is stored. */
  readonly version: number;
}

/** A persona, and where it comes from. */
export interface ListedPersona extends Layered<PersonaDefinition> {
  readonly name: string;
}

/** An entity, and where it comes from. */
export interface ListedEntity extends Layered<EntityDefinition> {
  readonly kind: string;
  readonly id: string;
}

/** A rule expression, and where it comes from. */
export interface ListedRule {
  readonly rule: string;
  readonly source: Source | "both";
}
