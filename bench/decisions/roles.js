import { createRequire } from "node:module";
import { createMongoAbility } from "@casl/ability";
import cedar from "@cedar-policy/cedar-wasm/nodejs";
import { AccessControl } from "accesscontrol";
import { createGate } from "../../dist/index.js";
import { enforcerOf } from "../support/casbin.js";
import { checked, checkedAsync } from "../support/timing.js";
import { identityOf, literal, policyOf } from "./workloads.js";

const pairsOf = (map) => [...map].flatMap(([key, values]) => values.map((value) => [key, value]));

/**
 * The engines that take nanoseconds. Each looks its caller up by name, and the peers have their
 * roles resolved ahead.
 */
export async function fastEngines(shape, requests) {
  const { grants, users } = shape;
  const byUser = (make) => new Map(requests.map(({ user }) => [user, make(user)]));
  const objectsOf = (user) => users.get(user).flatMap((role) => grants.get(role).map(literal));
  const sets = byUser((user) => new Map([["read", new Set(objectsOf(user))]]));
  const abilities = byUser((user) =>
    createMongoAbility(objectsOf(user).map((subject) => ({ action: "read", subject }))),
  );
  const identities = byUser((user) => identityOf(user, users.get(user)));
  const gate = await createGate({ policy: policyOf(shape) });
  return {
    "Map/Set floor": checked(
      requests,
      ({ user, action, object }) => sets.get(user).get(action)?.has(object) === true,
    ),
    "claimgate can": checked(requests, ({ user, capability }) =>
      gate.can(identities.get(user), capability),
    ),
    "claimgate check": checked(requests, (request) => {
      // Kept, so that the engine cannot leave the decision unbuilt.
      kept.decision = gate.check(identities.get(request.user), request.capability);
      return kept.decision.allowed;
    }),
    "CASL, prebuilt": checked(requests, ({ user, action, object }) =>
      abilities.get(user).can(action, object),
    ),
  };
}

const kept = { decision: undefined };

/** The engines that take around a microsecond or more. */
export async function slowEngines({ grants, users }, requests) {
  const rules = new Map(
    [...grants].map(([role, objects]) => [
      role,
      objects.map((subject) => ({ action: "read", subject })),
    ]),
  );
  const abilityOf = (user) =>
    createMongoAbility([].concat(...users.get(user).map((role) => rules.get(role))));

  const control = new AccessControl();
  for (const [role, object] of pairsOf(grants)) {
    control.grant(role).readAny(object);
  }

  const rbac = createRequire(import.meta.url)("@rbac/rbac");
  const roleTable = [...grants].map(([role, objects]) => [
    role,
    { can: objects.map((object) => `${object}:read`) },
  ]);
  const { can } = (rbac.default ?? rbac)({ enableLogger: false })(Object.fromEntries(roleTable));

  const lines = [
    ...pairsOf(grants).map(([role, object]) => `p, ${role}, ${object}, read`),
    ...pairsOf(users).map(([user, role]) => `g, ${user}, ${role}`),
  ];
  const [enforcer, remembering] = [
    await enforcerOf(lines),
    await enforcerOf(lines, { cached: true }),
  ];
  const recall = ({ user, action, object }) => remembering.enforce(user, object, action);
  for (const request of requests) {
    await recall(request);
  }

  return {
    "CASL, built per request": checked(requests, ({ user, action, object }) =>
      abilityOf(user).can(action, object),
    ),
    accesscontrol: checked(
      requests,
      ({ user, action, object }) =>
        control.can(users.get(user))[action === "read" ? "readAny" : "updateAny"](object).granted,
    ),
    "@rbac/rbac": checkedAsync(requests, async ({ user, capability }) => {
      for (const role of users.get(user)) {
        if (await can(role, capability)) {
          return true;
        }
      }
      return false;
    }),
    "Cedar, preparsed": checked(requests, cedarDecider(grants, users)),
    casbin: checked(requests, ({ user, action, object }) =>
      enforcer.enforceSync(user, object, action),
    ),
    "casbin, every answer cached": checkedAsync(requests, recall),
  };
}

/** One policy, with the grants as entity data, which is the form that does not slow with size. */
function cedarDecider(grants, users) {
  const staticPolicies =
    'permit(principal, action == Action::"read", resource) when { principal in resource.readers };';
  cedar.preparsePolicySet("readers", { staticPolicies });
  const readers = new Map();
  for (const [id, object] of pairsOf(grants)) {
    readers.set(object, [...(readers.get(object) ?? []), { __entity: { type: "Role", id } }]);
  }
  return ({ user, action, object }) => {
    const [principal, resource] = [
      { type: "User", id: user },
      { type: "Data", id: object },
    ];
    const entities = [
      { uid: principal, attrs: {}, parents: users.get(user).map((id) => ({ type: "Role", id })) },
      { uid: resource, attrs: { readers: readers.get(object) }, parents: [] },
    ];
    const call = {
      principal,
      action: { type: "Action", id: action },
      resource,
      context: {},
      entities,
    };
    return (
      cedar.statefulIsAuthorized({ ...call, preparsedPolicySetId: "readers" }).response.decision ===
      "allow"
    );
  };
}
