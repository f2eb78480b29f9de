import type { Snapshot } from "../policy/snapshot.ts";
import type { Doubt } from "./doubt.ts";

/**
 * The roles that reach other workspaces, and that any tenant can hand out by giving a role that
 * name.
 */
export function* findUnanchoredRoles({ document }: Snapshot): Generator<Doubt> {
  const hasPlatform = document.platformWorkspace !== undefined;
  for (const [name, { workspaces = [], platform, crossTenant }] of document.roles ?? []) {
    const staysHome = workspaces.length === 0 || workspaces.join() === "assigned";
    if (staysHome || crossTenant || (platform && hasPlatform)) {
      continue;
    }
    const reach = workspaces.some((pattern) => /^\*+$/.test(pattern))
      ? "every workspace"
      : "other workspaces";
    const cause = hasPlatform ? "it is not a platform role" : "there is no platformWorkspace";
    const fix = hasPlatform
      ? "Give the role `platform: true`"
      : "Set `platformWorkspace`, and give the role `platform: true`";
    yield {
      code: "unanchored_role",
      path: ["roles", name, "workspaces"],
      message: `${JSON.stringify(name)} reaches ${reach} from any tenant's token, as ${cause}`,
      hint: `${fix}. If any tenant may hold it, give the role \`crossTenant: true\`.`,
    };
  }
}
