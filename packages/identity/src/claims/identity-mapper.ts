import { deepFreeze, type Identity, matchesName, parseWorkspace } from "@claimgate/core";
import { AuthenticationError } from "../errors.ts";
import { createClaimReader, createFirstReader, createNamesReader } from "../options/claim-path.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { readActors } from "./actors.ts";
import { createMembershipReader, createOrganizationRolesReader } from "./memberships.ts";
import { createRoleTranslator } from "./roles.ts";

/** What mapping needs from outside one issuer's options. */
export interface MappingContext {
  /** The subject prefixes of the other issuers. */
  readonly foreignPrefixes: readonly string[];
  /** The roles that the policy in force gives to some scopes. */
  rolesOfScopes(scopes: readonly string[]): readonly string[];
}

/** Where a caller holds which roles. */
interface RoleAssignments {
  roles: string[];
  workspace: string | undefined;
  memberships: Map<string, string[]>;
}

const distinct = (names: readonly string[]) => [...new Set(names)];

/** Makes the function that turns one issuer's verified claims into a frozen identity. */
export function createIdentityMapper(settings: IssuerSettings, context: MappingContext) {
  const {
    claims: paths,
    preset,
    organizationRoles,
    subjectPrefix = "",
    defaultRoles = [],
  } = settings;
  const readSubject = createSubjectReader(settings);
  const readRoles = createNamesReader(
    (paths.roles ?? ["roles"]).filter((path) => !organizationRoles.includes(path)),
  );
  const readOrganizationRoles = createOrganizationRolesReader(settings);
  const readWorkspace = createFirstReader(
    paths.workspace ? [paths.workspace] : (preset.workspace ?? ["workspace"]),
  );
  const readMemberships = createMembershipReader(settings);
  const readScopes = createNamesReader(paths.scopes ?? ["scope", "scp"], " ");
  const readDepartment = createClaimReader(paths.department ?? "department");
  const translate = createRoleTranslator(settings);

  return (claims: Claims, expiresAt: number): Identity => {
    const code = preset.checkMappedClaims?.(claims);
    if (code !== undefined) {
      throw new AuthenticationError(code);
    }
    const subject = readSubject(claims);
    const workspace = parseWorkspace(readWorkspace(claims));
    if (
      subject === undefined ||
      workspace === false ||
      context.foreignPrefixes.some((prefix) => subject.startsWith(prefix))
    ) {
      throw new AuthenticationError("invalid_claims");
    }
    const scopes = distinct(readScopes(claims));
    const fromScopes = settings.rolesFromScopes ? context.rolesOfScopes(scopes) : [];
    const assignments = {
      roles: [...translate(readRoles(claims)), ...defaultRoles],
      workspace,
      memberships: readMemberships(claims),
    };
    if (preset.organizationClaims !== undefined && workspace !== undefined) {
      // The scopes were granted for this organization too.
      const held = [
        ...(assignments.memberships.get(workspace) ?? []),
        ...translate(readOrganizationRoles(claims)),
        ...fromScopes,
      ];
      if (held.length > 0) {
        assignments.memberships.set(workspace, distinct(held));
      }
    } else {
      assignments.roles.push(...fromScopes);
    }
    const { roles, memberships } = confineToWorkspaces(assignments, settings);
    const department = toText(readDepartment(claims));
    const actors = readActors(claims);
    return deepFreeze({
      subject: subjectPrefix + subject,
      roles: distinct(roles),
      ...(workspace !== undefined && { workspace }),
      ...(memberships.size > 0 && { memberships: Object.fromEntries(memberships) }),
      scopes,
      ...(department !== undefined && { department }),
      ...(actors !== undefined && { actors }),
      claims,
      issuer: settings.issuer,
      via: "jwt",
      expiresAt,
    });
  };
}

function toText(value: unknown): string | undefined {
  if (Number.isSafeInteger(value)) {
    return String(value);
  }
  return typeof value === "string" && value !== "" ? value : undefined;
}

function createSubjectReader({
  claims: paths,
  preset,
}: IssuerSettings): (claims: Claims) => string | undefined {
  const read = createFirstReader(paths.subject ? [paths.subject] : (preset.subject ?? ["sub"]));
  const { subjectWithin } = preset;
  if (subjectWithin === undefined) {
    return (claims) => toText(read(claims));
  }
  return (claims) => {
    const within = toText(claims[subjectWithin]);
    const subject = toText(read(claims));
    return within && subject && `${within}:${subject}`;
  };
}

/** A customer's own issuer can say anything, so what it says counts only inside its workspaces. */
function confineToWorkspaces(
  assignments: RoleAssignments,
  { workspaces }: IssuerSettings,
): RoleAssignments {
  if (workspaces === undefined) {
    return assignments;
  }
  const isInside = (name: string) => workspaces.some((pattern) => matchesName(pattern, name));
  const { roles, workspace } = assignments;
  const memberships = new Map([...assignments.memberships].filter(([name]) => isInside(name)));
  if (workspace !== undefined) {
    if (!isInside(workspace)) {
      throw new AuthenticationError("workspace_not_allowed");
    }
    memberships.set(workspace, distinct([...roles, ...(memberships.get(workspace) ?? [])]));
  }
  return { roles: [], workspace, memberships };
}
