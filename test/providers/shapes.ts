// One token per provider, in the shape that its documentation shows, with the identity that it must
// give.
const WELL_KNOWN = ".well-known/openid-configuration";

export const TENANT = "aaaabbbb-0000-cccc-1111-dddd2222eeee";
export const ZITADEL_ROLES = "urn:zitadel:iam:org:project:roles";
export const zitadelRolesOf = (project) => `urn:zitadel:iam:org:project:${project}:roles`;

/**
 * `address` is the first one asked for keys. `forOthers` turns the token into one for another app,
 * where `aud` does not.
 */
export const shapes = {
  keycloak: {
    options: { issuer: "https://id.example.com/realms/acme", audience: "docs.api" },
    address: `https://id.example.com/realms/acme/${WELL_KNOWN}`,
    claims: {
      sub: "f3a1",
      aud: ["docs.api", "billing", "account"],
      typ: "Bearer",
      azp: "web",
      scope: "openid email",
      realm_access: { roles: ["reader"] },
      resource_access: {
        "docs.api": { roles: ["writer"] },
        billing: { roles: ["admin"] },
        web: { roles: ["admin"] },
        account: { roles: ["manage-account"] },
      },
    },
    identity: { subject: "f3a1", roles: ["reader", "writer"], scopes: ["openid", "email"] },
  },
  entra: {
    options: {
      issuer: `https://login.microsoftonline.com/${TENANT}/v2.0`,
      audience: "00001111-aaaa-2222-bbbb-3333cccc4444",
    },
    address: `https://login.microsoftonline.com/${TENANT}/v2.0/${WELL_KNOWN}`,
    claims: {
      sub: "pairwise",
      aud: "00001111-aaaa-2222-bbbb-3333cccc4444",
      azp: "web",
      oid: "object-id",
      tid: TENANT,
      ver: "2.0",
      roles: ["writer"],
      groups: ["group-id"],
      scp: "files.read files.write",
    },
    identity: {
      subject: "pairwise",
      roles: ["writer"],
      workspace: TENANT,
      scopes: ["files.read", "files.write"],
    },
  },
  auth0: {
    options: { issuer: "https://acme.auth0.com/", audience: "https://api.example.com" },
    address: `https://acme.auth0.com/${WELL_KNOWN}`,
    claims: {
      sub: "auth0|1",
      aud: ["https://api.example.com", "https://acme.auth0.com/userinfo"],
      azp: "web",
      scope: "openid",
      permissions: ["read:documents"],
      org_id: "org_1",
    },
    identity: {
      subject: "auth0|1",
      roles: [],
      workspace: "org_1",
      scopes: ["openid", "read:documents"],
      scopesWorkspace: "org_1",
    },
  },
  okta: {
    options: { issuer: "https://acme.okta.com/oauth2/default", audience: "api://default" },
    address: `https://acme.okta.com/oauth2/default/${WELL_KNOWN}`,
    claims: {
      ver: 1,
      sub: "login@example.com",
      uid: "00u1",
      cid: "0oa1",
      aud: "api://default",
      scp: ["openid"],
      groups: ["Domain Admins"],
    },
    identity: { subject: "00u1", roles: ["Domain Admins"], scopes: ["openid"] },
  },
  cognito: {
    options: {
      issuer: "https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_pool",
      audience: "client1",
    },
    address: `https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_pool/${WELL_KNOWN}`,
    claims: {
      sub: "c0g",
      client_id: "client1",
      token_use: "access",
      scope: "docs/read",
      "cognito:groups": ["writer"],
    },
    forOthers: { client_id: "client2" },
    identity: { subject: "c0g", roles: ["writer"], scopes: ["docs/read"] },
  },
  zitadel: {
    options: { issuer: "https://acme.zitadel.cloud", audience: "100" },
    address: `https://acme.zitadel.cloud/${WELL_KNOWN}`,
    claims: {
      sub: "7",
      aud: ["100", "101"],
      client_id: "101",
      "urn:zitadel:iam:user:resourceowner:id": "1",
      [zitadelRolesOf(100)]: {
        reader: { 1: "one.example", 2: "two.example" },
        admin: { 2: "two.example" },
      },
      [zitadelRolesOf(200)]: { admin: { 1: "one.example" } },
      [ZITADEL_ROLES]: { admin: { 3: "three.example" } },
    },
    identity: {
      subject: "7",
      roles: [],
      workspace: "1",
      memberships: { 1: ["reader"], 2: ["reader", "admin"] },
    },
  },
  authentik: {
    options: { issuer: "https://id.example.com/application/o/docs/", audience: "client1" },
    address: `https://id.example.com/application/o/docs/${WELL_KNOWN}`,
    claims: { sub: "9f86", aud: "client1", azp: "client1", groups: ["writer"] },
    identity: { subject: "9f86", roles: ["writer"] },
  },
  google: {
    options: {
      issuer: "https://accounts.google.com",
      audience: "1.apps.googleusercontent.com",
      requiredClaims: { hd: "example.com" },
    },
    address: `https://accounts.google.com/${WELL_KNOWN}`,
    claims: {
      sub: "1076",
      aud: "1.apps.googleusercontent.com",
      hd: "example.com",
      email: "user@example.com",
      email_verified: true,
    },
    identity: { subject: "1076", roles: [], workspace: "example.com" },
  },
  firebase: {
    options: { issuer: "https://securetoken.google.com/acme", audience: "acme" },
    address:
      "https://www.googleapis.com/service_accounts/v1/jwk/securetoken@system.gserviceaccount.com",
    claims: {
      sub: "uid1",
      aud: "acme",
      role: "writer",
      firebase: { sign_in_provider: "password", tenant: "north-1" },
    },
    identity: { subject: "uid1", roles: ["writer"], workspace: "north-1" },
  },
  supabase: {
    options: { issuer: "https://ref.supabase.co/auth/v1", audience: "authenticated" },
    address: "https://ref.supabase.co/auth/v1/.well-known/jwks.json",
    claims: {
      sub: "123e",
      aud: "authenticated",
      role: "authenticated",
      is_anonymous: false,
      app_metadata: { roles: ["writer"] },
      user_metadata: { roles: ["admin"] },
    },
    identity: { subject: "123e", roles: ["writer"] },
  },
  clerk: {
    options: { issuer: "https://clerk.example.com", audience: "https://app.example.com" },
    address: `https://clerk.example.com/${WELL_KNOWN}`,
    claims: {
      v: 2,
      sub: "user_1",
      azp: "https://app.example.com",
      sid: "sess_1",
      sts: "active",
      fea: "o:documents",
      o: { id: "org_1", slg: "north", rol: "admin", per: "manage,read", fpm: "2" },
      act: { iss: "https://dashboard.clerk.com", sid: "sess_2", sub: "user_2" },
    },
    forOthers: { azp: "https://other.example.com" },
    identity: {
      subject: "user_1",
      roles: [],
      workspace: "org_1",
      memberships: { org_1: ["admin"] },
      scopesWorkspace: "org_1",
      actors: [{ subject: "user_2", issuer: "https://dashboard.clerk.com" }],
    },
  },
  workos: {
    options: { issuer: "https://api.workos.com", audience: "client_1" },
    address: "https://api.workos.com/sso/jwks/client_1",
    claims: {
      sub: "user_1",
      act: { sub: "support@example.com" },
      org_id: "org_1",
      role: "admin",
      roles: ["admin", "reader"],
      permissions: ["posts:read"],
      sid: "session_1",
    },
    forOthers: { client_id: "client_2" },
    identity: {
      subject: "user_1",
      roles: [],
      workspace: "org_1",
      memberships: { org_1: ["admin", "reader"] },
      scopes: ["posts:read"],
      scopesWorkspace: "org_1",
      actors: [{ subject: "support@example.com" }],
    },
  },
  github: {
    options: {
      issuer: "https://token.actions.githubusercontent.com",
      audience: "docs-api",
      requiredClaims: { repository_owner_id: "65" },
    },
    address: `https://token.actions.githubusercontent.com/${WELL_KNOWN}`,
    claims: {
      sub: "repo:acme/docs:ref:refs/heads/main",
      aud: "docs-api",
      repository_owner: "acme",
      repository_owner_id: "65",
      repository_id: "74",
    },
    identity: { subject: "repo:acme/docs:ref:refs/heads/main", roles: [], workspace: "65" },
  },
  kubernetes: {
    options: { issuer: "https://kubernetes.default.svc", audience: "docs-api" },
    address: `https://kubernetes.default.svc/${WELL_KNOWN}`,
    claims: {
      sub: "system:serviceaccount:jobs:indexer",
      aud: ["docs-api"],
      "kubernetes.io": { namespace: "jobs", serviceaccount: { name: "indexer" } },
    },
    identity: { subject: "system:serviceaccount:jobs:indexer", roles: [], workspace: "jobs" },
  },
  adfs: {
    options: { issuer: "http://fs.example.com/adfs/services/trust", audience: "urn:docs" },
    address: `https://fs.example.com/adfs/${WELL_KNOWN}`,
    discovery: {
      issuer: "https://fs.example.com/adfs",
      access_token_issuer: "http://fs.example.com/adfs/services/trust",
    },
    claims: {
      upn: "user@example.com",
      aud: "urn:docs",
      appid: "web",
      scp: "openid",
      role: "Domain Admins",
      "http://schemas.microsoft.com/ws/2008/06/identity/claims/role": ["reader", "writer"],
    },
    identity: {
      subject: "user@example.com",
      roles: ["Domain Admins", "reader", "writer"],
      scopes: ["openid"],
    },
  },
};
