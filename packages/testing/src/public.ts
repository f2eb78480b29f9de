export { startIssuer, type TestIssuer, type TestIssuerOptions } from "./issuer.ts";
export { createDpopKey, type DpopKey } from "./issuer-dpop.ts";
export {
  type PolicyTestOptions,
  type PolicyTestResult,
  runPolicyTests,
} from "./policy-tests/run.ts";
