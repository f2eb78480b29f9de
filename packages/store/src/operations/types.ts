import type { EntityDefinition, Identity, PersonaDefinition } from "@claimgate/core";
import type { AuditRecord } from "@claimgate/gate";

/** Part of a list. */
export interface Page<Item> {
  readonly items: Item[];
  /** Pass it as `cursor` for the next page. The last page has none. */
  readonly nextCursor?: string;
}

interface Paging {
  /** 1 to 1000. Default: 100. */
  readonly limit?: number;
  readonly cursor?: string;
}

/** An edit that gives the `version` it was based on is refused if that is no longer current. */
interface Versioned {
  readonly version?: number;
}

/** A `Date`, or ISO 8601 with a time zone. */
type Timestamp = Date | string;

/** An API key, without its secret. Times are ISO 8601. */
export interface ApiKey {
  readonly id: string;
  readonly name: string;
  /** The first characters of the key, to tell it by. */
  readonly prefix: string;
  readonly workspace?: string;
  readonly scopes: readonly string[];
  readonly createdBy?: string;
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

interface InWorkspace {
  readonly workspace: string;
  readonly name: string;
}

interface Cloning {
  /**
   * Name patterns for the template's capabilities that the clone keeps. Default: all, later ones
   * too.
   */
  readonly pick?: readonly string[];
  readonly exclude?: readonly string[];
}

interface RoleFields {
  readonly description?: string;
  readonly priority?: number;
  readonly grants?: readonly string[];
}

interface AuditFilter {
  /** From this moment on. */
  readonly from?: Timestamp;
  /** Before this moment. */
  readonly to?: Timestamp;
  readonly subject?: string;
  readonly workspace?: string;
  readonly outcome?: "allow" | "deny";
  /** Leaves out the console's calls that were allowed and only read. Default: `false`. */
  readonly hideConsoleReads?: boolean;
}

/**
 * The operations on a store. Each rejects with a `StoreError`, and each change is one audited
 * transaction.
 */
export interface AdminOperations {
  readonly keys: {
    /** The result is the only place where `key` is ever shown. */
    create(key: {
      name: string;
      workspace?: string;
      scopes: readonly string[];
      expiresAt?: Timestamp;
    }): Promise<ApiKey & { key: string }>;
    list(filter?: { workspace?: string } & Paging): Promise<Page<ApiKey>>;
    /** Brings the end of a key forward, by default to now. */
    expire(id: string, at?: Timestamp): Promise<ApiKey>;
    revoke(id: string): Promise<ApiKey>;
  };
  readonly members: {
    /** A workspace's own role hides the policy's of the same name. */
    assign(member: Member): Promise<void>;
    unassign(member: Member): Promise<void>;
    list(
      filter?: { subject?: string; workspace?: string } & Paging,
    ): Promise<Page<Member & { roleSource: Source }>>;
  };
  readonly roles: {
    /** Gives a new workspace clones of templates, by default of all, and its first owner. */
    bootstrap(setup: {
      workspace: string;
      owner: string;
      templates?: readonly (
        | string
        | ({ template: string; name?: string; description?: string } & Cloning)
      )[];
      /** The clone that owners hold. Default: that of the highest priority. */
      ownerRole?: string;
    }): Promise<WorkspaceRole[]>;
    create(
      role: InWorkspace & RoleFields & { template?: string } & Cloning,
    ): Promise<WorkspaceRole>;
    /** Changes the fields that are given. */
    update(
      role: InWorkspace & RoleFields & { newName?: string } & Versioned,
    ): Promise<WorkspaceRole>;
    /** Refuses a role that has members, unless `unassign` says to take it from them. */
    delete(role: InWorkspace & { unassign?: boolean } & Versioned): Promise<void>;
    addGrants(
      change: InWorkspace & { grants: readonly string[] } & Versioned,
    ): Promise<WorkspaceRole>;
    /** Takes grants as written, or the names of capabilities. */
    removeGrants(
      change: InWorkspace & { grants: readonly string[] } & Versioned,
    ): Promise<WorkspaceRole>;
    /**
     * The workspace's roles and the policy's, by falling priority. With `capability`, those that
     * hold it.
     */
    list(filter: { workspace: string; capability?: string } & Paging): Promise<Page<WorkspaceRole>>;
  };
  readonly capabilities: {
    create(
      capability: InWorkspace & { description?: string; category?: string },
    ): Promise<ListedCapability>;
    /** Refuses one that a role grants. */
    delete(capability: InWorkspace): Promise<void>;
    /** The workspace's capabilities, then the policy's. */
    list(
      filter: { workspace: string; category?: string } & Paging,
    ): Promise<Page<ListedCapability>>;
  };
  readonly personas: {
    set(
      persona: { name: string; definition: PersonaDefinition } & Versioned,
    ): Promise<ListedPersona>;
    delete(persona: { name: string } & Versioned): Promise<void>;
    list(paging?: Paging): Promise<Page<ListedPersona>>;
  };
  readonly entities: {
    set(
      entity: { kind: string; id: string; definition: EntityDefinition } & Versioned,
    ): Promise<ListedEntity>;
    delete(entity: { kind: string; id: string } & Versioned): Promise<void>;
    list(filter?: { kind?: string } & Paging): Promise<Page<ListedEntity>>;
  };
  readonly rules: {
    create(rule: { rule: string }): Promise<void>;
    delete(rule: { rule: string }): Promise<void>;
    list(paging?: Paging): Promise<Page<ListedRule>>;
  };
  readonly audit: {
    /** Latest first. */
    list(filter?: AuditFilter & Paging): Promise<Page<AuditRecord>>;
    /**
     * Counts over time, by default of the last day, and the commonest reasons among the latest
     * 10,000 records.
     */
    summarize(filter?: AuditFilter): Promise<{
      buckets: { from: string; allowed: number; denied: number }[];
      reasons: { kind: string; outcome: "allow" | "deny"; count: number }[];
    }>;
    prune(age: { olderThanDays: number }): Promise<{ deleted: number }>;
  };
  /**
   * An identity of your own making with its stored memberships, as `gate.authenticate` would give
   * it.
   */
  resolve(identity: Identity): Promise<Identity>;
  /** One item for each stored thing that the policy no longer fits. */
  problems(): Promise<{ readonly items: { readonly message: string }[] }>;
}
