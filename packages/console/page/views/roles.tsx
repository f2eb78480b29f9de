import type { WorkspaceRole } from "@claimgate/store";
import { useState } from "preact/hooks";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import type { FormValues } from "../parts/form.tsx";
import { Listing } from "../parts/listing.tsx";
import { Empty, Heading, Names, Source } from "../parts/states.tsx";
import { useWorkspace, type WorkspaceSelection } from "../parts/workspace.tsx";
import { useDebounced, useListing, useSession } from "../session/hooks.ts";

export function Roles(selection: WorkspaceSelection) {
  const { workspace, picker } = useWorkspace(selection, "viewRoles", { needsOne: true });
  const { call, may } = useSession();
  const [search, setSearch] = useState("");
  const capability = useDebounced(search).trim() || undefined;
  const query = useListing(
    "roles.list",
    workspace === undefined ? undefined : { workspace, capability },
  );
  const mayEdit = workspace !== undefined && may("editRoles", workspace);
  const readFields = (values: FormValues) => ({
    workspace,
    description: values.text("description") ?? "",
    priority: values.number("priority"),
    grants: values.list("grants") ?? [],
  });
  const create = (values: FormValues) =>
    call("roles.create", {
      ...readFields(values),
      name: values.text("name"),
      template: values.text("template"),
    });
  const actions = (role: WorkspaceRole) => {
    const named = { workspace, name: role.name, version: role.version };
    return (
      <>
        <Action
          label="Edit"
          title={`Edit ${role.name}`}
          action="Save"
          onDone={query.reload}
          onSubmit={(values) =>
            call("roles.update", { ...readFields(values), ...named, newName: values.text("name") })
          }
        >
          <RoleFields role={role} />
        </Action>
        <Action
          isDangerous
          label="Delete"
          title={`Delete ${role.name}`}
          action="Delete"
          onDone={query.reload}
          onSubmit={(values) =>
            call("roles.delete", { ...named, unassign: values.text("unassign") !== undefined })
          }
        >
          <label class="check">
            <input type="checkbox" name="unassign" /> Also take it from the members who hold it
          </label>
        </Action>
      </>
    );
  };
  return (
    <>
      <Heading
        title="Roles"
        about="A workspace's own roles, and those that the policy gives every workspace."
      >
        {mayEdit && (
          <Action
            isPrimary
            label="New role"
            title={`New role in ${workspace}`}
            action="Create"
            onDone={query.reload}
            onSubmit={create}
          >
            <RoleFields />
            <Field
              label="Clone of"
              name="template"
              hint="A template of the policy, whose grants it then follows."
            />
          </Action>
        )}
      </Heading>
      <div class="toolbar">
        {picker}
        <Field label="Gives" type="search" placeholder="Any capability" onChange={setSearch} />
      </div>
      {workspace === undefined ? (
        <Empty>Name a workspace to see its roles.</Empty>
      ) : (
        <Listing
          query={query}
          getKey={({ name, source }) => `${source} ${name}`}
          empty={
            capability
              ? "No role here gives a capability of exactly that name."
              : "There are no roles here."
          }
          columns={{
            Role: ({ name, description, template }) => (
              <>
                <strong>{name}</strong>
                <small class="muted">
                  {[description, template && `clone of ${template}`].filter(Boolean).join(" · ")}
                </small>
              </>
            ),
            Priority: ({ priority }) => priority,
            From: ({ source }) => <Source source={source} />,
            Gives: ({ capabilities }) => (
              <Names
                names={[
                  ...new Set(
                    capabilities.map(({ name, conditional }) =>
                      conditional ? `${name} (if)` : name,
                    ),
                  ),
                ]}
              />
            ),
            Actions: (role) =>
              mayEdit && !query.isOutdated && role.source === "database" && actions(role),
          }}
        />
      )}
    </>
  );
}

function RoleFields({ role }: { role?: WorkspaceRole }) {
  return (
    <>
      <div class="pair">
        <Field label="Name" name="name" required initial={role?.name} />
        <Field label="Priority" name="priority" type="number" initial={role?.priority} />
      </div>
      <Field label="Description" name="description" initial={role?.description} />
      <Field
        label="Grants"
        name="grants"
        lines={5}
        initial={role?.grants.join("\n")}
        hint="One on each line: documents:read, or edit on documents where author = $subject."
      />
    </>
  );
}
