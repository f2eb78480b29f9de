import { useState } from "preact/hooks";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import { Listing } from "../parts/listing.tsx";
import { Heading, Source } from "../parts/states.tsx";
import { useWorkspace, type WorkspaceSelection } from "../parts/workspace.tsx";
import { useDebounced, useListing, useQuery, useSession } from "../session/hooks.ts";

export function Members(selection: WorkspaceSelection) {
  const { call, may } = useSession();
  const { workspace, picker } = useWorkspace(selection, "viewMembers");
  const [search, setSearch] = useState("");
  const query = useListing("members.list", {
    workspace,
    subject: useDebounced(search).trim() || undefined,
  });
  const roles =
    useQuery("roles.list", workspace && may("viewRoles", workspace) ? { workspace } : undefined)
      .data?.items ?? [];
  return (
    <>
      <Heading title="Members" about="Who holds which role in a workspace.">
        {may("editMembers", workspace) && (
          <Action
            isPrimary
            label="Add member"
            title="Add a member"
            action="Add"
            onDone={query.reload}
            onSubmit={(values) =>
              call("members.assign", {
                subject: values.text("subject"),
                role: values.text("role"),
                workspace: values.text("workspace"),
              })
            }
          >
            <Field label="Subject" name="subject" required hint="As it stands in their token." />
            <Field
              label="Role"
              name="role"
              required
              suggestions={[...new Set(roles.map(({ name }) => name))]}
            />
            <Field
              label="Workspace"
              name="workspace"
              required
              initial={workspace}
              readOnly={!may("editMembers")}
            />
          </Action>
        )}
      </Heading>
      <div class="toolbar">
        {picker}
        <Field label="Subject" type="search" placeholder="Anyone" onChange={setSearch} />
      </div>
      <Listing
        query={query}
        empty="No members here. Roles that come from tokens are not listed."
        columns={{
          Subject: ({ subject }) => subject,
          Workspace: (member) => member.workspace,
          Role: ({ role }) => <code>{role}</code>,
          "Role from": ({ roleSource }) => <Source source={roleSource} />,
          Actions: ({ roleSource: _, ...member }) =>
            may("editMembers", member.workspace) && (
              <Action
                isDangerous
                label="Remove"
                title={`Take ${member.role} from ${member.subject}`}
                action="Remove"
                onDone={query.reload}
                onSubmit={() => call("members.unassign", member)}
              >
                <p>They lose this role in {member.workspace} at once.</p>
              </Action>
            ),
        }}
      />
    </>
  );
}
