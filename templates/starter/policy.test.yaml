# Run with: claimgate test policy.test.yaml
policy: ./policy.yaml
strict: true # as in createGate

# Callers, as their tokens would describe them.
identities:
  viewer: { subject: u1, roles: [viewer], workspace: north }
  member: { subject: u2, roles: [member], workspace: north }
  admin: { subject: u3, roles: [admin], workspace: north }

# For each allow, test the nearest deny. `&name` names a row, and `*name` repeats it.
cases:
  - name: a viewer reads what is published
    as: viewer
    ask:
      capability: documents:read
      resource: &published { workspace: north, authorId: u3, status: published }
    expect: allow
  - name: a viewer does not read a draft
    as: viewer
    ask:
      capability: documents:read
      resource: &draft { workspace: north, authorId: u2, status: draft }
    expect: deny
    reason: condition_failed
  - name: the author edits a document
    as: member
    ask: { capability: documents:update, resource: *draft }
    expect: allow
  - name: a member does not edit another's
    as: member
    ask: { capability: documents:update, resource: *published }
    expect: deny
    reason: condition_failed
  - name: an admin deletes anyone's
    as: admin
    ask: { capability: documents:delete, resource: *draft }
    expect: allow
  - name: an admin does not touch another tenant's document
    as: admin
    ask: { capability: documents:delete, resource: { workspace: south, authorId: u3 } }
    expect: deny
    reason: wrong_workspace
  - { as: member, ask: documents:create, expect: allow }
  - { as: viewer, ask: documents:create, expect: deny, reason: missing_capability }
  - { as: viewer, ask: members:read, expect: allow }
  - { as: member, ask: members:invite, expect: deny, reason: missing_capability }
  - { as: admin, ask: members:invite, expect: allow }
  - {
      as: admin,
      ask: { capability: members:invite, workspace: south },
      expect: deny,
      reason: wrong_workspace,
    }
  # Without `as`, the caller is anonymous.
  - { ask: members:read, expect: deny, reason: unauthenticated }
