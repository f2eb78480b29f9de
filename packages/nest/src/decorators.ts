import { ClaimgateError, type PolicyNames } from "@claimgate/core";
import type { Requirement } from "@claimgate/gate";
import {
  type CanActivate,
  createParamDecorator,
  type ExecutionContext,
  UseGuards,
} from "@nestjs/common";
import { admissions, getCallKey } from "./admissions.ts";
import { NAME_METADATA } from "./handlers.ts";
import type { PlatformRequest } from "./reader.ts";
import { addRequirement, listRequirements } from "./requirements.ts";

/** Without it, `@Requires` would do nothing in an app that has not imported the module. */
const moduleCheck: CanActivate = {
  canActivate(context) {
    if (admissions.get(getCallKey(context)) !== undefined || isPublic(context)) {
      return true;
    }
    throw new ClaimgateError(
      "no_access",
      "Nothing has checked this handler's @Requires. Import ClaimgateModule.forRoot({ gate }).",
    );
  },
};

function isPublic(context: ExecutionContext): boolean {
  const name: string | undefined = Reflect.getMetadata(NAME_METADATA, context.getHandler());
  const requirements =
    name === undefined ? [] : listRequirements(context.getClass().prototype, name);
  return requirements.length > 0 && requirements.every((each) => each === "public");
}

/**
 * What a handler demands of its caller. On a class it holds for every handler, and a method's own
 * requirement must be met as well. `"public"` or `"optional"` on a method exempts it from the
 * class's.
 */
export function Requires<Names extends PolicyNames = PolicyNames, Request = PlatformRequest>(
  requirement: Requirement<NoInfer<Names>, Request>,
): ClassDecorator & MethodDecorator {
  return (target: object, name?: string | symbol, descriptor?: PropertyDescriptor) => {
    addRequirement(requirement, target, name);
    if (requirement !== "public") {
      Reflect.apply(UseGuards(moduleCheck), undefined, [target, name, descriptor]);
    }
  };
}

const injectAccess = createParamDecorator((_data, context) => {
  const admission = admissions.get(getCallKey(context));
  return admission?.pipeline.optionalAccess(admission.request);
});

/**
 * Gives a handler's parameter the caller's `Access`. For an anonymous caller of a `"public"` or
 * `"optional"` handler it is `undefined`.
 */
export function CurrentAccess(): ParameterDecorator {
  return injectAccess();
}
