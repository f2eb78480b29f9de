# yaml-language-server: $schema=./node_modules/claimgate/policy.schema.json
#
# A small multi-tenant app. Each customer has a workspace, and a role counts only in that workspace.
# Whatever is not allowed here is denied. After a change, run: claimgate check policy.yaml && claimgate test .
version: 1

# What a route can ask for, as in guard("documents:read"). Replace these with your own.
capabilities:
  - documents:read
  - documents:create
  - documents:update
  - documents:delete
  - members:read
  - members:invite

# A grant is a capability, or ACTIONS on TYPE where CONDITION. A condition reads the row that is asked about.
roles:
  viewer:
    grants:
      - read on documents where status = published
      - members:read
  member:
    inherits: [viewer]
    grants:
      - documents:create
      - read, update, delete on documents where authorId = $subject
  admin:
    inherits: [member]
    grants: ["*"] # every capability; YAML needs the quotes
