# RPC methods classified by role and scope, owners, and the layers of a tool call.
policy:
  version: 1
  roles:
    viewer: { priority: 1, defaultScopes: [operator.read] }
    operator:
      priority: 2
      inherits: [viewer]
      defaultScopes: [operator.write, operator.approvals, operator.pairing]
    admin: { priority: 3, inherits: [operator], defaultScopes: [operator.admin] }
  scopes:
    operator.read: { role: viewer }
    operator.write: { role: operator, implies: [operator.read] }
    operator.approvals: { role: operator }
    operator.pairing: { role: operator }
    operator.admin: { role: admin, implies: ["operator.*"] }
  owners: [tg-100]
  methods:
    health: public
    sessions.list: &read { role: viewer, scopes: [operator.read] }
    agents.list: *read
    chat.history: *read
    chat.send: &write { role: operator, scopes: [operator.write] }
    chat.abort: *write
    send: *write
    sessions.delete: *write
    sessions.reset: *write
    sessions.patch: *write
    cron.create: *write
    cron.update: *write
    cron.delete: *write
    cron.toggle: *write
    skills.update: *write
    teams.tasks.approve: *write
    teams.tasks.reject: *write
    teams.tasks.comment: *write
    teams.tasks.create: *write
    teams.tasks.assign: *write
    "approvals.*": &approvals { role: operator, scopes: [operator.approvals] }
    "exec.approval.*": *approvals
    "pairing.*": &pairing { role: operator, scopes: [operator.pairing] }
    "device.pair.*": *pairing
    device.pair.approve: &admin { role: admin, scopes: [operator.admin] }
    device.pair.revoke: *admin
    config.apply: *admin
    config.patch: *admin
    agents.create: *admin
    agents.update: *admin
    agents.delete: *admin
    "agents.links.*": *admin
    channels.toggle: *admin
    "teams.*": *admin
    "api_keys.*": *admin
    gateway.restart: { owner: true }
  personas:
    assistant: { roles: [operator, admin], tools: { allow: ["*"] } }
  tools:
    groups: { fs: [read_file, write_file], web: ["web_*"] }
    profiles: { coding: ["group:fs", exec] }
    deny: [format_disk]
    ownerOnly: ["gateway_*"]
    agents:
      coder: { profile: coding, deny: [write_file] }
      eager: { allow: [format_disk, exec] }
      idle: { allow: [] }
    channels:
      telegram/ops:
        allow: ["group:web", read_file]
        groups: { oncall: {}, "*": { deny: [read_file] } }
identities:
  viewer: { subject: k1, roles: [viewer], scopes: [operator.read] }
  writer: { subject: k2, roles: [operator], scopes: [operator.write] }
  approver: { subject: k3, roles: [operator], scopes: [operator.approvals] }
  pairer: { subject: k4, roles: [operator], scopes: [operator.pairing] }
  admin: { subject: k5, roles: [admin], scopes: [operator.admin] }
  owner: { subject: tg-100, roles: [operator] }
cases:
  - { ask: { method: health }, expect: allow, reason: public }
  - { ask: { method: sessions.list }, expect: deny, reason: unauthenticated }
  - { as: viewer, ask: { method: sessions.list }, expect: allow }
  - { as: viewer, ask: { method: chat.send }, expect: deny, reason: missing_role }
  - { as: writer, ask: { method: sessions.list }, expect: allow }
  - { as: writer, ask: { method: teams.tasks.comment }, expect: allow }
  - { as: writer, ask: { method: teams.tasks.comments }, expect: deny, reason: missing_role }
  - { as: writer, ask: { method: device.pair.list }, expect: deny, reason: missing_scope }
  - { as: writer, ask: { method: sendmail }, expect: deny, reason: unknown_method }
  - { as: pairer, ask: { method: device.pair.list }, expect: allow }
  - { as: pairer, ask: { method: device.pair.approve }, expect: deny, reason: missing_role }
  - { as: approver, ask: { method: exec.approval.approve }, expect: allow }
  - { as: approver, ask: { method: cron.create }, expect: deny, reason: missing_scope }
  - { as: admin, ask: { method: exec.approval.deny }, expect: allow }
  - { as: admin, ask: { method: api_keys.create }, expect: allow }
  - { as: admin, ask: { method: made.up }, expect: deny, reason: unknown_method }
  - { as: admin, ask: { method: gateway.restart }, expect: deny, reason: not_owner }
  - { as: owner, ask: { method: gateway.restart }, expect: allow, reason: owner }
  - {
      as: viewer,
      ask: { anyOf: [{ owner: true }, { role: viewer }] },
      expect: allow,
      reason: role_held,
    }
  - {
      as: viewer,
      ask: { anyOf: [{ owner: true }, { role: admin }] },
      expect: deny,
      reason: not_owner,
    }
  - { as: writer, ask: { tool: exec }, expect: allow, persona: assistant }
  - { as: viewer, ask: { tool: exec }, expect: deny, reason: no_persona }
  - {
      as: admin,
      ask: { tool: format_disk, agent: eager },
      expect: deny,
      reason: { kind: tool_deny, layer: global },
    }
  - { as: writer, ask: { tool: read_file, agent: coder }, expect: allow }
  - {
      as: writer,
      ask: { tool: write_file, agent: coder },
      expect: deny,
      reason: { kind: tool_deny, layer: agent },
    }
  - {
      as: writer,
      ask: { tool: web_fetch, agent: coder },
      expect: deny,
      reason: { kind: tool_not_allowed, layer: agent },
    }
  - {
      as: writer,
      ask: { tool: write_file, agent: Coder },
      expect: deny,
      reason: { kind: tool_not_allowed, layer: agent },
    }
  - { as: writer, ask: { tool: exec, agent: idle }, expect: deny, reason: tool_not_allowed }
  - {
      as: writer,
      ask: { tool: exec, agent: coder, channel: telegram/ops },
      expect: deny,
      reason: { kind: tool_not_allowed, layer: channel },
    }
  - { as: writer, ask: { tool: web_fetch, channel: telegram/ops }, expect: allow }
  - { as: admin, ask: { tool: gateway_stop }, expect: deny, reason: not_owner }
  - { as: owner, ask: { tool: gateway_stop }, expect: allow }
