import type { ApiKey } from "@claimgate/store";
import { useRef, useState } from "preact/hooks";
import { Action, Dialog } from "../parts/dialog.tsx";
import { Field } from "../parts/field.tsx";
import type { FormValues } from "../parts/form.tsx";
import { Listing } from "../parts/listing.tsx";
import { Badge, Heading, Names } from "../parts/states.tsx";
import { describeDay, describeTime } from "../parts/text.ts";
import { useWorkspace, type WorkspaceSelection } from "../parts/workspace.tsx";
import { useListing, useSession } from "../session/hooks.ts";

export function Keys(selection: WorkspaceSelection) {
  const { call, may, me } = useSession();
  const { workspace, picker } = useWorkspace(selection, "viewKeys");
  const query = useListing("keys.list", { workspace });
  const [secret, setSecret] = useState<string>();
  const created = useRef<string>();
  async function create(values: FormValues) {
    const day = values.text("expires");
    const expiresAt = day && new Date(`${day}T23:59:59`).toISOString();
    const named = { name: values.text("name"), workspace: values.text("workspace") };
    const { key } = await call("keys.create", {
      ...named,
      scopes: values.all("scope"),
      expiresAt,
    });
    created.current = key;
  }
  // Only once the form has closed, so that the focus can find its way back to the button.
  function reveal() {
    setSecret(created.current);
    created.current = undefined;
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
            <fieldset>
              <legend>Scopes</legend>
              {me.scopes.map((scope) => (
                <label key={scope} class="check">
                  <input type="checkbox" name="scope" value={scope} /> <code>{scope}</code>
                </label>
              ))}
              {me.scopes.length === 0 && (
                <p class="muted">The policy declares no scopes, and a key needs one.</p>
              )}
            </fieldset>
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
      {secret && <NewKey secret={secret} onClose={() => setSecret(undefined)} />}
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

function NewKey({ secret, onClose }: { secret: string; onClose: () => void }) {
  const [label, setLabel] = useState("Copy");
  const copy = async () => navigator.clipboard.writeText(secret);
  return (
    <Dialog title="Copy the key now" onClose={onClose}>
      <div class="stack">
        <Field
          label="Key"
          initial={secret}
          readOnly
          hint="It is not stored, and cannot be shown again."
        />
        <div class="buttons">
          <button
            type="button"
            onClick={() =>
              copy().then(
                () => setLabel("Copied"),
                () => setLabel("Copy it by hand"),
              )
            }
          >
            {label}
          </button>
          <button type="button" class="primary" onClick={onClose}>
            Done
          </button>
        </div>
      </div>
    </Dialog>
  );
}
