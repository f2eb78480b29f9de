import { useEffect, useState } from "preact/hooks";
import { Field } from "./parts/field.tsx";
import { Form } from "./parts/form.tsx";
import { Alert, Empty } from "./parts/states.tsx";
import { openSession, type Session } from "./session/api.ts";
import { SessionContext } from "./session/hooks.ts";
import { finishSignIn, leaveToSignIn, SIGN_IN } from "./session/pkce.ts";
import { Shell } from "./shell.tsx";

type State =
  | { kind: "starting" }
  | { kind: "signedOut"; error?: string }
  | { kind: "signedIn"; session: Session };

/** The sign-in, and after it the console. */
export function App() {
  const [state, setState] = useState<State>({ kind: "starting" });
  const fail = (error: string) => setState({ kind: "signedOut", error });
  const enter = async (credential: string | undefined) =>
    setState({ kind: "signedIn", session: await openSession(credential, fail) });
  useEffect(() => {
    const start = async () => {
      const token = await finishSignIn();
      if (token !== undefined || document.body.dataset.identifies === undefined) {
        return token ? enter(token) : setState({ kind: "signedOut" });
      }
      return enter(undefined).catch(() => setState({ kind: "signedOut" }));
    };
    start().catch((error: Error) => fail(error.message));
  }, []);

  if (state.kind === "starting") {
    return <Empty>Loading…</Empty>;
  }
  if (state.kind === "signedOut") {
    return <SignInCard error={state.error} enter={enter} />;
  }
  return (
    <SessionContext.Provider value={state.session}>
      <Shell
        onJoin={(session) => setState({ kind: "signedIn", session })}
        onSignOut={() => setState({ kind: "signedOut" })}
      />
    </SessionContext.Provider>
  );
}

function SignInCard({
  error,
  enter,
}: {
  error: string | undefined;
  enter: (credential: string) => Promise<void>;
}) {
  const settings = SIGN_IN;
  return (
    <main class="sign-in card">
      <h1 class="brand">claimgate</h1>
      <p class="muted">See who can do what, and why.</p>
      <Alert>{error}</Alert>
      {settings === "unavailable" && (
        <Alert>
          The issuer cannot be reached. Load the page again later, or paste a credential.
        </Alert>
      )}
      {typeof settings === "object" && (
        <>
          <Form
            action={`Sign in with ${new URL(settings.server.authorization_endpoint).host}`}
            onSubmit={() => leaveToSignIn(settings)}
          />
          <p class="divider muted">or</p>
        </>
      )}
      <Form
        action="Open the console"
        onSubmit={(values) => enter(values.text("credential")?.replace(/^bearer\s+/i, "") ?? "")}
      >
        <Field
          label="Token or API key"
          name="credential"
          type="password"
          required
          hint="It stays in this tab's memory until you reload or sign out."
        />
      </Form>
    </main>
  );
}
