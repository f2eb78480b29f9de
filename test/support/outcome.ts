import { AuthenticationError } from "claimgate";

/** What a gate makes of a credential: `"admitted"`, or the code of its `AuthenticationError`. */
export async function outcomeOf(gate, credential: string): Promise<string> {
  try {
    await gate.authenticate(credential);
    return "admitted";
  } catch (error) {
    if (error instanceof AuthenticationError) {
      return error.code;
    }
    throw error;
  }
}
