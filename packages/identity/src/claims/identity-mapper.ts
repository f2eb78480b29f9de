import { deepFreeze, type Identity, matchesName, parseWorkspace } from "@claimgate/core";
import { AuthenticationError } from "../errors.ts";
import type { IssuerSettings } from "../options/issuer-schema.ts";
import type { Claims } from "../options/types.ts";
import { actorsOf } from "./actors.ts";
import { membershipReader, organizationRolesReader } from "./memberships.ts";
import { claimReader, firstReader, namesReader } from "./path.ts";
import { roleTranslator } from "./roles.ts";

/** What mapping needs from outside one issuer's options. */
export interface MappingContext {
  /** The subject prefixes of the other issuers. */
  readonly foreignPrefixes: readonly string[];
  /** The roles that the policy in force gives to some scopes. */
  rolesOfScopes(scopes: readonly string[]): readonly string[];
}

/** Where a caller holds which roles. */
interface Standing {
  roles: string[];
  workspace: string | undefined;
  memberships: Map<string, string[]>;
}

const distinct = (names: readonly string[]) => [...new Set(names)];

/** Makes the function that turns one issuer's verified claims into a frozen identity. */
export function identityMapper(settings: IssuerSettings, context: MappingContext) {
  const {
    claims: paths,
    preset,
    organizationRoles,
    subjectPrefix = "",
    defaultRoles = [],
  } = settings;
  const readSubject = subjectReader(settings);
  const readRoles = namesReader(
    (paths.roles ?? ["roles"]).filter((path) => !organizationRoles.includes(path)),
  );
  const readOrganizationRoles = organizationRolesReader(settings);
  const readWorkspace = firstReader(
    paths.workspace ? [paths.workspace] : (preset.workspace ?? ["workspace"]),
  );
  const readMemberships = membershipReader(settings);
  const readScopes = namesReader(paths.scopes ?? ["scope", "scp"], " ");
  const readDepartment = claimReader(paths.department ?? "department");
  const translate = roleTranslator(settings);

  return (claims: Claims, expiresAt: number): Identity => {
    const fault = preset.mappedFault?.(claims);
    if (fault !== undefined) {
      throw new AuthenticationError(fault);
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
    const standing = {
      roles: [...translate(readRoles(claims)), ...defaultRoles],
      workspace,
      memberships: readMemberships(claims),
    };
    if (preset.organizationClaims !== undefined && workspace !== undefined) {
      // The scopes were granted for this organization too.
      const held = [
        ...(standing.memberships.get(workspace) ?? []),
        ...translate(readOrganizationRoles(claims)),
        ...fromScopes,
      ];
      if (held.length > 0) {
        standing.memberships.set(workspace, distinct(held));
      }
    } else {
      standing.roles.push(...fromScopes);
    }
    const { roles, memberships } = confined(standing, settings);
    const [department, actors] = [textOf(readDepartment(claims)), actorsOf(claims)];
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

function textOf(value: unknown): string | undefined {
  if (Number.isSafeInteger(value)) {
    return String(value);
  }
  return typeof value === "string" && value !== "" ? value : undefined;
}

function subjectReader({
  claims: paths,
  preset,
}: IssuerSettings): (claims: Claims) => string | undefined {
  const read = firstReader(paths.subject ? [paths.subject] : (preset.subject ?? ["sub"]));
  const { subjectWithin } = preset;
  if (subjectWithin === undefined) {
    return (claims) => textOf(read(claims));
  }
  return (claims) => {
    const [within, subject] = [textOf(claims[subjectWithin]), textOf(read(claims))];
    return within && subject && `${within}:${subject}`;
  };
}

/** A customer's own issuer can say anything, so what it says counts only inside its workspaces. */
function confined(standing: Standing, { workspaces }: IssuerSettings): Standing {
  if (workspaces === undefined) {
    return standing;
  }
  const isInside = (name: string) => workspaces.some((pattern) => matchesName(pattern, name));
  const { roles, workspace } = standing;
  const memberships = new Map([...standing.memberships].filter(([name]) => isInside(name)));
  if (workspace !== undefined) {
    if (!isInside(workspace)) {
      throw new AuthenticationError("workspace_not_allowed");
    }
    memberships.set(workspace, distinct([...roles, ...(memberships.get(workspace) ?? [])]));
  }
  return { roles: [], workspace, memberships };
}
