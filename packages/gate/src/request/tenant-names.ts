const TENANT_LIKE = /^(workspace|ws|tenant|org|organi[sz]ation)[-_]?(id|uuid|slug|name|key)?$/i;

/** Whether the name of a route's parameter suggests that it holds a tenant. */
export function looksLikeTenant(name: string): boolean {
  return TENANT_LIKE.test(name);
}
