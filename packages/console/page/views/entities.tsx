import type { ListedEntity } from "@claimgate/store";
import { useState } from "preact/hooks";
import { useListing, useSession } from "../hooks.ts";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import type { Entries } from "../parts/form.tsx";
import { Listing } from "../parts/listing.tsx";
import { Badge, Heading, Source } from "../parts/states.tsx";

type Rule = NonNullable<ListedEntity["definition"]["rules"]>[number];

const TARGETS = ["user", "role", "department"] as const;
const choicesOf = (values: readonly string[]) => values.map((value) => [value, value] as const);

function partsOf(rule: Rule | undefined) {
  const named: Partial<Record<string, string>> = { ...rule };
  const target = TARGETS.find((key) => named[key] !== undefined) ?? "role";
  return {
    access: rule?.access ?? "allow",
    target,
    name: named[target],
    justification: rule?.justification,
  };
}

export function Entities() {
  const { call, may, me } = useSession();
  const query = useListing("entities.list", {});
  const mayEdit = me.hasStore && may("editPlatform");
  const save = (entity?: ListedEntity) => (entries: Entries) => {
    const {
      kind = entries.text("kind"),
      id = entries.text("id"),
      version = 0,
      stored,
    } = entity ?? {};
    return call("entities.set", {
      kind,
      id,
      version,
      definition: { ...stored, ...definitionIn(entries) },
    });
  };
  const badgeOf = (rule: Rule) => {
    const { access, target, name } = partsOf(rule);
    return (
      <Badge key={JSON.stringify(rule)} tone={access === "allow" ? "good" : "bad"}>
        {access} {target} {name}
      </Badge>
    );
  };
  return (
    <>
      <Heading
        title="Entities"
        about="Who may use each server, agent or skill. A user's rule comes first, then a role's, then a department's."
      >
        {mayEdit && (
          <Action
            isPrimary
            label="New entity"
            title="New entity"
            action="Create"
            onDone={query.reload}
            onSubmit={save()}
          >
            <EntityFields />
          </Action>
        )}
      </Heading>
      <Listing
        query={query}
        keyOf={({ kind, id }) => JSON.stringify([kind, id])}
        empty="The policy has no entities."
        columns={{
          Entity: ({ kind, id }) => (
            <>
              <strong>{id}</strong>
              <small class="muted">{kind}</small>
            </>
          ),
          From: ({ source }) => <Source source={source} />,
          Rules: ({ definition }) => <span class="names">{definition.rules?.map(badgeOf)}</span>,
          "Everyone else": ({ definition }) => (definition.defaultIncluded ? "allowed" : "denied"),
          Actions: (entity) => {
            const { kind, id, version, source } = entity;
            return (
              mayEdit && (
                <>
                  <Action
                    label="Edit"
                    title={`Edit ${id}`}
                    action="Save"
                    onDone={query.reload}
                    onSubmit={save(entity)}
                  >
                    <EntityFields entity={entity} />
                  </Action>
                  {source !== "file" && (
                    <Action
                      isDangerous
                      label="Remove"
                      title={`Remove what is stored of ${id}`}
                      action="Remove"
                      onDone={query.reload}
                      onSubmit={() => call("entities.delete", { kind, id, version })}
                    >
                      <p>Its stored rules go, denies too. The file's stay.</p>
                    </Action>
                  )}
                </>
              )
            );
          },
        }}
      />
    </>
  );
}

function EntityFields({ entity }: { entity?: ListedEntity }) {
  const [rows, setRows] = useState(() =>
    (entity?.stored?.rules ?? [undefined]).map((rule, key) => ({ key, ...partsOf(rule) })),
  );
  const add = () => setRows([...rows, { key: (rows.at(-1)?.key ?? 0) + 1, ...partsOf(undefined) }]);
  const defaults = [
    ["", "As the file says, or else denied"],
    ["true", "Allowed"],
    ["false", "Denied"],
  ] as const;
  return (
    <>
      <div class="pair">
        <Field
          label="Kind"
          name="kind"
          required
          initial={entity?.kind}
          readOnly={entity !== undefined}
          suggestions={["mcp_server", "agent", "skill", "plugin", "gateway_route"]}
        />
        <Field label="Id" name="id" required initial={entity?.id} readOnly={entity !== undefined} />
      </div>
      <Field
        label="Everyone else"
        name="default"
        choices={defaults}
        initial={String(entity?.stored?.defaultIncluded ?? "")}
      />
      <fieldset>
        <legend>Stored rules, which join the file's</legend>
        {rows.map(({ key, access, target, name, justification }) => (
          <div key={key} class="rule-row">
            <Field
              label="Access"
              name="access"
              initial={access}
              choices={choicesOf(["allow", "deny"])}
            />
            <Field label="For" name="target" initial={target} choices={choicesOf(TARGETS)} />
            <Field label="Named" name="name" initial={name} />
            <Field label="Why" name="justification" initial={justification} />
            <button
              type="button"
              class="quiet"
              aria-label="Remove this rule"
              onClick={() => setRows(rows.filter((row) => row.key !== key))}
            >
              ✕
            </button>
          </div>
        ))}
        <button type="button" onClick={add}>
          Add a rule
        </button>
      </fieldset>
    </>
  );
}

function definitionIn(entries: Entries): object {
  const [accesses, targets, justifications] = [
    entries.all("access"),
    entries.all("target"),
    entries.all("justification"),
  ];
  const rules = entries.all("name").flatMap((name, at) =>
    name === ""
      ? []
      : {
          [targets[at] ?? ""]: name,
          access: accesses[at],
          justification: justifications[at] || undefined,
        },
  );
  const fallback = entries.text("default");
  return { rules, defaultIncluded: fallback === undefined ? undefined : fallback === "true" };
}
