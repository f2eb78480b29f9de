import { parseWorkspace } from "./values.ts";

/** Who is asking. `check` and `can` take any plain object of this shape. */
export interface Identity {
  readonly subject: string;
  /** Roles held at home. Each role's own `workspaces` says how far it reaches. */
  readonly roles?: readonly string[];
  /** The caller's home workspace. */
  readonly workspace?: string;
  /** Workspace -> the roles held there and nowhere else. */
  readonly memberships?: Readonly<Record<string, readonly string[]>>;
  readonly scopes?: readonly string[];
  /**
   * The one workspace that the provider issued `scopes` for. They count nowhere else. Left out,
   * they count wherever the caller may act.
   */
  readonly scopesWorkspace?: string;
  readonly department?: string;
  /** Who acts for the subject (RFC 8693 `act`), latest first, at most 16. */
  readonly actors?: readonly { readonly subject: string; readonly issuer?: string }[];
  /** The verified claims of the token. */
  readonly claims?: Readonly<Record<string, unknown>>;
  readonly issuer?: string;
  /** The kind of credential that proved this identity. */
  readonly via?: "jwt" | "api_key" | "token" | "introspection" | "custom";
  /** When the credential ends, in seconds since 1970, as a JWT's `exp`. */
  readonly expiresAt?: number;
}

/** Whether a value can stand for a caller. Anything else is anonymous. */
export function isIdentity(value: unknown): value is Identity {
  if (typeof value !== "object" || value === null) {
    return false;
  }
  const { subject, workspace } = value as Identity;
  return typeof subject === "string" && subject.length > 0 && parseWorkspace(workspace) !== false;
}
