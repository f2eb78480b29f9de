import { isRecord } from "@claimgate/core";
import type { JWK } from "jose";
import { findAddressProblem } from "../options/address.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { describeFailure, readJsonObject } from "./fetch-json.ts";

/** Gets an issuer's published keys, or throws an error that an operator can act on. */
export type KeyLoader = (signal: AbortSignal) => Promise<readonly JWK[]>;

/** Fetches an issuer's discovery document, and holds it to the issuer's name. */
export async function discover(
  settings: IssuerSettings,
  signal: AbortSignal,
): Promise<Record<string, unknown>> {
  const { issuer, discoveryUrl = `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration` } =
    settings;
  const names = new Set<unknown>([issuer, ...settings.issuerNames]);
  const document = await fetchDocument(settings, discoveryUrl, signal);
  if (
    names.has(document.issuer) ||
    names.has(document[settings.preset.discoveryMember ?? "issuer"])
  ) {
    return document;
  }
  const found = JSON.stringify(String(document.issuer).slice(0, 200));
  throw new Error(
    `the discovery document is for the issuer ${found}, and \`issuer\` must equal that exactly`,
  );
}

async function fetchDocument(settings: IssuerSettings, address: string, signal: AbortSignal) {
  try {
    const request = {
      signal,
      redirect: "manual",
      headers: { accept: "application/json" },
    } as const;
    return await readJsonObject(await (settings.fetch ?? fetch)(address, request));
  } catch (error) {
    // Without the query, which can hold an API key.
    throw new Error(`${address.split("?")[0]}: ${describeFailure(error)}`);
  }
}

/** Loads keys from `jwksUri`, or from where discovery says. */
export function createKeyLoader(settings: IssuerSettings): KeyLoader {
  let discovered: string | undefined;

  async function findKeys(signal: AbortSignal): Promise<string> {
    const address = String((await discover(settings, signal)).jwks_uri);
    const problem = findAddressProblem(address, settings.allowHttp);
    if (problem !== undefined) {
      throw new Error(`the discovery document's jwks_uri ${problem}`);
    }
    return address;
  }

  return async (signal) => {
    const address = settings.jwksUri ?? discovered ?? (await findKeys(signal));
    // Kept only while it works, in case the keys have moved.
    discovered = undefined;
    const { keys } = await fetchDocument(settings, address, signal);
    if (!Array.isArray(keys)) {
      throw new Error(`${address.split("?")[0]}: the reply is not a key set`);
    }
    discovered = address;
    return keys.filter(isRecord);
  };
}
