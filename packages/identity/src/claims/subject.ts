import { AuthenticationError } from "../errors.ts";
import { createClaimReader } from "../options/claim-path.ts";
import type { Claims } from "../options/types.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import type { ReportUnusable } from "./names.ts";
import { unwrapSingle } from "./workspace.ts";

/** An id as text, or `undefined` for what is neither text nor a whole number, or is empty. */
export function parseId(value: unknown): string | undefined {
  if (Number.isSafeInteger(value)) {
    return String(value);
  }
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** The reader for the subject, before its `subjectPrefix`. It throws if there is none. */
export function createSubjectReader(
  { claims: { subject: ownPaths }, preset }: IssuerSettings,
  report: ReportUnusable,
): (claims: Claims, isIntrospected: boolean) => string {
  const paths = ownPaths ?? preset.subject ?? ["sub"];
  const sources = paths.map((path) => ({ path, read: createClaimReader(path) }));
  const { subjectWithin, readMachineId } = preset;

  function findId(claims: Claims, isIntrospected: boolean): string | undefined {
    for (const { path, read } of sources) {
      const value = read(claims) ?? "";
      if (value === "") {
        continue;
      }
      // A malformed subject does not fall to the next path, which many callers may share.
      const id = parseId(unwrapSingle(value));
      if (id === undefined) {
        report(path, value);
      }
      return id;
    }
    const readId = readMachineId ?? (isIntrospected ? readIntrospectedClient : undefined);
    return ownPaths === undefined ? parseId(readId?.(claims)) : undefined;
  }

  return (claims, isIntrospected) => {
    const id = findId(claims, isIntrospected);
    const within = subjectWithin === undefined ? "" : parseId(claims[subjectWithin]);
    if (id === undefined || within === undefined) {
      throw new AuthenticationError("invalid_claims");
    }
    return within === "" ? id : `${within}:${id}`;
  };
}

/** An answer that names no user is about a client's own token. */
function readIntrospectedClient({ username, user_name, client_id }: Claims): unknown {
  return (username ?? user_name) ? undefined : client_id;
}
