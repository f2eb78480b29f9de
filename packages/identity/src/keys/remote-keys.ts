import { isRecord } from "@claimgate/core";
import { findAddressProblem } from "../options/address.ts";
import type { IssuerSettings } from "../settings/issuer-schema.ts";
import { fetchJsonObject, omitQuery } from "./fetch-json.ts";

/** The Kubernetes API server answers 406 unless the first of these is named. */
const KEY_SET_TYPES = "application/jwk-set+json, application/json";

type Jwk = Readonly<Record<string, unknown>>;

/** Fetches an issuer's discovery document, and holds it to the issuer's name. */
export async function discover(
  settings: IssuerSettings,
  signal: AbortSignal,
): Promise<Record<string, unknown>> {
  const { issuer, discoveryUrl = `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration` } =
    settings;
  const { issuerAliases = [], discoveryMember = "issuer" } = settings.preset;
  const names = new Set<unknown>([issuer, ...settings.issuerNames, ...issuerAliases]);
  const document = await fetchJsonObject(settings, discoveryUrl, { signal });
  if (names.has(document.issuer) || names.has(document[discoveryMember])) {
    return document;
  }
  const found = JSON.stringify(String(document.issuer).slice(0, 200));
  throw new Error(
    `the discovery document is for the issuer ${found}, and \`issuer\` must equal that exactly`,
  );
}

/** An address from a discovery document. Throws unless it may be called. */
export function readEndpoint(
  settings: IssuerSettings,
  document: Record<string, unknown>,
  member: string,
): string {
  const address = String(document[member]);
  const problem = findAddressProblem(address, settings.allowHttp);
  if (problem !== undefined) {
    throw new Error(`the discovery document's ${member} ${problem}`);
  }
  return address;
}

/** Loads an issuer's keys from `jwksUri`, or from where discovery says. */
export class KeyLoader {
  /** The issuer as its discovery document spells it, once that has been read. */
  discoveredIssuer: unknown;
  readonly #settings: IssuerSettings;
  #discoveredAddress: string | undefined;

  constructor(settings: IssuerSettings) {
    this.#settings = settings;
  }

  /** Gets the published keys, or throws an error that an operator can act on. */
  async load(signal: AbortSignal): Promise<readonly Jwk[]> {
    const address =
      this.#settings.jwksUri ?? this.#discoveredAddress ?? (await this.#discover(signal));
    // Kept only while it works, in case the keys have moved.
    this.#discoveredAddress = undefined;
    const request = { signal, headers: { accept: KEY_SET_TYPES } };
    const keys = listKeys(await fetchJsonObject(this.#settings, address, request));
    if (keys === undefined) {
      throw new Error(`${omitQuery(address)}: the reply is not a key set`);
    }
    this.#discoveredAddress = address;
    return keys;
  }

  async #discover(signal: AbortSignal): Promise<string> {
    const document = await discover(this.#settings, signal);
    this.discoveredIssuer = document.issuer;
    return readEndpoint(this.#settings, document, "jwks_uri");
  }
}

/** Reads a key set, a lone key, or Google's object from key id to PEM. */
function listKeys(reply: Record<string, unknown>): Jwk[] | undefined {
  if (Array.isArray(reply.keys)) {
    return reply.keys.filter(isRecord);
  }
  if (typeof reply.kty === "string") {
    return [reply];
  }
  const pems = Object.entries(reply).filter(
    ([, pem]) => typeof pem === "string" && pem.startsWith("-----BEGIN"),
  );
  return pems.length > 0 ? pems.map(([kid, pem]) => ({ kid, x5c: [pem] })) : undefined;
}
