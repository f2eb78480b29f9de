import { useAllItems } from "../session/hooks.ts";
import { Field } from "./field.tsx";
import { Loaded } from "./states.tsx";

/** A choice of a workspace's roles. One that the caller may not give is disabled, with why. */
export function RoleChoice({ workspace, initial }: { workspace: string; initial?: string }) {
  return (
    <Loaded query={useAllItems("grantable.list", { workspace, kind: "role" })}>
      {(roles) => (
        <Field
          label="Role"
          name="role"
          required
          initial={initial}
          choices={[
            ["", "Choose one"],
            ...roles.map(
              ({ name, problem }) =>
                [
                  name,
                  problem === undefined ? name : `${name}: ${problem}`,
                  problem !== undefined,
                ] as const,
            ),
          ]}
        />
      )}
    </Loaded>
  );
}
