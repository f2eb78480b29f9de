# Run with: claimgate test policy.test.yaml
policy: ./policy.yaml

identities:
  analyst: { subject: u1, roles: [analyst], scopes: [mcp.read] }
  engineer: { subject: u2, roles: [analyst, engineer], scopes: [mcp.write] }
  suspended: { subject: u3, roles: [engineer, suspended] }
  guest: { subject: u4 }
  admin: { subject: u5, roles: [admin] }

# Governance is not tested here: it runs on real calls.
cases:
  # The server
  - { as: admin, ask: { entity: { kind: mcp_server, id: warehouse } }, expect: allow }
  - { as: analyst, ask: { entity: { kind: mcp_server, id: warehouse } }, expect: allow }
  - {
      as: suspended,
      ask: { entity: { kind: mcp_server, id: warehouse } },
      expect: deny,
      reason: role_deny,
    }
  - {
      as: guest,
      ask: { entity: { kind: mcp_server, id: warehouse } },
      expect: deny,
      reason: not_assigned,
    }

  # Tools and connections
  - { as: analyst, ask: { tool: sql_query, connection: crm-eu }, expect: allow, persona: analyst }
  - {
      as: analyst,
      ask: { tool: sql_query, connection: crm-payroll },
      expect: deny,
      reason: connection_deny,
    }
  - { as: analyst, ask: { tool: sql_execute }, expect: deny, reason: tool_not_allowed }
  - {
      as: engineer,
      ask: { tool: sql_execute, connection: staging },
      expect: allow,
      persona: engineer,
    }
  - { as: engineer, ask: { tool: sql_drop }, expect: deny, reason: tool_deny }
  - { as: admin, ask: { tool: sql_drop, connection: crm-payroll }, expect: allow, persona: admin }
  - { as: guest, ask: { tool: sql_query }, expect: deny, reason: no_persona }

  # Methods
  - { as: engineer, ask: { method: tools/call }, expect: allow }
  - { as: guest, ask: { method: tools/call }, expect: deny, reason: missing_scope }
  - { as: analyst, ask: { method: resources/read }, expect: allow }
  - { as: guest, ask: { method: resources/read }, expect: deny, reason: missing_capability }
  - { as: admin, ask: { method: tools/call }, expect: allow }
  - { as: analyst, ask: { method: completion/complete }, expect: allow }
  - { as: engineer, ask: { method: tasks/list }, expect: allow }
  - { as: admin, ask: { method: events/list }, expect: deny, reason: unknown_method }
