import type { ListedEntity } from "@claimgate/store";
import { useState } from "preact/hooks";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import type { FormValues } from "../parts/form.tsx";
import { Listing } from "../parts/listing.tsx";
import { Badge, Heading, Source } from "../parts/states.tsx";
import { useListing, useSession } from "../session/hooks.ts";

type Rule = NonNullable<ListedEntity["definition"]["rules"]>[number];

const TARGETS = ["user", "role", "department"] as const;
const toChoices = (values: readonly string[]) => values.map((value) => [value, value] as const);

function splitRule(rule: Rule | undefined) {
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
  const save = (entity?: ListedEntity) => (values: FormValues) => {
    const {
      kind = values.text("kind"),
      id = values.text("id"),
      version = 0,
      stored,
    } = entity ?? {};
    return call("entities.set", {
      kind,
      id,
      version,
      definition: { ...stored, ...readDefinition(values) },
    });
  };
  const renderBadge = (rule: Rule) => {
    const { access, target, name } = splitRule(rule);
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
        getKey={({ kind, id }) => JSON.stringify([kind, id])}
        empty="The policy has no entities."
        columns={{
          Entity: ({ kind, id }) => (
            <>
              <strong>{id}</strong>
              <small class="muted">{kind}</small>
            </>
          ),
          From: ({ source }) => <Source source={source} />,
          Rules: ({ definition }) => (
            <span class="names">{definition.rules?.map(renderBadge)}</span>
          ),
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
    (entity?.stored?.rules ?? [undefined]).map((rule, key) => ({ key, ...splitRule(rule) })),
  );
  const add = () =>
    setRows([...rows, { key: (rows.at(-1)?.key ?? 0) + 1, ...splitRule(undefined) }]);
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
              choices={toChoices(["allow", "deny"])}
            />
            <Field label="For" name="target" initial={target} choices={toChoices(TARGETS)} />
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

function readDefinition(values: FormValues): object {
  const [accesses, targets, justifications] = [
    values.all("access"),
    values.all("target"),
    values.all("justification"),
  ];
  const rules = values
    .all("name")
    .map((name, at) => ({ name, at }))
    .filter(({ name }) => name !== "")
    .map(({ name, at }) => ({
      [targets[at] ?? ""]: name,
      access: accesses[at],
      justification: justifications[at] || undefined,
    }));
  const fallback = values.text("default");
  return { rules, defaultIncluded: fallback === undefined ? undefined : fallback === "true" };
}
