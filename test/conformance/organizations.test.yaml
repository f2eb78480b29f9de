# A role hierarchy with a platform role, rule expressions and conditions.
policy:
  version: 1
  platformWorkspace: platform
  capabilities:
    [
      dashboard:view,
      profile:view,
      profile:edit,
      users:view,
      users:create,
      users:edit,
      users:delete,
      sessions:view,
      sessions:delete,
      audit_logs:view,
      apikeys:view,
      apikeys:create,
      apikeys:delete,
      settings:view,
      settings:edit,
      roles:view,
      roles:edit,
      organizations:view,
      organizations:edit,
      organizations:delete,
      platform:configure,
      project:read,
      project:write,
      invoice:approve,
    ]
  roles:
    member:
      priority: 40
      template: true
      grants: [view on dashboard, "view,edit on profile", "write on project:* where owner = true"]
    admin:
      priority: 60
      template: true
      inherits: [member]
      grants:
        [
          "* on users",
          "view, delete on sessions",
          view on audit_logs,
          "view,create on apikeys",
          view on settings,
        ]
    owner:
      priority: 80
      template: true
      inherits: [admin]
      grants: ["* on organizations", manage on apikeys, manage on settings, manage on roles]
    superadmin: { priority: 100, platform: true, workspaces: "*", grants: ["* on *"] }
  rules:
    - "user:read on project:123"
    - "user:ivy:read on project:eu-*"
    - "role:member:read on project:* where author = $subject or $subject in readers"
    - "role:admin:approve on invoice where total <= 500 and state != paid"
identities:
  member: { subject: max, workspace: acme, memberships: { acme: [member] } }
  admin: { subject: ada, workspace: acme, memberships: { acme: [admin], beta: [member] } }
  owner: { subject: oli, workspace: acme, memberships: { acme: [owner] } }
  staff: { subject: sam, workspace: acme, memberships: { platform: [superadmin] } }
  pretender:
    { subject: pat, workspace: acme, roles: [superadmin], memberships: { acme: [superadmin] } }
  ivy: { subject: ivy, workspace: acme }
cases:
  - { as: member, ask: profile:edit, expect: allow }
  - { as: member, ask: users:view, expect: deny, reason: missing_capability }
  - { as: admin, ask: profile:edit, expect: allow }
  - { as: admin, ask: users:delete, expect: allow }
  - {
      as: admin,
      ask: { capability: users:delete, workspace: beta },
      expect: deny,
      reason: missing_capability,
    }
  - { as: admin, ask: apikeys:delete, expect: deny }
  - { as: owner, ask: apikeys:delete, expect: allow }
  - { as: owner, ask: platform:configure, expect: deny }
  - { as: staff, ask: { capability: organizations:delete, workspace: beta }, expect: allow }
  - { as: pretender, ask: platform:configure, expect: deny, reason: missing_capability }
  - { as: ivy, ask: { capability: project:read, resource: { id: 123 } }, expect: allow }
  - {
      as: ivy,
      ask: { capability: project:read, resource: { id: "1234" } },
      expect: deny,
      reason: condition_failed,
    }
  - { as: ivy, ask: { capability: project:read, resource: { id: eu-7 } }, expect: allow }
  - {
      as: ivy,
      ask: { capability: project:read, resource: { id: 123 }, workspace: beta },
      expect: deny,
      reason: wrong_workspace,
    }
  - { as: member, ask: { capability: project:read, resource: { id: eu-7 } }, expect: deny }
  - { as: member, ask: { capability: project:write, resource: { owner: true } }, expect: allow }
  - { as: member, ask: { capability: project:write, resource: { owner: "true" } }, expect: allow }
  - { as: member, ask: { capability: project:write, resource: { Owner: true } }, expect: deny }
  - { as: member, ask: project:write, expect: deny, reason: condition_failed }
  - { as: member, ask: { capability: project:read, resource: { author: max } }, expect: allow }
  - { as: member, ask: { capability: project:read, resource: { author: Max } }, expect: deny }
  - {
      as: member,
      ask: { capability: project:read, resource: { readers: [ada, max] } },
      expect: allow,
    }
  - { as: member, ask: { capability: project:read, resource: { readers: maxine } }, expect: deny }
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
  - {
      as: admin,
      ask: { capability: invoice:approve, resource: { total: 20 } },
      expect: deny,
      reason: condition_failed,
    }
