import { useState } from "preact/hooks";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import { Listing } from "../parts/listing.tsx";
import { RoleChoice } from "../parts/role-choice.tsx";
import { Heading, Source } from "../parts/states.tsx";
import { describeDay } from "../parts/text.ts";
import { useWorkspace, type WorkspaceSelection } from "../parts/workspace.tsx";
import type { Item } from "../session/api.ts";
import { useAllItems, useDebounced, useListing, useSession } from "../session/hooks.ts";
import { Invitations, Invite } from "./invitations.tsx";

interface MemberProps {
  readonly member: Item<"members.list">;
  readonly onDone: () => void;
}

/** The view of who holds which role. */
export function Members(selection: WorkspaceSelection) {
  const { may } = useSession();
  const { workspace, picker } = useWorkspace(selection, "viewMembers", "All workspaces");
  const [search, setSearch] = useState("");
  const query = useListing("members.list", {
    workspace,
    search: useDebounced(search).trim() || undefined,
  });
  const mayEdit = may("editMembers", workspace);
  const invitations = useListing("invitations.list", mayEdit ? { workspace } : undefined);
  return (
    <>
      <Heading title="Members" about="Who holds which role in a workspace.">
        {mayEdit && (
          <div class="buttons">
            <AddMember workspace={workspace} onDone={query.reload} />
            {workspace !== undefined && (
              <Invite workspace={workspace} onDone={invitations.reload} />
            )}
          </div>
        )}
      </Heading>
      <div class="toolbar">
        {picker}
        <Field label="Search" type="search" placeholder="Name or subject" onChange={setSearch} />
      </div>
      <Listing
        query={query}
        empty={
          search
            ? "No member matches."
            : "No members here. Roles that come from tokens are not listed."
        }
        columns={{
          Member: ({ subject, displayName }) => (
            <>
              {displayName ?? subject}
              {displayName && <small class="muted">{subject}</small>}
            </>
          ),
          Workspace: (member) => member.workspace,
          Role: (member) => (
            <>
              <code>{member.role}</code>
              {may("editMembers", member.workspace) && (
                <ChangeRole member={member} onDone={query.reload} />
              )}
              {member.expiresAt && (
                <small class="muted">until {describeDay(member.expiresAt)}</small>
              )}
            </>
          ),
          "Role from": ({ roleSource }) => <Source source={roleSource} />,
          Actions: (member) =>
            may("editMembers", member.workspace) && (
              <RemoveMember member={member} onDone={query.reload} />
            ),
        }}
      />
      <Invitations query={invitations} />
    </>
  );
}

function AddMember({ workspace, onDone }: { workspace: string | undefined; onDone: () => void }) {
  const { call, may } = useSession();
  return (
    <Action
      isPrimary={workspace === undefined}
      label="Add member"
      title="Add a member"
      action="Add"
      onDone={onDone}
      onSubmit={(values) =>
        call("members.assign", {
          subject: values.text("subject"),
          displayName: values.text("displayName"),
          role: values.text("role"),
          workspace: values.text("workspace"),
          expiresAt: values.endOfDay("expires"),
        })
      }
    >
      <div class="pair">
        <Field label="Subject" name="subject" required hint="As it stands in their token." />
        <Field label="Display name" name="displayName" />
      </div>
      <div class="pair">
        <RoleName workspace={workspace} />
        <Field
          label="Workspace"
          name="workspace"
          required
          initial={workspace}
          readOnly={!may("editMembers")}
        />
      </div>
      <Field
        label="Last day"
        name="expires"
        type="date"
        hint="Left empty, the role does not end."
      />
    </Action>
  );
}

/** Free text, since the platform's staff may name another workspace in the same form. */
function RoleName({ workspace }: { workspace: string | undefined }) {
  const { data = [] } = useAllItems(
    "grantable.list",
    workspace === undefined ? undefined : { workspace, kind: "role" },
  );
  const names = data.filter(({ problem }) => problem === undefined).map(({ name }) => name);
  return <Field label="Role" name="role" required suggestions={names} />;
}

function ChangeRole({ member, onDone }: MemberProps) {
  const { call } = useSession();
  const { subject, displayName = subject, workspace, role, expiresAt } = member;
  return (
    <Action
      isIcon
      label="Change role"
      title={`Change the role of ${displayName}`}
      action="Change"
      onDone={onDone}
      onSubmit={(values) =>
        call("members.assign", {
          subject,
          workspace,
          expiresAt,
          role: values.text("role"),
          replace: role,
        })
      }
    >
      <RoleChoice workspace={workspace} initial={role} />
      <p>
        The new role replaces {role} in {workspace} at once.
      </p>
    </Action>
  );
}

function RemoveMember({ member, onDone }: MemberProps) {
  const { call } = useSession();
  const { subject, displayName = subject, workspace, role } = member;
  return (
    <Action
      isDangerous
      label="Remove"
      title={`Remove ${displayName} from ${workspace}`}
      action="Remove"
      onDone={onDone}
      onSubmit={(values) =>
        values.text("onlyRole") === undefined
          ? call("members.remove", { subject, workspace })
          : call("members.unassign", { subject, workspace, role })
      }
    >
      <p>
        They lose all their roles in {workspace} at once, and the API keys that they made there stop
        working.
      </p>
      <label class="check">
        <input type="checkbox" name="onlyRole" /> Take only the role {role}, and leave their keys
      </label>
    </Action>
  );
}
