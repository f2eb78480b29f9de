# Run with: claimgate test policy.test.yaml
policy: ./policy.yaml

# Callers, as their tokens would describe them.
identities:
  reader: { subject: u1, roles: [reader], workspace: north }
  writer: { subject: u2, roles: [writer], workspace: north }
  admin: { subject: u3, roles: [admin], workspace: hq }
  pretender: { subject: u4, roles: [admin], workspace: north }

# For each allow, test the nearest deny.
cases:
  - { as: reader, ask: documents:read, expect: allow }
  - { as: reader, ask: documents:write, expect: deny, reason: missing_capability }
  - { as: writer, ask: documents:write, expect: allow }
  - {
      as: writer,
      ask: { capability: documents:write, workspace: south },
      expect: deny,
      reason: wrong_workspace,
    }
  - { as: writer, ask: users:admin, expect: deny }
  - { as: admin, ask: { capability: users:admin, workspace: south }, expect: allow }
  - {
      as: pretender,
      ask: { capability: users:admin, workspace: south },
      expect: deny,
      reason: wrong_workspace,
    }
  # Without `as`, the caller is anonymous.
  - { ask: documents:read, expect: deny, reason: unauthenticated }
