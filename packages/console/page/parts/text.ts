/** A question or a requirement in a line: `capability documents:read · workspace north`. */
export function describeQuestion(question: unknown): string {
  if (typeof question !== "object" || question === null) {
    return String(question ?? "");
  }
  if ("computed" in question) {
    return "computed for each request";
  }
  const parts = Object.entries(question).map(([key, value]) => {
    if (key === "anyOf") {
      return `any of (${[value].flat().map(describeQuestion).join(" | ")})`;
    }

    if (key === "capability") {
      return String(value);
    }
    if (value === true) {
      return key;
    }
    const values = typeof value === "object" ? Object.values(value ?? {}) : [value];
    return [key, ...values.map(describeValue)].join(" ");
  });
  return parts.join(" · ");
}

const describeValue = (value: unknown) =>
  typeof value === "object" ? JSON.stringify(value) : String(value);

const TIME = new Intl.DateTimeFormat(undefined, {
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

/** A moment in the user's own zone. */
export const describeTime = (time: string) => TIME.format(new Date(time));
export const describeDay = (time: string) => DAY.format(new Date(time));

/** An explanation, for where its verdict is shown already. */
export function stripVerdict(explanation: string): string {
  return explanation.replace(/^\w+: (.)/, (_, first: string) => first.toUpperCase());
}

/** Turns the API's `role: is a platform role` into a sentence. Other messages stay as they are. */
export function describeProblem(message: string): string {
  return message.replace(/^(\w+): (?=(?:is|has|must|cannot|may) )/, "The $1 ");
}
