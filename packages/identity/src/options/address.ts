const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Why keys may not be fetched from an address, if they may not. */
export function findAddressProblem(
  address: string,
  allowHttp: boolean | undefined,
): string | undefined {
  if (!URL.canParse(address)) {
    return "must be an https URL";
  }
  const { protocol, hostname, username, password } = new URL(address);
  if (username !== "" || password !== "") {
    return "must not hold a user name or a password";
  }
  if (protocol === "https:" || (protocol === "http:" && (allowHttp || LOOPBACK.test(hostname)))) {
    return undefined;
  }
  return "must be an https URL, unless it is on loopback or `allowHttp` is set";
}
