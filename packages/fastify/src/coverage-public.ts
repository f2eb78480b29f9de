import { ConfigError } from "@claimgate/core";

/**
 * Compiles the plugin's `public` option to a test of a route's pattern. `*` stands for any text,
 * and "/docs/*" also takes "/docs". Throws a `ConfigError`.
 */
export function compilePublicPatterns(patterns: unknown = []): (path: string) => boolean {
  if (!Array.isArray(patterns) || !patterns.every(isPattern)) {
    const message = 'must be a list of route patterns that start with "/"';
    throw new ConfigError("invalid_options", [
      { path: ["public"], message, hint: 'For example ["/docs/*", "/health"].' },
    ]);
  }
  const expressions = patterns.map(toRegExp);
  return (path) => expressions.some((expression) => expression.test(path));
}

function isPattern(pattern: unknown): pattern is string {
  return typeof pattern === "string" && (pattern.startsWith("/") || pattern === "*");
}

function toRegExp(pattern: string): RegExp {
  const escaped = pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  // Alone, these name a plugin's catch-all route. As wildcards they would open every route.
  if (pattern === "*" || pattern === "/*") {
    return new RegExp(`^${escaped}$`);
  }
  return new RegExp(`^${escaped.replace(/\/\\\*$/, "(?:/\\*)?").replaceAll("\\*", ".*")}/?$`);
}
