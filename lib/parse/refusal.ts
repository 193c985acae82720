// How the reader of a cell says that it cannot read it. `parseFields` turns that into an error, since only it knows
// the field and the row.

/** The reason why a cell cannot be read. */
export class Refusal {
  /** What the cell should have been, as a phrase that can follow the word "expected". */
  readonly expected: string;
  /** Advice in full sentences. It names the option that would help, if there is one. */
  readonly hint: string | undefined;

  constructor(expected: string, hint?: string) {
    this.expected = expected;
    this.hint = hint;
  }
}
