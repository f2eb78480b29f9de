# yaml-language-server: $schema=./node_modules/claimgate/policy.schema.json
#
# Organizations that manage their own people, with staff who reach all of them.
# Whatever is not allowed here is denied. After a change, run: claimgate check policy.yaml && claimgate test .
version: 1

# A platform role counts only when it is held here, so no tenant can make its own superadmin.
platformWorkspace: platform

# What can be granted, as TYPE:ACTION. A route asks for one, as in guard("users:edit").
capabilities:
  - dashboard:view
  - profile:view
  - profile:edit
  - users:view
  - users:create
  - users:edit
  - users:delete
  - sessions:view
  - sessions:delete
  - audit_logs:view
  - apikeys:view
  - apikeys:create
  - apikeys:delete
  - settings:view
  - settings:edit
  - roles:view
  - roles:edit
  - organizations:view
  - organizations:edit
  - organizations:delete
  - platform:configure
  - project:read
  - project:write
  - invoice:approve

# A grant is a capability, or ACTIONS on TYPE[:ID] [where CONDITION]. `*` and `manage` mean every action.
# A template can be cloned into a new workspace. Nobody may assign a role of a higher priority than their own.
roles:
  member:
    priority: 40
    template: true
    grants: [view on dashboard, "view,edit on profile", "write on project:* where owner = true"]
  admin:
    priority: 60
    template: true
    inherits: [member]
    grants:
      [
        "* on users",
        "view, delete on sessions",
        view on audit_logs,
        "view,create on apikeys",
        view on settings,
      ]
  owner:
    priority: 80
    template: true
    inherits: [admin]
    grants: ["* on organizations", manage on apikeys, manage on settings, manage on roles]
  # Other roles act only in the workspace where they are held. This one reaches all.
  superadmin: { priority: 100, platform: true, workspaces: "*", grants: ["* on *"] }

# SUBJECT:ACTIONS on TYPE[:ID] [where CONDITION]. The subject `user` is every caller, and `user:ivy` is one.
# A condition reads the resource that the app asks about, and is false without it.
rules:
  - "user:read on project:123"
  - "user:ivy:read on project:eu-*"
  - "role:member:read on project:* where author = $subject or $subject in readers"
  - "role:admin:approve on invoice where total <= 500 and state != paid"

# An API key holds the roles that its scopes name.
scopes:
  api.member: { role: member }
  api.admin: { role: admin, implies: [api.member] }
