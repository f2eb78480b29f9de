# One persona per caller; tools, connections and outgoing routes.
policy:
  version: 1
  personaMapping: { contractor: clerk }
  personas:
    admin: { roles: [admin], priority: 100, tools: { allow: ["*"] } }
    auditor: { roles: [audit], priority: 9, tools: { allow: ["report_*"] } }
    locked: { roles: [suspended], priority: 1000, tools: { allow: ["*"], deny: ["*"] } }
    clerk:
      displayName: Ledger clerk
      roles: [clerk]
      priority: 1
      tools:
        {
          allow: ["ledger_*", ledger_read, "shard_[a-c]?", "{get,list}_orders", "auth0|*"],
          deny: ["*_purge"],
        }
      connections: { allow: ["shop-*", wiki], deny: [shop-live] }
      apiRoutes:
        - { connection: "shop-*", methods: [GET], paths: ["/carts/**", "/users/*", "/staff/**"] }
        - { connection: shop-eu, methods: [POST], paths: [/carts] }
        - { connection: "shop-*", paths: ["/staff/keys/**"], action: deny }
identities:
  clerk: { subject: c, roles: [clerk] }
  both: { subject: b, roles: [clerk, audit] }
  mapped: { subject: m, roles: [audit, contractor] }
  admin: { subject: a, roles: [admin] }
  suspended: { subject: s, roles: [admin, suspended] }
  visitor: { subject: v, roles: [visitor] }
cases:
  - {
      as: clerk,
      ask: { tool: ledger_read },
      expect: allow,
      reason: { kind: tool_allow, pattern: "ledger_*" },
      persona: clerk,
    }
  - {
      as: clerk,
      ask: { tool: ledger_purge },
      expect: deny,
      reason: { kind: tool_deny, layer: persona, pattern: "*_purge" },
    }
  - {
      as: clerk,
      ask: { tool: Ledger_read },
      expect: deny,
      reason: { kind: tool_not_allowed, layer: persona },
    }
  - { as: clerk, ask: { tool: shard_b7 }, expect: allow }
  - { as: clerk, ask: { tool: shard_d7 }, expect: deny }
  - { as: clerk, ask: { tool: list_orders }, expect: allow }
  - { as: clerk, ask: { tool: "auth0|7" }, expect: allow }
  - { as: clerk, ask: { tool: anything }, expect: deny }
  - { as: admin, ask: { tool: billing/refund }, expect: allow }
  - {
      as: suspended,
      ask: { tool: .billing/refund },
      expect: deny,
      reason: tool_deny,
      persona: locked,
    }
  - { as: both, ask: { tool: ledger_read }, expect: deny, persona: auditor }
  - { as: mapped, ask: { tool: ledger_read }, expect: allow, persona: clerk }
  - { as: visitor, ask: { tool: ledger_read }, expect: deny, reason: no_persona }
  - { as: both, ask: { persona: auditor }, expect: allow, reason: persona_held }
  - { as: both, ask: { persona: clerk }, expect: deny, reason: wrong_persona }
  - {
      as: clerk,
      ask: { tool: ledger_read, connection: shop-eu },
      expect: allow,
      reason: tool_allow,
    }
  - { as: clerk, ask: { tool: ledger_read, connection: "" }, expect: allow }
  - {
      as: clerk,
      ask: { tool: ledger_read, connection: shop-live },
      expect: deny,
      reason: connection_deny,
    }
  - {
      as: clerk,
      ask: { tool: ledger_read, connection: crm },
      expect: deny,
      reason: connection_not_allowed,
    }
  - { as: admin, ask: { tool: q, connection: crm }, expect: allow }
  - { as: clerk, ask: { connection: wiki, route: { method: DELETE, path: /x } }, expect: allow }
  - {
      as: clerk,
      ask: { connection: shop-eu, route: { method: GET, path: /carts/7/lines } },
      expect: allow,
    }
  - {
      as: clerk,
      ask: { connection: shop-eu, route: { method: head, path: "/carts?page=2" } },
      expect: allow,
    }
  - {
      as: clerk,
      ask: { connection: shop-eu, route: { method: POST, path: /carts/ } },
      expect: allow,
    }
  - {
      as: clerk,
      ask: { connection: shop-us, route: { method: POST, path: /carts } },
      expect: deny,
      reason: route_not_allowed,
    }
  - {
      as: clerk,
      ask: { connection: shop-eu, route: { method: GET, path: /users/7/cards } },
      expect: deny,
      reason: route_not_allowed,
    }
  - {
      as: clerk,
      ask: { connection: shop-eu, route: { method: GET, path: /staff/keys/1/.env } },
      expect: deny,
      reason: route_deny,
    }
  - {
      as: clerk,
      ask: { connection: shop-eu, route: { method: GET, path: /staff/%4Beys } },
      expect: deny,
      reason: route_deny,
    }
  - {
      as: clerk,
      ask: { connection: shop-eu, route: { method: GET, path: /carts/../staff/keys } },
      expect: deny,
      reason: invalid_path,
    }
  - {
      as: clerk,
      ask: { connection: shop-live, route: { method: GET, path: /carts } },
      expect: deny,
      reason: connection_deny,
    }
  - {
      as: clerk,
      ask: { route: { method: GET, path: /carts } },
      expect: deny,
      reason: invalid_question,
    }
