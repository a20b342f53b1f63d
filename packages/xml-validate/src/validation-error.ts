import { quote } from "@holdall/core/internal/errors";

export interface XmlProblem {
  /** Where the element at fault begins. */
  readonly line: number;
  readonly message: string;
  /** The file, if the fault lies not in the document but in its DTD or one of its entities. */
  readonly resourceName?: string;
}

const PROBLEMS_IN_MESSAGE = 20;

/** A document that is well-formed but not valid. */
export class XmlValidationError extends Error {
  override readonly name: string = "XmlValidationError";
  readonly problems: readonly XmlProblem[];

  constructor(subject: string, problems: readonly XmlProblem[]) {
    const lines = problems
      .slice(0, PROBLEMS_IN_MESSAGE)
      .map(
        ({ line, message, resourceName }) =>
          `\n  line ${line}${resourceName === undefined ? "" : ` of ${quote(resourceName)}`}: ${message}`,
      );
    const more =
      problems.length > lines.length
        ? `\n  and ${problems.length - lines.length} more, in \`problems\``
        : "";
    super(`it is not valid against ${subject}:${lines.join("")}${more}`);
    this.problems = problems;
  }
}
