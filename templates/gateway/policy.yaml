# yaml-language-server: $schema=./node_modules/claimgate/policy.schema.json
#
# A gateway that serves RPC methods and runs tools for agents.
# Whatever is not allowed here is denied. After a change, run: claimgate check policy.yaml && claimgate test .
version: 1

# Who a caller is. Each role also passes where one that it inherits is required.
# A person whose token has none of the scopes below holds the `defaultScopes` of their roles. An API key never does.
roles:
  viewer: { priority: 1, defaultScopes: [operator.read] }
  operator:
    priority: 2
    inherits: [viewer]
    defaultScopes: [operator.write, operator.approvals, operator.pairing]
  admin: { priority: 3, inherits: [operator], defaultScopes: [operator.admin] }

# What a credential may be used for. An API key holds the role that its scope names.
scopes:
  operator.read: { role: viewer }
  operator.write: { role: operator, implies: [operator.read] }
  operator.approvals: { role: operator }
  operator.pairing: { role: operator }
  operator.admin: { role: admin, implies: ["operator.*"] }

# Subjects who pass `owner: true` and `ownerOnly`, which no role does. Put your own here.
owners: [tg-100]

# The exact name wins, then the longest prefix. A method that nothing covers is denied, for admins too.
methods:
  health: public

  # The role and the scope must both be held. `&read` names this requirement, and `*read` repeats it.
  sessions.list: &read { role: viewer, scopes: [operator.read] }
  agents.list: *read
  chat.history: *read

  # Writing. The five `teams.tasks` methods are exceptions to "teams.*" below.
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

  # Approving and pairing have scopes of their own, which `operator.write` does not imply.
  "approvals.*": &approvals { role: operator, scopes: [operator.approvals] }
  "exec.approval.*": *approvals
  "pairing.*": &pairing { role: operator, scopes: [operator.pairing] }
  "device.pair.*": *pairing

  # Administration. The first two are exceptions to "device.pair.*" above.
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

# A caller needs a persona to use any tool, so a viewer can use none.
personas:
  assistant: { roles: [operator, admin], tools: { allow: ["*"] } }

# A tool call must pass every layer, and no layer undoes another's deny.
tools:
  # Named lists of tools. A list takes in a group as "group:NAME", and a layer takes a profile with `profile`.
  groups: { fs: [read_file, write_file], web: ["web_*"] }
  profiles: { coding: ["group:fs", exec] }
  deny: [format_disk]
  ownerOnly: ["gateway_*"]
  # An agent or a channel that is not listed may use nothing.
  agents:
    coder: { profile: coding, deny: [write_file] }
    # Still cannot format a disk: the deny above stands.
    eager: { allow: ["format_*", exec] }
    idle: { allow: [] }
  channels:
    telegram/ops:
      allow: ["group:web", read_file]
      # A question that names a `group` must pass the channel's layer and the group's.
      groups:
        oncall: {}
        "*": { deny: [read_file] }
