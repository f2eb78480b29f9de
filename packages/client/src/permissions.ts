import type { Permissions } from "@claimgate/core";
import { readBsonId } from "../../core/src/conditions/compare.ts";
import { meets, readAttribute } from "./conditions.ts";

/** What a front end asks, to show or hide a button. The server still decides. */
export interface ClientPermissions<Capability extends string = string> {
  /** Whether the caller has a capability, for this row if there is one. It never throws. */
  can(capability: Capability, row?: object | null): boolean;
}

/** The options of `createPermissions`. */
export interface PermissionsOptions {
  /** The gate's `workspace.ofResource`, if it has one. A function cannot be sent as JSON. */
  ofResource?(row: object): unknown;
}

/** Answers from the JSON of `access.permissions()`, as `access.can` does on the server. */
export function createPermissions<Capability extends string = string>(
  json: Permissions,
  options: PermissionsOptions = {},
): ClientPermissions<Capability> {
  if (json?.version !== 1 || !json.capabilities) {
    throw new TypeError("createPermissions needs the object that access.permissions() gives.");
  }
  return {
    can(capability, row) {
      try {
        const grant = Object.hasOwn(json.capabilities, capability) && json.capabilities[capability];
        if (row === undefined || row === null) {
          return grant === true;
        }
        const isRow = typeof row === "object" && !Array.isArray(row);
        return (
          !!grant &&
          isRow &&
          isInWorkspace(json, row, options) &&
          (grant === true || meets(row, grant))
        );
      } catch {
        return false;
      }
    },
  };
}

function isInWorkspace(
  json: Permissions,
  row: object,
  { ofResource }: PermissionsOptions,
): boolean {
  const read = (field: string) =>
    // With `ofResource`, the field may hold the very relation that the function looks into.
    readField(row, field).filter((value) => !json.ofResource || typeof value !== "object");
  const isName = (value: unknown) => (value ?? "") !== "";
  const named = [ofResource?.(row), ...json.workspaceFields.flatMap(read)].filter(isName);
  const names = named.length > 0 ? named : (json.fallbackFields ?? []).flatMap(read).filter(isName);
  if (names.length === 0) {
    return !json.strict || (json.ofResource === true && !ofResource);
  }
  return names.every((name) => {
    const isText =
      typeof name === "string" || typeof name === "bigint" || Number.isSafeInteger(name);
    return (
      json.workspace !== undefined && (isText ? String(name) : readBsonId(name)) === json.workspace
    );
  });
}

function readField(holder: unknown, field: string): unknown[] {
  if (Array.isArray(holder)) {
    return holder.flatMap((item) => readField(item, field));
  }
  const value = readAttribute(holder, field);
  const dot = field.indexOf(".");
  return value !== undefined || dot < 0
    ? [value]
    : readField(readAttribute(holder, field.slice(0, dot)), field.slice(dot + 1));
}
