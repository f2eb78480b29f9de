import { createHash } from "node:crypto";
import { script, style } from "virtual:console-page";
import type { EndpointResponse } from "@claimgate/gate";
import type { SignIn } from "./sign-in.ts";

const hashSource = (text: string) =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

const POLICY = [
  "default-src 'none'",
  `script-src ${hashSource(script)}`,
  `style-src ${hashSource(style)}`,
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

/**
 * The page, in one piece. It is public, and holds nothing of the policy. `identifies` makes it try
 * the app's own cookie.
 */
export function renderPage(signIn: SignIn, identifies: boolean): EndpointResponse {
  const tokenOrigin =
    typeof signIn === "object" ? ` ${new URL(signIn.server.token_endpoint).origin}` : "";
  return {
    kind: "response",
    status: 200,
    headers: {
      "Content-Type": "text/html; charset=utf-8",
      "Content-Security-Policy": `${POLICY}; connect-src 'self'${tokenOrigin}`,
      "Cache-Control": "no-store",
      "Referrer-Policy": "no-referrer",
      "X-Content-Type-Options": "nosniff",
      "Cross-Origin-Opener-Policy": "same-origin",
    },
    text: `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>claimgate console</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body${identifies ? " data-identifies" : ""}>
<noscript>The console needs JavaScript.</noscript>
<div id="app"></div>
<script type="application/json" id="sign-in">${JSON.stringify(signIn).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`,
  };
}
