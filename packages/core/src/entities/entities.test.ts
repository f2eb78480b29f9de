import { expect, test } from "vitest";
import { compileSections, findLoadProblems } from "../policy/test-support.ts";

const entity = { kind: "report", id: "pay" };
const roles = { r: { inherits: ["parent"] }, parent: {}, guest: {} };
const caller = {
  subject: "u",
  roles: ["r"],
  department: "d",
  workspace: "home",
  memberships: { away: ["guest"] },
};
const sections = (pay) => ({ roles, entities: { report: { pay } } });
const reasonOf = (pay, context = {}) =>
  compileSections(sections(pay)).check(caller, { entity, ...context }).reason;

const LADDER = [{ user: "u" }, { role: "r" }, { department: "d" }].flatMap((named) =>
  ["deny", "allow"].map((access) => ({ ...named, access })),
);

test.each(LADDER.map((rule, at) => [rule, LADDER.slice(at)]))(
  "%j beats all that follow it",
  (rule, rules) => {
    const { access, ...named } = rule;
    const kind = `${Object.keys(named)[0]}_${access}`;
    expect(reasonOf({ defaultIncluded: true, rules: rules.toReversed() })).toEqual({
      kind,
      entity,
      ...named,
    });
  },
);

test.each([
  [{ defaultIncluded: true, source: "a plugin" }, "home", "default_included"],
  [{ rules: [{ role: "parent" }, { user: "*" }, { department: "D" }] }, "home", "not_assigned"],
  [{ rules: [{ role: "r" }] }, "away", "not_assigned"],
  [{ rules: [{ role: "guest" }] }, "away", "role_allow"],
  [{ rules: [{ role: "guest" }, { role: "r", access: "deny" }] }, "away", "role_deny"],
  [{ defaultIncluded: true, rules: [{ role: "guest", access: "deny" }] }, "away", "role_deny"],
  [
    { defaultIncluded: true, rules: [{ role: "guest", access: "deny" }] },
    "home",
    "default_included",
  ],
  [{ defaultIncluded: true }, "closed", "wrong_workspace"],
])("%j in %s is %s", (pay, workspace, kind) => {
  expect(reasonOf(pay, { workspace }).kind).toBe(kind);
});

test("the justification is that of the first rule that fits", () => {
  const rules = ["parent", "guest", "r", "guest"].map((role, at) => ({
    role,
    access: "deny",
    justification: `#${at}`,
  }));
  expect(reasonOf({ rules }, { workspace: "away" })).toMatchObject({
    role: "guest",
    justification: "#1",
  });
});

test.each([
  { kind: "report", id: "constructor" },
  { kind: "__proto__", id: "pay" },
])("%j is unknown", (entity) => {
  expect(reasonOf({ defaultIncluded: true }, { entity })).toEqual({
    kind: "unknown_entity",
    entity,
  });
});

test.each([{}, { user: "u", role: "r" }, { user: "u", access: "block" }])(
  "refuses the rule %j",
  (rule) => {
    expect(findLoadProblems(sections({ rules: [rule] }))[0].path.slice(0, 5)).toEqual([
      "entities",
      "report",
      "pay",
      "rules",
      0,
    ]);
  },
);

test("the reason reports the id of the rule that decided", () => {
  const rules = [{ id: 7, role: "r" }, { id: "no-bo", user: "bo", access: "deny" }, { user: "cy" }];
  const compiled = compileSections({ entities: { skill: { s: { rules } } } });
  const findId = (subject) =>
    compiled.check({ subject, roles: ["r"] }, { entity: { kind: "skill", id: "s" } }).reason.ruleId;
  expect(["ana", "bo", "cy"].map(findId)).toEqual(["7", "no-bo", undefined]);
});
