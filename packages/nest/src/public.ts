export { CurrentAccess, Requires } from "./decorators.ts";
export {
  type ClaimgateAsyncOptions,
  ClaimgateModule,
  type ClaimgateModuleOptions,
} from "./module.ts";
