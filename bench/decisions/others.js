import { createMongoAbility, subject } from "@casl/ability";
import picomatch from "picomatch";
import { createGate } from "../../dist/index.js";
import { checked, random, range } from "../support/timing.js";
import { identityOf } from "./workloads.js";

const REQUESTS = 1000;

/** "Authors may edit their own documents", for 1,000 callers, of whom half ask about another's. */
export async function conditionEngines() {
  const requests = range(REQUESTS, (index) => {
    const allow = index % 2 === 0;
    const row = JSON.stringify({ id: `d${index}`, author: `user${allow ? index : index + 1}` });
    return {
      user: `user${index}`,
      resource: JSON.parse(row),
      tagged: subject("documents", JSON.parse(row)),
      allow,
    };
  });
  const byUser = (make) => new Map(requests.map(({ user }) => [user, make(user)]));
  const abilities = byUser((author) =>
    createMongoAbility([{ action: "edit", subject: "documents", conditions: { author } }]),
  );
  const identities = byUser((user) => identityOf(user, ["author"]));
  const roles = { author: { grants: ["edit on documents where author = $subject"] } };
  const gate = await createGate({
    policy: { version: 1, capabilities: ["documents:edit"], roles },
  });
  return {
    "claimgate can": checked(requests, ({ user, resource }) =>
      gate.can(identities.get(user), { capability: "documents:edit", resource }),
    ),
    "CASL, prebuilt": checked(requests, ({ user, tagged }) =>
      abilities.get(user).can("edit", tagged),
    ),
  };
}

/** 1,000 tool names against 1,000 patterns such as `svc12_*`, of which half match. */
export async function toolEngines() {
  const pick = random(2);
  const patterns = range(1000, (index) => `svc${index}_*`);
  const requests = range(REQUESTS, (index) => {
    const allow = index % 2 === 0;
    return {
      tool: Buffer.from(`svc${pick(1000) + (allow ? 0 : 1000)}_action${index}`).toString(),
      allow,
    };
  });
  const root = { next: new Map(), end: false };
  for (const pattern of patterns) {
    let node = root;
    for (const code of Buffer.from(pattern.slice(0, -1))) {
      if (!node.next.has(code)) {
        node.next.set(code, { next: new Map(), end: false });
      }
      node = node.next.get(code);
    }
    node.end = true;
  }
  const expressions = patterns.map((pattern) => picomatch.makeRe(pattern));
  const identity = identityOf("user0", ["agent"]);
  const gate = await createGate({
    policy: { version: 1, personas: { agent: { roles: ["agent"], tools: { allow: patterns } } } },
  });
  return {
    "trie floor": checked(requests, ({ tool }) => {
      let node = root;
      for (let at = 0; node && !node.end && at < tool.length; at++) {
        node = node.next.get(tool.charCodeAt(at));
      }
      return node?.end === true;
    }),
    "claimgate can": checked(requests, ({ tool }) => gate.can(identity, { tool })),
    "picomatch, precompiled": checked(requests, ({ tool }) =>
      expressions.some((expression) => expression.test(tool)),
    ),
  };
}
