import { type Identity, matchesName } from "@claimgate/core";
import { AuthenticationError } from "../errors.ts";
import { createClaimReader } from "../options/claim-path.ts";
import type { ClaimPath, Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { readActors } from "./actors.ts";
import { createMembershipReader } from "./memberships.ts";
import { createNamesReader, joinReaders, type ReportUnusable, removeDuplicates } from "./names.ts";
import { createRolesReader } from "./roles.ts";
import { createSubjectReader, parseId } from "./subject.ts";
import { createWorkspaceReader } from "./workspace.ts";

/** The key of the `claims` option that a path belongs to. */
export type IdentityPart = "subject" | "roles" | "workspace" | "memberships" | "scopes";

/** What mapping needs from outside one issuer's options. */
export interface MappingContext {
  /** The subject prefixes of the other issuers. */
  readonly foreignPrefixes: readonly string[];
  /** The roles that the policy in force gives to some scopes. */
  rolesOfScopes(scopes: readonly string[]): readonly string[];
  reportUnusable(part: IdentityPart, path: ClaimPath, value: unknown): void;
}

/** Turns one issuer's verified claims into an identity, which is not frozen yet. */
export type IdentityMapper = (
  claims: Claims,
  expiresAt: number,
  isIntrospected: boolean,
) => Identity;

/** Where a caller holds which roles. */
interface RoleAssignments {
  readonly roles: string[];
  readonly memberships: ReadonlyMap<string, string[]>;
}

/** Makes the mapper for one issuer. */
export function createIdentityMapper(
  settings: IssuerSettings,
  context: MappingContext,
): IdentityMapper {
  const { claims: paths, preset, subjectPrefix = "" } = settings;
  const reportAs =
    (part: IdentityPart): ReportUnusable =>
    (path, value) =>
      context.reportUnusable(part, path, value);
  const homePaths = paths.workspace ? [paths.workspace] : (preset.workspace ?? ["workspace"]);
  const readSubject = createSubjectReader(settings, reportAs("subject"));
  const readHome = createWorkspaceReader(settings, homePaths, reportAs("workspace"));
  const readOrganizationId = createWorkspaceReader(
    settings,
    preset.organizationId ?? [],
    reportAs("workspace"),
  );
  const readScopes = joinReaders(
    (paths.scopes ?? ["scope", "scp"]).map((path) =>
      createNamesReader(path, { separator: " " }, reportAs("scopes")),
    ),
  );
  const readDepartment = createClaimReader(paths.department ?? "department");
  const assignRoles = createRoleAssigner(settings, reportAs);

  return (claims, expiresAt, isIntrospected) => {
    const code = preset.checkMappedClaims?.(claims);
    if (code !== undefined) {
      throw new AuthenticationError(code);
    }
    const subject = readSubject(claims, isIntrospected);
    if (context.foreignPrefixes.some((prefix) => subject.startsWith(prefix))) {
      throw new AuthenticationError("invalid_claims");
    }
    const home = readHome(claims);
    // The app may know the organization by another claim than its id, which is then the home.
    const organizationId = readOrganizationId(claims);
    const organization = organizationId && (home ?? organizationId);
    const scopes = removeDuplicates(readScopes(claims));
    const scopeRoles = settings.rolesFromScopes ? context.rolesOfScopes(scopes) : [];
    const { roles, memberships } = confineToWorkspaces(
      assignRoles(claims, home, organization, scopeRoles),
      home,
      settings,
    );
    const department = parseId(readDepartment(claims));
    const actors = readActors(claims);
    // Assigned one by one, since spreading each optional field is slow. The literal is empty for
    // the same reason as `AcceptedToken` is a class.
    const identity = {} as { -readonly [Key in keyof Identity]: Identity[Key] };
    identity.subject = subjectPrefix + subject;
    identity.roles = removeDuplicates(roles);
    if (home !== undefined) {
      identity.workspace = home;
    }
    if (memberships.size > 0) {
      identity.memberships = Object.fromEntries(memberships);
    }
    identity.scopes = scopes;
    if (organization !== undefined) {
      identity.scopesWorkspace = organization;
    }
    if (department !== undefined) {
      identity.department = department;
    }
    if (actors !== undefined) {
      identity.actors = actors;
    }
    identity.claims = claims;
    identity.issuer = settings.issuer;
    identity.via = isIntrospected ? "introspection" : "jwt";
    identity.expiresAt = expiresAt;
    return identity;
  };
}

/** Sorts a token's roles into ordinary ones and those that count in one workspace only. */
function createRoleAssigner(
  settings: IssuerSettings,
  reportAs: (part: IdentityPart) => ReportUnusable,
) {
  const { preset, organizationRoles: organizationPaths, defaultRoles = [] } = settings;
  const paths = (settings.claims.roles ?? ["roles"]).filter(
    (path) => !organizationPaths.includes(path),
  );
  const readRoles = createRolesReader(settings, paths, reportAs("roles"));
  const readOrganizationRoles = createRolesReader(
    settings,
    organizationPaths,
    reportAs("roles"),
    preset.organizationRolePrefix,
  );
  const readMemberships = createMembershipReader(settings, reportAs("memberships"));

  return (
    claims: Claims,
    home: string | undefined,
    organization: string | undefined,
    scopeRoles: readonly string[],
  ): RoleAssignments => {
    const roles = readRoles(claims);
    const memberships = readMemberships(claims);
    const active = preset.organizationClaims && (organization ?? home);
    if (active === undefined) {
      roles.push(...defaultRoles, ...scopeRoles);
      return { roles, memberships };
    }
    const areRolesLocal = preset.rolesFollowOrganization && organization !== undefined;
    const local = readOrganizationRoles(claims).concat(areRolesLocal ? roles : [], scopeRoles);
    const held = removeDuplicates([...(memberships.get(active) ?? []), ...local]);
    return {
      roles: (areRolesLocal ? [] : roles).concat(defaultRoles),
      memberships: local.length > 0 ? new Map(memberships).set(active, held) : memberships,
    };
  };
}

/** A customer's own issuer can say anything, so what it says counts only inside its workspaces. */
function confineToWorkspaces(
  assignments: RoleAssignments,
  home: string | undefined,
  { workspaces }: IssuerSettings,
): RoleAssignments {
  if (workspaces === undefined) {
    return assignments;
  }
  const isInside = (name: string) => workspaces.some((pattern) => matchesName(pattern, name));
  const memberships = new Map([...assignments.memberships].filter(([name]) => isInside(name)));
  if (home !== undefined) {
    if (!isInside(home)) {
      throw new AuthenticationError("workspace_not_allowed");
    }
    memberships.set(
      home,
      removeDuplicates([...assignments.roles, ...(memberships.get(home) ?? [])]),
    );
  }
  return { roles: [], memberships };
}
