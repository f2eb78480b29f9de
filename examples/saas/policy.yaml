# yaml-language-server: $schema=./node_modules/claimgate/policy.schema.json
version: 1

capabilities: [issues:read, issues:create, issues:edit, users:edit]

# Each new workspace gets a copy of these roles. Whoever signs it up gets the highest.
roles:
  member:
    template: true
    priority: 10
    grants:
      - issues:create
      - read on issues where confidential = false or author = $subject
      - edit on issues where author = $subject
  admin:
    template: true
    priority: 20
    grants: ["* on issues", users:edit]
