# Run with: claimgate test policy.test.yaml
policy: ./policy.yaml

identities:
  member: { subject: u1, workspace: acme, memberships: { acme: [member] } }
  admin: { subject: u2, workspace: acme, memberships: { acme: [admin], beta: [member] } }
  staff: { subject: u3, memberships: { platform: [superadmin] } }
  pretender: { subject: u4, workspace: acme, memberships: { acme: [superadmin] } }

cases:
  - { as: member, ask: dashboard:view, expect: allow }
  - { as: member, ask: users:edit, expect: deny, reason: missing_capability }
  - { as: admin, ask: users:edit, expect: allow }
  - { as: admin, ask: { capability: users:edit, workspace: beta }, expect: deny }
  - {
      as: admin,
      ask: { capability: dashboard:view, workspace: gamma },
      expect: deny,
      reason: wrong_workspace,
    }
  - { as: member, ask: { capability: project:read, resource: { author: u1 } }, expect: allow }
  - {
      as: member,
      ask: { capability: project:read, resource: { author: u2 } },
      expect: deny,
      reason: condition_failed,
    }
  - {
      as: admin,
      ask: { capability: invoice:approve, resource: { total: 500, state: open } },
      expect: allow,
    }
  - {
      as: admin,
      ask: { capability: invoice:approve, resource: { total: 501, state: open } },
      expect: deny,
    }
  - { as: staff, ask: { capability: users:delete, workspace: acme }, expect: allow }
  - { as: pretender, ask: users:delete, expect: deny }
  - { ask: dashboard:view, expect: deny, reason: unauthenticated }
