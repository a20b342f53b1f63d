import { asNumber } from "@holdall/xpath/internal";
import type { Instruction } from "../compiling/assembler.js";
import { Counter } from "../numbers/counter.js";
import { formatNumbers } from "../numbers/number-format.js";

export const compileNumber: Instruction = (element, code) => {
  element
    .allow("level count from value format lang letter-value grouping-separator grouping-size")
    .childrenOf();
  const expressions = code.in(element);
  const [count, from] = [element.get("count"), element.get("from")].map((text) =>
    text === undefined ? undefined : expressions.pattern(text),
  );
  const counter = new Counter(
    element.choice("level", "single", "multiple", "any") ?? "single",
    count,
    from,
  );
  const given = element.get("value");
  const value = given === undefined ? undefined : asNumber(expressions.expression(given));
  const settings = ["format", "letter-value", "grouping-separator", "grouping-size"].map((name) =>
    expressions.optional(name),
  );

  code.emit((machine) => {
    const { node } = machine;
    const [format, letterValue, groupingSeparator, groupingSize] = settings.map((run) =>
      run(node, machine),
    );
    const style = {
      format,
      isAlphabetic: letterValue === "alphabetic",
      groupingSeparator,
      groupingSize: Number(groupingSize),
    };
    machine.output.addText(
      formatNumbers(
        value
          ? [Math.round(value(node, machine))]
          : machine.scout.follow(counter, () => counter.numbersOf(node, machine)),
        style,
      ),
    );
  });
};
