import { random, range } from "../support/timing.js";

const REQUESTS = 1000;
const tenth = (index) => Math.floor(index / 10);

/**
 * Casbin's published shape: 10 users for each role, 10 roles for each resource, one grant for each
 * role.
 */
const casbinShape = (roles) => ({
  grants: new Map(range(roles, (index) => [`role${index}`, [`data${tenth(index)}`]])),
  users: new Map(range(roles * 10, (index) => [`user${index}`, [`role${tenth(index)}`]])),
});

/** 100 roles of 20 grants each, and three roles for each user. */
const multiShape = () => ({
  grants: new Map(
    range(100, (index) => [
      `role${index}`,
      range(20, (at) => `data${(index * 7 + at * 11) % 500}`),
    ]),
  ),
  users: new Map(
    range(1000, (index) => [`user${index}`, range(3, (at) => `role${(index + at * 37) % 100}`)]),
  ),
});

export const SHAPES = {
  "100 roles": () => casbinShape(100),
  "1,000 roles": () => casbinShape(1000),
  "10,000 roles": () => casbinShape(10_000),
  multi: multiShape,
};

/**
 * The engine's one copy of a text, as a literal in a program is. Every engine is given such names.
 */
export const literal = (text) => Object.keys({ [text]: true })[0];

/**
 * Distinct requests in random order: half are allowed, and the rest denied by resource or by
 * action.
 */
export function requestsFor({ grants, users }) {
  const pick = random(1);
  const one = (values) => values[pick(values.length)];
  const [names, objects, found] = [[...users.keys()], [...grants.values()].flat(), new Map()];
  while (found.size < REQUESTS) {
    const [user, allow, byAction] = [one(names), found.size < REQUESTS / 2, pick(4) === 0];
    const own = users.get(user).flatMap((role) => grants.get(role));
    const object = literal(
      allow || byAction ? one(own) : one(objects.filter((other) => !own.includes(other))),
    );
    const action = !allow && byAction ? "update" : "read";
    const capability = literal(`${object}:${action}`);
    found.set(`${user} ${capability}`, {
      user,
      object,
      action,
      capability,
      allow,
      order: pick(1e9),
    });
  }
  return [...found.values()].sort((a, b) => a.order - b.order);
}

/** The claimgate policy of a shape. */
export function policyOf({ grants }) {
  const objects = [...new Set([...grants.values()].flat())];
  const roles = [...grants].map(([role, held]) => [
    role,
    { grants: held.map((object) => `${object}:read`) },
  ]);
  const capabilities = objects.flatMap((object) => [`${object}:read`, `${object}:update`]);
  return { version: 1, capabilities, roles: Object.fromEntries(roles) };
}

/** An identity as it comes from a token's JSON. */
export const identityOf = (subject, roles) =>
  JSON.parse(JSON.stringify({ subject, roles, workspace: "north" }));
