# Allow and deny rules on entities, by user, role and department.
policy:
  version: 1
  entities:
    mcp_server:
      payroll:
        rules:
          - { role: finance }
          - { role: temp, access: deny, justification: contractors are excluded }
          - { user: ines }
          - { user: bo, access: deny, justification: on leave }
          - { department: hr }
          - { department: sales, access: deny }
      wiki:
        {
          defaultIncluded: true,
          rules: [{ role: finance }, { department: external, access: deny }],
        }
    gateway_route:
      large-models: {}
identities:
  finance: { subject: fay, roles: [finance], department: sales }
  temp: { subject: tom, roles: [finance, temp], department: hr }
  ines: { subject: ines, roles: [temp] }
  bo: { subject: bo, roles: [finance] }
  hr: { subject: hal, department: hr }
  sales: { subject: sol, department: sales }
  external: { subject: eve, department: external }
  plain: { subject: pia, roles: [Finance] }
cases:
  - {
      as: finance,
      ask: &payroll { entity: { kind: mcp_server, id: payroll } },
      expect: allow,
      reason: { kind: role_allow, role: finance },
    }
  - {
      as: temp,
      ask: *payroll,
      expect: deny,
      reason: { kind: role_deny, role: temp, justification: contractors are excluded },
    }
  - { as: ines, ask: *payroll, expect: allow, reason: user_allow }
  - { as: bo, ask: *payroll, expect: deny, reason: { kind: user_deny, justification: on leave } }
  - { as: hr, ask: *payroll, expect: allow, reason: { kind: department_allow, department: hr } }
  - { as: sales, ask: *payroll, expect: deny, reason: department_deny }
  - { as: plain, ask: *payroll, expect: deny, reason: not_assigned }
  - {
      as: plain,
      ask: &wiki { entity: { kind: mcp_server, id: wiki } },
      expect: allow,
      reason: default_included,
    }
  - { as: external, ask: *wiki, expect: deny, reason: department_deny }
  - {
      as: finance,
      ask: { entity: { kind: gateway_route, id: large-models } },
      expect: deny,
      reason: not_assigned,
    }
  - {
      as: finance,
      ask: { entity: { kind: plugin, id: payroll } },
      expect: deny,
      reason: unknown_entity,
    }
