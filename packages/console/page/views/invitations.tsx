import { useRef } from "preact/hooks";
import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import { Listing } from "../parts/listing.tsx";
import { RoleChoice } from "../parts/role-choice.tsx";
import { useSecret } from "../parts/secret.tsx";
import { describeDay } from "../parts/text.ts";
import type { Result, Session } from "../session/api.ts";
import { type Pages, type Query, useSession } from "../session/hooks.ts";

/** The button that makes an invitation, and shows its code once. */
export function Invite({ workspace, onDone }: { workspace: string; onDone: () => void }) {
  const { call } = useSession();
  const secret = useSecret(
    "Code",
    "Send it to the person yourself. It works once, and cannot be shown again.",
  );
  function finish() {
    secret.reveal();
    onDone();
  }
  return (
    <>
      <Action
        isPrimary
        label="Invite"
        title={`Invite someone to ${workspace}`}
        action="Invite"
        onDone={finish}
        onSubmit={async (values) => {
          const invitation = {
            workspace,
            role: values.text("role"),
            description: values.text("note"),
          };
          secret.keep((await call("invitations.create", invitation)).code);
        }}
      >
        <Field label="Note" name="note" placeholder="Who it is for" />
        <RoleChoice workspace={workspace} />
      </Action>
      {secret.dialog}
    </>
  );
}

/** The invitations that nobody has accepted yet, if there are any. */
export function Invitations({
  query,
}: {
  query: Query<Result<"invitations.list">> & { pages: Pages };
}) {
  const { call } = useSession();
  if (!query.data?.items.length && query.error === undefined && query.pages.number === 1) {
    return null;
  }
  return (
    <>
      <h2>Open invitations</h2>
      <Listing
        query={query}
        empty="There are no more."
        columns={{
          Note: ({ description }) => description ?? <span class="muted">none</span>,
          Workspace: ({ workspace }) => workspace,
          Role: ({ role }) => <code>{role}</code>,
          "Invited by": ({ createdBy }) => createdBy ?? <span class="muted">the app</span>,
          Ends: ({ expiresAt }) => describeDay(expiresAt),
          Actions: ({ id, role }) => (
            <Action
              isDangerous
              label="Revoke"
              title={`Revoke the invitation as ${role}`}
              action="Revoke"
              onDone={query.reload}
              onSubmit={() => call("invitations.revoke", { id })}
            >
              <p>Its code stops working at once.</p>
            </Action>
          ),
        }}
      />
    </>
  );
}

/** The button with which anyone who is signed in accepts an invitation. */
export function Join({ onJoin }: { onJoin: (session: Session, workspace: string) => void }) {
  const { call, reopen } = useSession();
  const joined = useRef<[Session, string]>();
  function finish() {
    if (joined.current !== undefined) {
      onJoin(...joined.current);
    }
    joined.current = undefined;
  }
  return (
    <Action
      label="Join"
      title="Join a workspace"
      action="Join"
      onDone={finish}
      onSubmit={async (values) => {
        const { workspace } = await call("invitations.accept", {
          code: values.text("code"),
          displayName: values.text("displayName"),
        });
        joined.current = [await reopen(), workspace];
      }}
    >
      <Field label="Invitation code" name="code" type="password" required />
      <Field label="Your name" name="displayName" hint="The workspace's admins see it." />
    </Action>
  );
}
