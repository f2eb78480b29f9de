function printOperand({ attribute, variable, word, list, literal }) {
  if (variable) {
    return `$${variable}`;
  }
  if (list) {
    return `[${list.map((item) => JSON.stringify(item)).join(", ")}]`;
  }
  return attribute ?? word ?? JSON.stringify(literal);
}

/**
 * A condition as text, with only the parentheses that it needs, so that precedence is put to the
 * test.
 */
export function printCondition({ call, op, parts, left, right }, outer = "or") {
  if (call) {
    return `${call}()`;
  }
  if (!parts) {
    return `${printOperand(left)} ${op}${right ? ` ${printOperand(right)}` : ""}`;
  }
  const text = parts.map((part) => printCondition(part, op)).join(` ${op} `);
  return op === "or" && outer === "and" ? `(${text})` : text;
}

/** A grant as text. */
export function printGrant(grant) {
  if (typeof grant === "string") {
    return grant;
  }
  const { actions, type, id, where } = grant;
  return `${actions.join(", ")} on ${type}${id ? `:${id}` : ""}${where ? ` where ${printCondition(where)}` : ""}`;
}

/** A generated policy as its author would write it. */
export function printPolicy(policy) {
  const roles = Object.entries(policy.roles).map(([name, role]) => [
    name,
    { ...role, grants: role.grants.map(printGrant) },
  ]);
  const rules = policy.rules.map(({ subject, grant }) => `${subject}:${printGrant(grant)}`);
  return { version: 1, ...policy, roles: Object.fromEntries(roles), rules };
}
