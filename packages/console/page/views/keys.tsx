import type { ApiKey } from "@claimgate/store";

import { Action } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import type { FormValues } from "../parts/form.tsx";
import { Listing } from "../parts/listing.tsx";
import { useSecret } from "../parts/secret.tsx";
import { Badge, Heading, Names } from "../parts/states.tsx";
import { describeDay, describeTime } from "../parts/text.ts";
import { useWorkspace, type WorkspaceSelection } from "../parts/workspace.tsx";
import { useAllItems, useListing, useSession } from "../session/hooks.ts";

export function Keys(selection: WorkspaceSelection) {
  const { call, may } = useSession();
  const { workspace, picker } = useWorkspace(selection, "viewKeys", "All workspaces");
  const query = useListing("keys.list", { workspace });
  const secret = useSecret("Key", "It is not stored, and cannot be shown again.");
  async function create(values: FormValues) {
    const named = { name: values.text("name"), workspace: values.text("workspace") };
    const { key } = await call("keys.create", {
      ...named,
      scopes: values.all("scope"),
      expiresAt: values.endOfDay("expires"),
    });
    secret.keep(key);
  }
  function reveal() {
    secret.reveal();
    query.reload();
  }
  return (
    <>
      <Heading title="API keys" about="A key holds the roles that its scopes name.">
        {may("createKeys", workspace) && (
          <Action
            isPrimary
            label="New key"
            title="New key"
            action="Create"
            onDone={reveal}
            onSubmit={create}
          >
            <Field label="Name" name="name" required placeholder="What it is for" />
            <Field
              label="Workspace"
              name="workspace"
              initial={workspace}
              readOnly={!may("createKeys")}
              hint={may("createKeys") ? "Left empty, the key belongs to no workspace." : undefined}
            />
            <Scopes workspace={workspace} />
            <Field
              label="Last day"
              name="expires"
              type="date"
              hint="Left empty, it lasts until it is revoked."
            />
          </Action>
        )}
      </Heading>
      <div class="toolbar">{picker}</div>
      <Listing
        query={query}
        empty="There are no keys here."
        columns={{
          Name: ({ name, prefix }) => (
            <>
              <strong>{name}</strong>
              <small class="muted">{prefix}…</small>
            </>
          ),
          Workspace: (key) => key.workspace,
          Scopes: ({ scopes }) => <Names names={scopes} />,
          State: renderState,
          "Made by": renderMaker,
          "Last used": ({ lastUsedAt }) => (
            <span class="muted">{lastUsedAt ? describeTime(lastUsedAt) : "never"}</span>
          ),
          Actions: (key) =>
            key.revokedAt === undefined &&
            may("revokeKeys", key.workspace) && (
              <Action
                isDangerous
                label="Revoke"
                title={`Revoke ${key.name}`}
                action="Revoke"
                onDone={query.reload}
                onSubmit={() => call("keys.revoke", { id: key.id })}
              >
                <p>Whatever uses this key stops working at once. This cannot be undone.</p>
              </Action>
            ),
        }}
      />
      {secret.dialog}
    </>
  );
}

function renderState({ revokedAt, expiresAt }: ApiKey) {
  if (revokedAt !== undefined) {
    return <Badge tone="bad">revoked</Badge>;
  }
  if (expiresAt !== undefined && Date.parse(expiresAt) <= Date.now()) {
    return <Badge tone="mixed">expired</Badge>;
  }
  return (
    <Badge tone="good">
      {expiresAt === undefined ? "active" : `until ${describeDay(expiresAt)}`}
    </Badge>
  );
}

function renderMaker({ createdBy, rootCreator = createdBy, createdAt }: ApiKey) {
  return (
    <>
      {rootCreator ?? <span class="muted">the app</span>}
      <small class="muted">
        {describeDay(createdAt)}
        {rootCreator !== createdBy && `, through ${createdBy}`}
      </small>
    </>
  );
}

function Scopes({ workspace }: { workspace: string | undefined }) {
  const { scopes } = useSession().me;
  const { data } = useAllItems(
    "grantable.list",
    workspace === undefined ? undefined : { workspace, kind: "scope" },
  );
  const problems = new Map(data?.map(({ name, problem }) => [name, problem]));
  return (
    <fieldset>
      <legend>Scopes</legend>
      {scopes.map((scope) => (
        <div key={scope} class="check">
          <label>
            <input
              type="checkbox"
              name="scope"
              value={scope}
              disabled={problems.get(scope) !== undefined}
            />{" "}
            <code>{scope}</code>
          </label>
          <small class="muted">{problems.get(scope)}</small>
        </div>
      ))}
      {scopes.length === 0 && (
        <p class="muted">The policy declares no scopes, and a key needs one.</p>
      )}
    </fieldset>
  );
}
