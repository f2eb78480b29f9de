import type { ListedPersona } from "@claimgate/store";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import type { FormValues } from "../parts/form.tsx";
import { Listing } from "../parts/listing.tsx";
import { Heading, Names, Source } from "../parts/states.tsx";
import { useListing, useSession } from "../session/hooks.ts";

export function Personas() {
  const { call, may, me } = useSession();
  const query = useListing("personas.list", {});
  const mayEdit = me.hasStore && may("editPlatform");
  const save = (version: number, persona?: ListedPersona) => (values: FormValues) =>
    call("personas.set", {
      name: persona?.name ?? values.text("name"),
      version,
      definition: readDefinition(values, persona),
    });
  return (
    <>
      <Heading
        title="Personas"
        about="The tools and connections of each kind of caller, in every workspace."
      >
        {mayEdit && (
          <Action
            isPrimary
            label="New persona"
            title="New persona"
            action="Create"
            onDone={query.reload}
            onSubmit={save(0)}
          >
            <PersonaFields />
          </Action>
        )}
      </Heading>
      <Listing
        query={query}
        getKey={({ name }) => name}
        empty="The policy has no personas."
        columns={{
          Persona: ({ name, definition }) => (
            <>
              <strong>{name}</strong>
              <small class="muted">{definition.displayName}</small>
            </>
          ),
          From: ({ source }) => <Source source={source} />,
          Priority: ({ definition }) => definition.priority ?? 0,
          Roles: ({ definition }) => <Names names={definition.roles} />,
          Allows: ({ definition }) => <Names names={definition.tools?.allow} />,
          Denies: ({ definition }) => <Names names={definition.tools?.deny} />,
          Actions: (persona) => {
            const { name, version, source } = persona;
            return (
              mayEdit && (
                <>
                  <Action
                    label="Edit"
                    title={`Edit ${name}`}
                    action="Save"
                    onDone={query.reload}
                    onSubmit={save(version, persona)}
                  >
                    <PersonaFields persona={persona} />
                  </Action>
                  {source !== "file" && (
                    <Action
                      isDangerous
                      label="Remove"
                      title={`Remove the stored ${name}`}
                      action="Remove"
                      onDone={query.reload}
                      onSubmit={() => call("personas.delete", { name, version })}
                    >
                      <p>
                        {source === "both"
                          ? "The file's persona applies again."
                          : "Its callers get another persona, or none."}
                      </p>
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

function PersonaFields({ persona }: { persona?: ListedPersona }) {
  const { roles, priority, tools, ...rest } = persona?.stored ?? {};
  const inForce = persona?.definition;
  return (
    <>
      {persona && persona.source !== "database" && (
        <p class="muted">
          What you fill in replaces the file's, and the file's denies stay. An empty field keeps the
          file's.
        </p>
      )}
      <div class="pair">
        <Field
          label="Name"
          name="name"
          required
          initial={persona?.name}
          readOnly={persona !== undefined}
        />
        <Field
          label="Priority"
          name="priority"
          type="number"
          initial={priority}
          placeholder={String(inForce?.priority ?? 0)}
        />
      </div>
      <Field
        label="Roles"
        name="roles"
        lines={2}
        initial={roles?.join("\n")}
        placeholder={inForce?.roles?.join("\n")}
        hint="One on each line, here and below."
      />
      <div class="pair">
        <Field
          label="Allowed tools"
          name="allow"
          lines={4}
          initial={tools?.allow?.join("\n")}
          placeholder={inForce?.tools?.allow?.join("\n")}
        />
        <Field
          label="Denied tools"
          name="deny"
          lines={4}
          initial={tools?.deny?.join("\n")}
          placeholder={inForce?.tools?.deny?.join("\n")}
        />
      </div>
      <Field
        label="Other settings"
        name="rest"
        lines={3}
        initial={Object.keys(rest).length > 0 ? JSON.stringify(rest, undefined, 2) : ""}
        placeholder='{"connections": {"allow": ["crm-*"]}}'
        hint="JSON, with the keys of the policy file."
      />
    </>
  );
}

function readDefinition(values: FormValues, persona: ListedPersona | undefined): object {
  // An empty list allows no tool, and looks like a field that was left empty.
  const allow =
    values.list("allow") ?? (persona?.stored?.tools?.allow?.length === 0 ? [] : undefined);
  const tools = { profile: persona?.stored?.tools?.profile, allow, deny: values.list("deny") };
  return {
    roles: values.list("roles"),
    priority: values.number("priority"),
    tools,
    ...values.object("rest", "Other settings"),
  };
}
