import type { WorkspaceRole } from "@claimgate/store";
import { useId } from "preact/hooks";
import type { FormValues } from "../parts/form.tsx";
import { Loaded } from "../parts/states.tsx";
import type { Item } from "../session/api.ts";
import { useAllItems } from "../session/hooks.ts";

type Capability = Item<"capabilities.list">;

/** A workspace's capabilities by category, with those that a role gives ticked. */
export function Checklist({ workspace, role }: { workspace: string; role?: WorkspaceRole }) {
  const capabilities = useAllItems("capabilities.list", { workspace });
  const grantable = useAllItems("grantable.list", { workspace, kind: "capability" });
  const problems = new Map(grantable.data?.map(({ name, problem }) => [name, problem]));
  const renderCategory = ([category, items]: [string, Capability[]]) => (
    <fieldset key={category}>
      <legend>{category}</legend>
      {items.map((capability) => (
        <Choice
          key={capability.name}
          capability={capability}
          problem={problems.get(capability.name)}
          held={role?.capabilities.filter(({ name }) => name === capability.name) ?? []}
        />
      ))}
    </fieldset>
  );
  return (
    <Loaded query={grantable}>
      {() => (
        <Loaded query={capabilities}>
          {(all) => <div class="checklist">{groupByCategory(all).map(renderCategory)}</div>}
        </Loaded>
      )}
    </Loaded>
  );
}

/** The capabilities that were ticked or unticked. A list that has not loaded changes nothing. */
export function readChecklist(values: FormValues): { added: string[]; removed: string[] } {
  const [held, ticked] = [values.all("held"), values.all("capability")];
  return {
    added: [
      ...ticked.filter((name) => !held.includes(name)),
      ...values.all("always").filter((name) => ticked.includes(name)),
    ],
    removed: held.filter((name) => !ticked.includes(name)),
  };
}

function Choice({
  capability: { name, description },
  held,
  problem,
}: {
  capability: Capability;
  held: WorkspaceRole["capabilities"];
  problem: string | undefined;
}) {
  const id = useId();
  const isHeld = held.length > 0;
  const conditions = held.filter(({ conditional }) => conditional).map(({ grant }) => grant);
  return (
    <div class="check">
      {isHeld && <input type="hidden" name="held" value={name} />}
      <label>
        <input
          type="checkbox"
          name="capability"
          value={name}
          defaultChecked={isHeld}
          disabled={!isHeld && problem !== undefined}
          aria-describedby={id}
        />{" "}
        <code>{name}</code>
      </label>
      <div id={id}>
        {description && <small class="muted">{description}</small>}
        {conditions.length > 0 && <small>Only with: {conditions.join(" or ")}</small>}
        {problem && <small class="warning">{problem}</small>}
      </div>
      {conditions.length > 0 && problem === undefined && (
        <label class="inner">
          <input type="checkbox" name="always" value={name} /> Drop the condition
        </label>
      )}
    </div>
  );
}

/** Without a category, `documents:read` goes under `documents`. */
function groupByCategory(capabilities: readonly Capability[]): [string, Capability[]][] {
  const groups = new Map<string, Capability[]>();
  for (const capability of capabilities) {
    const category = capability.category ?? /^[^:.]+(?=[:.])/.exec(capability.name)?.[0] ?? "other";
    groups.set(category, [...(groups.get(category) ?? []), capability]);
  }
  return [...groups];
}
