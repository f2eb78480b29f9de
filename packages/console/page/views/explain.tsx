import type { AuditRecord } from "@claimgate/gate";
import { useState } from "preact/hooks";
import { Field } from "../parts/field.tsx";
import { Form, type FormValues } from "../parts/form.tsx";
import { Empty, Heading, Loaded } from "../parts/states.tsx";
import type { Result } from "../session/api.ts";
import { useQuery, useSession } from "../session/hooks.ts";
import { type Attributes, AttributesForm } from "./attributes.tsx";
import { Difference, Recorded, Steps } from "./steps.tsx";

const PARTS = {
  capability: "Capability",
  method: "Method",
  tool: "Tool",
  connection: "Connection",
  role: "Role",
  json: "Whole question (JSON)",
};

const distinct = (texts: string[]) => [...new Set(texts)];

export function Explain({ record }: { record: AuditRecord | undefined }) {
  const { me, may, maySomewhere } = useSession();
  const start = record?.question && recordToInput(record);
  const [input, setInput] = useState<object | undefined>(start);
  const resourceInTarget = record !== undefined && record.reason.kind !== "wrong_workspace";
  const [entered, setEntered] = useState<Attributes>();
  const [isAsRecorded, setAsRecorded] = useState(start !== undefined);
  const [isReplay, setReplay] = useState(start !== undefined);
  const query = useQuery("explain", input && { ...input, resourceInTarget });
  const members =
    useQuery(
      "members.list",
      me.hasStore && maySomewhere("viewMembers") ? { limit: 200 } : undefined,
    ).data?.items ?? [];
  const { identity, question } = start ?? {};
  const {
    workspace = may("viewPlatform") ? "" : me.workspaces[0]?.name,
    resource,
    ...parts
  } = question ?? {};
  const [only, ...others] = Object.entries(parts);
  const isSimple = only === undefined || (others.length === 0 && only[0] in PARTS);
  const [part, setPart] = useState(isSimple ? (only?.[0] ?? "capability") : "json");
  const isPolicy = may("viewPlatform") || maySomewhere("viewRoles");
  const hasNames = isPolicy && (part === "capability" || part === "method");
  const names =
    useQuery("matrix.list", hasNames ? { kind: part, columnLimit: 1, limit: 500 } : undefined).data
      ?.items ?? [];
  function ask(values: FormValues) {
    setInput(formToInput(values, part));
    setAsRecorded(false);
    setReplay(false);
    query.reload();
  }
  function replay(attributes: Attributes) {
    setInput({
      identity: identity && { ...identity, claims: attributes.claims },
      question: { ...question, resource: attributes.resource },
    });
    setEntered(attributes);
    setAsRecorded(false);
  }
  function renderTrace(trace: Result<"explain">) {
    if (query.isOutdated) {
      return <Empty>Loading…</Empty>;
    }
    return isAsRecorded && trace.needs ? (
      <AttributesForm trace={trace} known={{ ...resource }} onSubmit={replay} />
    ) : (
      <div class="stack">
        {isReplay && record && <Difference record={record} trace={trace} />}
        <Steps trace={trace} />
      </div>
    );
  }

  return (
    <>
      <Heading
        title="Explain"
        about="Each step from a caller to the decision, under the policy in force."
      />
      <div class="split form-first">
        <section class="card">
          <Form action="Explain" onSubmit={ask}>
            <h2>Who</h2>
            <Field
              label="Subject"
              name="subject"
              initial={identity?.subject}
              suggestions={distinct(members.map(({ subject }) => subject))}
              placeholder="Anonymous"
              hint={
                me.hasStore ? "Pick a member or type one. Stored memberships are added." : undefined
              }
            />
            <div class="pair">
              <Field
                label="Roles"
                name="roles"
                initial={identity?.roles.join(", ")}
                placeholder="reader, writer"
              />
              <Field label="Home workspace" name="home" initial={identity?.workspace} />
            </div>
            <details open={Boolean(identity?.memberships ?? identity?.scopes?.length)}>
              <summary>Scopes, memberships and claims</summary>
              <div class="pair">
                <Field label="Scopes" name="scopes" initial={identity?.scopes?.join(", ")} />
                <Field label="Department" name="department" initial={identity?.department} />
              </div>
              <div class="pair">
                <Field
                  label="Memberships"
                  name="memberships"
                  initial={JSON.stringify(identity?.memberships)}
                  placeholder='{"north": ["reader"]}'
                />
                <Field
                  key={entered}
                  initial={JSON.stringify(entered?.claims)}
                  label="Claims"
                  name="claims"
                  placeholder='{"level": 3}'
                />
              </div>
            </details>
            <h2>Asks for</h2>
            <div class="pair">
              <Field
                label="Kind"
                initial={part}
                choices={Object.entries(PARTS)}
                onChange={setPart}
              />
              <Field
                label="In workspace"
                name="workspace"
                initial={workspace}
                placeholder="Their home"
                suggestions={distinct(members.map((member) => member.workspace))}
              />
            </div>
            <Field
              label={part === "json" ? "Question" : "Name"}
              name="name"
              required
              initial={isSimple ? String(only?.[1] ?? "") : JSON.stringify(parts)}
              suggestions={names.map(({ name }) => name)}
            />
            <Field
              label="Resource"
              name="resource"
              key={entered}
              initial={JSON.stringify(entered?.resource ?? resource)}
              placeholder='{"id": "d1", "author": "u1"}'
            />
          </Form>
        </section>
        <div class={record ? "stack leads" : "stack"} aria-live="polite">
          {record && <Recorded record={record} />}
          <section class="card">
            {input ? (
              <Loaded query={query}>{renderTrace}</Loaded>
            ) : (
              <Empty>Describe a caller and a question, or open a row in Decisions.</Empty>
            )}
          </section>
        </div>
      </div>
    </>
  );
}

function recordToInput({
  subject,
  roles,
  home,
  memberships,
  scopes,
  scopesWorkspace,
  via,
  department,
  workspace,
  question,
}: AuditRecord) {
  const held = Object.keys(memberships ?? {}).length > 0 ? memberships : undefined;

  const { traceId: _, ...asked } = question ?? {};
  return {
    identity:
      subject === undefined
        ? undefined
        : {
            subject,
            roles,
            workspace: home,
            memberships: held,
            scopes,
            scopesWorkspace,
            via,
            department,
          },
    question: { ...asked, workspace },
  };
}

function formToInput(values: FormValues, part: string): object {
  const caller = {
    roles: values.list("roles", ","),
    workspace: values.text("home"),
    scopes: values.list("scopes", ","),
    department: values.text("department"),
    memberships: values.object("memberships", "Memberships"),
    claims: values.object("claims", "Claims"),
  };
  const subject =
    values.text("subject") ?? (Object.values(caller).some(Boolean) ? "someone" : undefined);
  const parts =
    part === "json" ? values.object("name", "The question") : { [part]: values.text("name") };
  return {
    identity: subject && { subject, ...caller },
    question: {
      workspace: values.text("workspace"),
      resource: values.object("resource", "The resource"),
      ...parts,
    },
  };
}
