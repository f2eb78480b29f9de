import { policy as base, issuer, openGate, start } from "../adapters/fixture.ts";
import { recordingLogger } from "../support/recording-logger.ts";

export const ana = { subject: "ana", roles: ["writer"], workspace: "north" };
export const bo = { subject: "bo", roles: ["writer"], workspace: "north" };
export const admin = { subject: "root", roles: ["admin"], workspace: "north" };

/** The adapters' policy, with tools, methods, entities and these governance steps. */
export function policyWith(...governance) {
  return {
    ...base,
    personas: {
      author: { roles: ["writer", "admin"], tools: { allow: ["*"], deny: ["forbidden"] } },
    },
    methods: { "documents.*": "documents:read", "jobs.run": { tool: "shell" }, health: "public" },
    entities: {
      mcp_server: {
        crm: { defaultIncluded: true },
        wiki: { defaultIncluded: true },
        payroll: { rules: [] },
      },
    },
    governance,
  };
}

function recording(steps, options) {
  const records = [];
  const audit = (record) => void records.push(record);
  return { records, options: { policy: policyWith(...steps), audit, ...options } };
}

/**
 * A gate with these steps, its audit records and its log. `kind` gives the kind of reason that
 * `authorize` has.
 */
export async function governed(steps, given = {}) {
  const logger = recordingLogger();
  const { records, options } = recording(steps, given);
  const gate = await openGate({ logger, ...options });
  const kind = async (identity, question) => (await gate.authorize(identity, question)).reason.kind;
  return { gate, records, logs: logger.entries, kind };
}

/** Serves routes behind such a gate. */
export async function served(framework, steps, routes, given = {}) {
  const { records, options } = recording(steps, given);
  return { ...(await start(framework, routes, { gate: options })), records };
}

/** A token of a writer at home in north. */
export const tokenOf = (claims) =>
  issuer.sign({ sub: "ana", roles: ["writer"], workspace: "north", ...claims });
