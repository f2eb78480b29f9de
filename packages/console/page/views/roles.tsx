import type { WorkspaceRole } from "@claimgate/store";
import { useState } from "preact/hooks";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import type { FormValues } from "../parts/form.tsx";
import { Listing } from "../parts/listing.tsx";
import { Empty, Heading, Names, Source } from "../parts/states.tsx";
import { useWorkspace, type WorkspaceSelection } from "../parts/workspace.tsx";
import { useAllItems, useDebounced, useListing, useSession } from "../session/hooks.ts";

import { Checklist, readChecklist } from "./checklist.tsx";

/** The view of a workspace's roles. */
export function Roles(selection: WorkspaceSelection) {
  const { workspace, picker } = useWorkspace(selection, "viewRoles");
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
  });
  const create = (values: FormValues) =>
    call("roles.create", {
      ...readFields(values),
      name: values.text("name"),
      template: values.text("template"),
      grants: [...readChecklist(values).added, ...(values.list("grants") ?? [])],
    });
  const renderActions = (role: WorkspaceRole, workspace: string) => {
    const named = { workspace, name: role.name, version: role.version };
    return (
      <>
        <Action
          label="Edit"
          title={`Edit ${role.name}`}
          action="Save"
          onDone={query.reload}
          onSubmit={(values) =>
            call("roles.update", {
              ...readFields(values),
              ...readGrantChanges(values, role),
              ...named,
              newName: values.text("name"),
            })
          }
        >
          <RoleFields workspace={workspace} role={role} />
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
            <RoleFields workspace={workspace} />
          </Action>
        )}
      </Heading>
      <div class="toolbar">
        {picker}
        <Field label="Gives" type="search" placeholder="Any capability" onChange={setSearch} />
      </div>
      {workspace === undefined ? (
        <Empty>Choose a workspace to see its roles.</Empty>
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
              mayEdit &&
              !query.isOutdated &&
              role.source === "database" &&
              renderActions(role, workspace),
          }}
        />
      )}
    </>
  );
}

function RoleFields({ workspace, role }: { workspace: string; role?: WorkspaceRole }) {
  return (
    <>
      <div class="pair">
        <Field label="Name" name="name" required initial={role?.name} />
        <Field label="Priority" name="priority" type="number" initial={role?.priority} />
      </div>
      <Field label="Description" name="description" initial={role?.description} />
      {role === undefined && <TemplateField workspace={workspace} />}
      <Checklist workspace={workspace} role={role} />
      <Field
        label="Grants"
        name="grants"
        lines={2}
        initial={role && listTextGrants(role).join("\n")}
        hint="For conditions and patterns, one on each line: edit on documents where author = $subject."
      />
    </>
  );
}

/** The role's own grants that are more than the name of a capability. */
function listTextGrants({ grants, capabilities }: WorkspaceRole): string[] {
  return grants.filter((grant) => !capabilities.some(({ name }) => name === grant));
}

function readGrantChanges(values: FormValues, role: WorkspaceRole) {
  const { added, removed } = readChecklist(values);
  const [before, after] = [listTextGrants(role), values.list("grants") ?? []];
  return {
    removeGrants: [...removed, ...before.filter((grant) => !after.includes(grant.trim()))],
    addGrants: [
      ...added,
      ...after.filter((line) => !before.some((grant) => grant.trim() === line)),
    ],
  };
}

function TemplateField({ workspace }: { workspace: string }) {
  const { data = [] } = useAllItems("grantable.list", { workspace, kind: "role" });
  return (
    <Field
      label="Clone of"
      name="template"
      suggestions={data.filter(({ template }) => template).map(({ name }) => name)}
      hint="A template of the policy. The role gets its capabilities, and those that you tick."
    />
  );
}
