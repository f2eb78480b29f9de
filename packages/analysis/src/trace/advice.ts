import { type Decision, explain, type PolicyDocument, type QuestionContext } from "@claimgate/core";
import { PatternSet } from "../patterns/containment.ts";
import { expandGroups } from "../patterns/name-filter.ts";

/**
 * `explain`, and where a layer has a profile, which list lacks the tool. The decision alone does
 * not tell.
 */
export function explainWithPolicy(
  document: PolicyDocument,
  context: QuestionContext | undefined,
  decision: Decision,
): string {
  const sentence = explain(decision);
  const { reason, persona = "" } = decision;
  if (reason.kind !== "tool_not_allowed") {
    return sentence;
  }
  const { tools, personas } = document;
  const channel = tools?.channels?.get(context?.channel ?? "*") ?? tools?.channels?.get("*");
  const layer = {
    global: tools,
    agent: tools?.agents?.get(context?.agent ?? "*") ?? tools?.agents?.get("*"),
    channel,
    group: channel?.groups?.get(context?.group ?? "*") ?? channel?.groups?.get("*"),
    persona: personas?.get(persona)?.tools,
  }[reason.layer];
  if (layer?.profile === undefined) {
    return sentence;
  }
  const lacks = (list: readonly string[] = []) =>
    !new PatternSet(expandGroups(document, list)).matches(reason.tool);
  const needsAllow = layer.allow !== undefined || reason.layer === "persona";
  const lists = [
    ...(needsAllow && lacks(layer.allow) ? ["the `allow` list there"] : []),
    ...(lacks(tools?.profiles?.get(layer.profile))
      ? [`the profile ${JSON.stringify(layer.profile)}`]
      : []),
  ];
  // A persona from the store is not the one that the document describes.
  if (lists.length === 0) {
    return sentence;
  }
  const why = needsAllow ? ", as a profile only narrows what `allow` permits" : "";
  return `${sentence.slice(0, sentence.lastIndexOf("; "))}; add it to ${lists.join(" and to ")}${why}.`;
}
