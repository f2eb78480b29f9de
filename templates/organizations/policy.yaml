# yaml-language-server: $schema=./node_modules/claimgate/policy.schema.json
#
# Organizations that manage their own people, with staff who reach all of them.
# Whatever is not allowed here is denied. After a change, run: claimgate check policy.yaml && claimgate test .
version: 1

# A platform role counts only when it is held here, so no tenant can make its own superadmin.
platformWorkspace: platform

# What can be granted, as TYPE:ACTION. A route asks for one, as in guard("users:edit").
capabilities:
  dashboard:view: { description: See the dashboard }
  profile:view: { description: See your own profile }
  profile:edit: { description: Change your own profile }
  users:view: { description: List the members }
  users:create: { description: Add and invite members }
  users:edit: { description: Change the roles of members }
  users:delete: { description: Remove members }
  sessions:view: { description: See who is signed in }
  sessions:delete: { description: End sessions }
  audit_logs:view: { description: Read the audit trail }
  apikeys:view: { description: List API keys }
  apikeys:create: { description: Create API keys }
  apikeys:delete: { description: Revoke API keys }
  settings:view: { description: See the organization's settings }
  settings:edit: { description: Change the organization's settings }
  roles:view: { description: See roles and their grants }
  roles:edit: { description: Create and change the organization's own roles }
  organizations:view: { description: See the organization }
  organizations:edit: { description: Change the organization }
  organizations:delete: { description: Delete the organization }
  platform:configure: { description: Configure what all organizations share }
  project:read: { description: Read projects }
  project:write: { description: Change projects }
  invoice:approve: { description: Approve invoices }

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
