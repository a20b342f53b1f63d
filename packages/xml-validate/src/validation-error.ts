export interface XmlProblem {
  /** Where the element at fault begins. */
  readonly line: number;
  readonly message: string;
}

const PROBLEMS_IN_MESSAGE = 20;

/** A document that is well-formed but not valid. */
export class XmlValidationError extends Error {
  override readonly name: string = "XmlValidationError";
  readonly problems: readonly XmlProblem[];

  constructor(subject: string, problems: readonly XmlProblem[]) {
    const lines = problems
      .slice(0, PROBLEMS_IN_MESSAGE)
      .map(({ line, message }) => `\n  line ${line}: ${message}`);
    const more =
      problems.length > lines.length
        ? `\n  and ${problems.length - lines.length} more, in \`problems\``
        : "";
    super(`it is not valid against ${subject}:${lines.join("")}${more}`);
    this.problems = problems;
  }
}
