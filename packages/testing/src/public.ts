export { startIssuer, type TestIssuer, type TestIssuerOptions } from "./issuer.ts";
export {
  type PolicyTestOptions,
  type PolicyTestResult,
  runPolicyTests,
} from "./policy-tests/run.ts";
