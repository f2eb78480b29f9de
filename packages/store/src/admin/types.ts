import type { EntityDefinition, Identity, PersonaDefinition } from "@claimgate/core";
import type { AuditRecord } from "@claimgate/gate";
import type {
  ApiKey,
  Grantable,
  Invitation,
  ListedCapability,
  ListedEntity,
  ListedMember,
  ListedPersona,
  ListedRule,
  ListedWorkspace,
  Member,
  Page,
  WorkspaceData,
  WorkspaceRole,
} from "../operations/types.ts";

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
  /**
   * Leaves out the console's entry of each change, whose own record says how it ended. Default:
   * `false`.
   */
  readonly hideConsoleWrites?: boolean;
  readonly traceId?: string;
  /** The RPC or MCP method that was called. */
  readonly method?: string;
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
    assign(
      member: Member & {
        /** When the role ends. Default: never. */
        expiresAt?: Timestamp;
        displayName?: string;
        /** A role that the subject gives up for this one. */
        replace?: string;
      },
    ): Promise<void>;
    unassign(member: Member): Promise<void>;
    /**
     * Takes all of a person's roles there, and ends the keys and invitations that go back to them.
     */
    remove(member: { workspace: string; subject: string }): Promise<void>;
    /** The same, for the caller of `admin.as`. It needs no permission. */
    leave(membership: { workspace: string }): Promise<void>;
    /** `search` is part of a display name or a subject, in any letter case. */
    list(
      filter?: { subject?: string; workspace?: string; search?: string } & Paging,
    ): Promise<Page<ListedMember>>;
  };
  readonly invitations: {
    /** The result is the only place where `code` is ever shown. By default it expires in 7 days. */
    create(invitation: {
      workspace: string;
      role: string;
      description?: string;
      expiresAt?: Timestamp;
    }): Promise<Invitation & { code: string }>;
    /** Gives the caller the role, once. Outside `admin.as`, `subject` says who accepts. */
    accept(invitation: { code: string; subject?: string; displayName?: string }): Promise<Member>;
    list(filter?: { workspace?: string } & Paging): Promise<Page<Invitation>>;
    /** Takes the id, alone or in an object. */
    revoke(invitation: string | { id: string; workspace?: string }): Promise<void>;
  };
  readonly workspaces: {
    /** The caller's own, and those whose members they may view. */
    list(filter?: { search?: string } & Paging): Promise<Page<ListedWorkspace>>;
    /** Its audit records stay, but no later tenant of this name sees them. */
    delete(target: { workspace: string }): Promise<void>;
    export(target: { workspace: string }): Promise<WorkspaceData>;
    /** Makes a new workspace, by default under the exported name. */
    import(source: { data: WorkspaceData; workspace?: string }): Promise<{ workspace: string }>;
  };
  readonly grantable: {
    /** What can be given in a workspace, each with why the caller may not. */
    list(
      filter: { workspace: string; kind?: Grantable["kind"] } & Paging,
    ): Promise<Page<Grantable>>;
  };
  readonly roles: {
    /** Gives a new workspace clones of templates, by default of all, and its first owner. */
    bootstrap(setup: {
      workspace: string;
      owner: string;
      ownerDisplayName?: string;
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
    get(role: InWorkspace): Promise<WorkspaceRole>;
    /**
     * Changes the fields that are given. Then it takes `removeGrants` away, and adds `addGrants`.
     */
    update(
      role: InWorkspace &
        RoleFields & {
          newName?: string;
          removeGrants?: readonly string[];
          addGrants?: readonly string[];
        } & Versioned,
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
    get(capability: InWorkspace): Promise<ListedCapability>;
    /** Changes the fields that are given. `null` clears one. */
    update(
      capability: InWorkspace & { description?: string | null; category?: string | null },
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
    get(persona: { name: string }): Promise<ListedPersona>;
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
