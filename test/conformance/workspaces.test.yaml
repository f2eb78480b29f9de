# A closed capability vocabulary, and roles with a workspace scope.
policy:
  version: 1
  capabilities:
    [
      agent,
      llm,
      embeddings,
      mcp,
      graph:read,
      graph:write,
      documents:read,
      documents:write,
      rows:read,
      rows:write,
      config:read,
      config:write,
      flows:read,
      flows:write,
      users:read,
      users:write,
      users:admin,
      keys:self,
      keys:admin,
      workspaces:admin,
      iam:admin,
      metrics:read,
      collections:read,
      collections:write,
      knowledge:read,
      knowledge:write,
    ]
  roles:
    reader:
      grants:
        [
          agent,
          llm,
          embeddings,
          mcp,
          graph:read,
          documents:read,
          rows:read,
          config:read,
          flows:read,
          collections:read,
          knowledge:read,
          keys:self,
        ]
    writer:
      inherits: [reader]
      grants: [graph:write, documents:write, rows:write, collections:write, knowledge:write]
    admin: { inherits: [writer], grants: ["*"], workspaces: "*", platform: true }
    watcher: { grants: [graph:read], workspaces: "*" }
    auditor: { inherits: [reader], workspaces: ["eu-*"] }
identities:
  reader: { subject: r, roles: [reader], workspace: north }
  writer: { subject: w, roles: [offline_access, writer], workspace: north }
  admin: { subject: a, roles: [admin], workspace: north }
  mixed: { subject: m, roles: [watcher, writer], workspace: north }
  auditor: { subject: u, roles: [auditor], workspace: north }
  guest:
    {
      subject: g,
      roles: [reader],
      workspace: north,
      memberships: { south: [writer, watcher], east: [admin] },
    }
  nobody: { subject: n, workspace: north }
  homeless: { subject: h, roles: [reader] }
cases:
  - { ask: public, expect: allow, reason: public }
  - { ask: authenticated, expect: deny, reason: unauthenticated }
  - { ask: graph:read, expect: deny, reason: unauthenticated }
  - { as: nobody, ask: authenticated, expect: allow, reason: authenticated }
  - { as: nobody, ask: agent, expect: deny, reason: missing_capability }
  - { as: reader, ask: graph:read, expect: allow, reason: { kind: granted, role: reader } }
  - { as: reader, ask: { capability: graph:read, workspace: "" }, expect: allow }
  - { as: reader, ask: graph:write, expect: deny, reason: missing_capability }
  - {
      as: reader,
      ask: { capability: graph:read, workspace: south },
      expect: deny,
      reason: wrong_workspace,
    }
  - {
      as: reader,
      ask: { capability: graph:read, workspace: North },
      expect: deny,
      reason: wrong_workspace,
    }
  - {
      as: reader,
      ask: { authenticated: true, workspace: south },
      expect: deny,
      reason: wrong_workspace,
    }
  - { as: writer, ask: keys:self, expect: allow }
  - { as: writer, ask: rows:write, expect: allow }
  - { as: writer, ask: config:write, expect: deny, reason: missing_capability }
  - { as: writer, ask: { role: reader }, expect: allow, reason: role_held }
  - { as: reader, ask: { role: writer }, expect: deny, reason: missing_role }
  - { as: admin, ask: { capability: rows:write, workspace: south }, expect: allow }
  - { as: admin, ask: "graph:*", expect: deny, reason: unknown_capability }
  - { as: mixed, ask: { capability: graph:read, workspace: south }, expect: allow }
  - {
      as: mixed,
      ask: { capability: graph:write, workspace: south },
      expect: deny,
      reason: wrong_workspace,
    }
  - { as: auditor, ask: { capability: rows:read, workspace: eu-west }, expect: allow }
  - { as: auditor, ask: rows:read, expect: deny, reason: wrong_workspace }
  - { as: guest, ask: { capability: rows:write, workspace: south }, expect: allow }
  - { as: guest, ask: rows:write, expect: deny, reason: missing_capability }
  - {
      as: guest,
      ask: { capability: graph:read, workspace: west },
      expect: deny,
      reason: wrong_workspace,
    }
  - {
      as: guest,
      ask: { capability: iam:admin, workspace: east },
      expect: deny,
      reason: missing_capability,
    }
  - { as: homeless, ask: rows:read, expect: allow }
  - {
      as: homeless,
      ask: { capability: rows:read, workspace: north },
      expect: deny,
      reason: wrong_workspace,
    }
  - { as: reader, ask: { capability: rows:read, resource: { workspace: north } }, expect: allow }
  - {
      as: reader,
      ask: { capability: rows:read, resource: { workspace: south } },
      expect: deny,
      reason: wrong_workspace,
    }
  - { as: admin, ask: {}, expect: deny, reason: invalid_question }
  - { as: admin, ask: { workspace: north }, expect: deny, reason: invalid_question }
  - { as: admin, ask: { capability: agent, scope: [x] }, expect: deny, reason: invalid_question }
