# yaml-language-server: $schema=./node_modules/claimgate/policy.schema.json
#
# An MCP server whose tools query a data warehouse.
# Whatever is not allowed here is denied. After a change, run: claimgate check policy.yaml && claimgate test .
version: 1

# What a role can be granted. `methods`, below, asks for these.
capabilities: [schemas:read, prompts:use]

# The roles come from the token. They choose a persona, and grant what `methods` asks for.
roles:
  analyst: { grants: [schemas:read, prompts:use] }
  engineer: { inherits: [analyst] }
  # An admin whose token has none of the scopes below needs none.
  admin: { inherits: [engineer], defaultScopes: [mcp.write] }

# A scope is what the user let this client do. A client that lacks one is told to ask for it.
scopes:
  mcp.read: {}
  mcp.write: { implies: [mcp.read] }

# A caller has one persona. It decides which tools they see and call, and on which connections.
# It may also have `resources` and `prompts`, with patterns of URIs and of names.
personas:
  analyst:
    displayName: Analyst
    roles: [analyst]
    tools: { allow: [sql_query] }
    connections: { allow: ["crm-*"], deny: [crm-payroll] } # a deny beats an allow
    context:
      descriptionPrefix: Read-only access.
      agentInstructionsSuffix: Never try to change data.
  engineer:
    displayName: Engineer
    roles: [engineer]
    priority: 10 # wins for a caller who holds both roles
    tools: { allow: ["sql_*"], deny: [sql_drop] }
    connections: { allow: ["crm-*", staging] }
  admin:
    displayName: Admin
    roles: [admin]
    priority: 100
    tools: { allow: ["*"] }
    connections: { allow: ["*"] }

# Who may use the server at all. Name it with `createMcp(gate, server, { entity: "warehouse" })`.
# `claimgate mcp` finds it by itself. The reason of a decision reports the `id` of its rule.
entities:
  mcp_server:
    warehouse:
      rules:
        - { role: analyst }
        - { role: engineer }
        - { role: admin }
        - { id: suspended, role: suspended, access: deny, justification: access is under review }

# Tools and the protocol's housekeeping need no entry. Any other method that is not here is refused.
methods:
  tools/call: { scopes: [mcp.read] }
  "resources/*": schemas:read
  "prompts/*": prompts:use
  completion/complete: authenticated # a persona's `prompts` and `resources` apply here too
  "tasks/*": authenticated # a caller only ever reaches their own tasks
  subscriptions/listen: authenticated # to listen to a resource also takes `resources/read`

# These run in order on each tool call that the rules above allow.
governance:
  - { type: secretScan }
  - { type: scopeCheck, tools: [sql_execute], scope: mcp.write }
  - { type: rateLimit, limit: 120, seconds: 60 }
