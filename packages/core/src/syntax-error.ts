/**
 * A mistake inside one text of the policy. The compiler turns it into a problem at that text's
 * place.
 */
export class SyntaxProblem extends Error {
  /** Where in the text, counted from 0. */
  readonly offset: number | undefined;
  readonly hint: string | undefined;

  constructor(message: string, offset?: number, hint?: string) {
    super(message);
    this.offset = offset;
    this.hint = hint;
  }
}
