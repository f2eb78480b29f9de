# Run with: claimgate test policy.test.yaml
policy: ./policy.yaml

identities:
  viewer: { subject: k1, roles: [viewer], scopes: [operator.read] }
  writer: { subject: k2, roles: [operator], scopes: [operator.write] }
  pairer: { subject: k3, roles: [operator], scopes: [operator.pairing] }
  admin: { subject: k4, roles: [admin], scopes: [operator.admin] }
  # People, who sign in with a role and no scopes.
  ana: { subject: ana, roles: [admin] }
  ben: { subject: ben, roles: [operator] }
  owner: { subject: tg-100, roles: [operator] }

cases:
  # Without `as`, the caller is anonymous.
  - { ask: { method: health }, expect: allow, reason: public }
  - { ask: { method: sessions.list }, expect: deny, reason: unauthenticated }

  # Beside each allow, test the nearest deny.
  - { as: writer, ask: { method: chat.send }, expect: allow }
  - { as: viewer, ask: { method: chat.send }, expect: deny, reason: missing_role }
  - { as: pairer, ask: { method: chat.send }, expect: deny, reason: missing_scope }
  - { as: pairer, ask: { method: device.pair.list }, expect: allow }
  - { as: pairer, ask: { method: device.pair.approve }, expect: deny, reason: missing_role }
  - { as: admin, ask: { method: made.up }, expect: deny, reason: unknown_method }
  - { as: owner, ask: { method: gateway.restart }, expect: allow, reason: owner }
  - { as: admin, ask: { method: gateway.restart }, expect: deny, reason: not_owner }

  # A person's role is enough, and a key is bound by its scopes, as `pairer` is above.
  - { as: ana, ask: { method: config.apply }, expect: allow }
  - { as: ben, ask: { method: chat.send }, expect: allow }
  - { as: ben, ask: { method: config.apply }, expect: deny, reason: missing_role }

  # A reason can name its fields, such as the layer that denied a tool.
  - { as: writer, ask: { tool: read_file, agent: coder }, expect: allow, persona: assistant }
  - {
      as: writer,
      ask: { tool: write_file, agent: coder },
      expect: deny,
      reason: { kind: tool_deny, layer: agent },
    }
  - { as: writer, ask: { tool: format_text, agent: eager }, expect: allow }
  - {
      as: writer,
      ask: { tool: format_disk, agent: eager },
      expect: deny,
      reason: { kind: tool_deny, layer: global },
    }
  - { as: ben, ask: { tool: read_file, channel: telegram/ops, group: oncall }, expect: allow }
  - {
      as: ben,
      ask: { tool: read_file, channel: telegram/ops, group: guests },
      expect: deny,
      reason: { kind: tool_deny, layer: group },
    }
