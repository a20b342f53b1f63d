// fontoxpath compares two nodes by scanning their parent's children, so a path or a union over
// n siblings takes n² steps. Such expressions are rewritten to sort through `NodeView` instead.
import fontoxpath from "fontoxpath";
import { NodeView } from "./node-view.js";
import { fill, findAll, make, partsOf, replace, type Syntax } from "./syntax-tree.js";

/** Functions are registered for the whole process, which may hold two copies of this package. */
const NAMESPACE = `urn:holdall:xpath:${Math.random()}`;
// Nodes are passed in arrays, the only way in which fontoxpath hands attributes to a function.
const sorted = (nodes: string): string => `Q{${NAMESPACE}}in-document-order(array { ${nodes} })`;
/** After these, no selected node lies within another. */
const FLAT_AXES = ["child", "attribute", "self"];
const DOWNWARD_AXES = [...FLAT_AXES, "descendant", "descendant-or-self"];
const SET_OPERATIONS: Readonly<Record<string, string>> = {
  unionOp: sorted("$_0, $_1"),
  intersectOp: `Q{${NAMESPACE}}keep-by-membership(array { $_0 }, array { $_1 }, true())`,
  exceptOp: `Q{${NAMESPACE}}keep-by-membership(array { $_0 }, array { $_1 }, false())`,
};

let areFunctionsRegistered = false;

export function sortWithViews(module: Syntax): void {
  registerFunctions();
  // fontoxpath does not let one variable shadow another of its name.
  const variables = { count: 0 };
  for (const syntax of findAll(module, "pathExpr", ...Object.keys(SET_OPERATIONS))) {
    const template = SET_OPERATIONS[syntax.localName!];
    replace(syntax, () =>
      template
        ? fill(template, ...partsOf(syntax).map((operand) => partsOf(operand)[0]))
        : rewritePath(syntax, variables),
    );
  }
}

function rewritePath(path: Syntax, variables: { count: number }): Syntax {
  const steps = partsOf(path);
  if (steps.length === 1) return path;
  shortenDescendantSteps(steps);

  // Downward steps from nodes that do not nest come out in order, so fontoxpath can stream them.
  let count = steps[0].localName === "rootExpr" ? 1 : 0;
  while (FLAT_AXES.includes(axisOf(steps[count]))) count++;
  if (DOWNWARD_AXES.includes(axisOf(steps[count]))) count++;
  let result = make("pathExpr", ...steps.splice(0, Math.max(count, 1)));

  for (const step of steps) {
    // A last step such as `string()` gives values, which have no document order.
    const items = `$holdall-items-${++variables.count}`;
    const template = axisOf(step)
      ? sorted("$_0 ! $_1")
      : `let ${items} := $_0 ! $_1 return if (${items}[1] instance of node()) then ${sorted(items)} else ${items}`;
    result = fill(template, result, make("pathExpr", step));
  }
  return result;
}

/** `//a` is `descendant::a`, unless a predicate might count positions among siblings. */
function shortenDescendantSteps(steps: Syntax[]): void {
  for (let index = steps.length - 2; index >= 0; index--) {
    const [step, next] = [steps[index], steps[index + 1]];
    const isDoubleSlash =
      axisOf(step) === "descendant-or-self" && partsOf(step).at(-1)!.localName === "anyKindTest";
    if (!isDoubleSlash || axisOf(next) !== "child" || partsOf(next).length > 2) continue;
    partsOf(next)[0].textContent = "descendant";
    steps.splice(index, 1);
  }
}

function axisOf(step: Syntax | undefined): string {
  const first = step && partsOf(step)[0];
  return first?.localName === "xpathAxis" ? first.textContent! : "";
}

function sort(views: NodeView[]): NodeView[] {
  if (!views.every((view) => view instanceof NodeView))
    throw new TypeError("XPTY0004: a path or union takes nodes only");
  return [...new Set(views)].sort(NodeView.compare);
}

function registerFunctions(): void {
  if (areFunctionsRegistered) return;
  areFunctionsRegistered = true;
  const named = (localName: string): { namespaceURI: string; localName: string } => ({
    namespaceURI: NAMESPACE,
    localName,
  });
  fontoxpath.registerCustomXPathFunction(
    named("in-document-order"),
    ["array(*)"],
    "node()*",
    (_, views: NodeView[]) => sort(views),
  );
  fontoxpath.registerCustomXPathFunction(
    named("keep-by-membership"),
    ["array(*)", "array(*)", "xs:boolean"],
    "node()*",
    (_, views: NodeView[], others: NodeView[], ifAmongOthers: boolean) => {
      const among = new Set(others);
      return sort(views.filter((view) => among.has(view) === ifAmongOthers));
    },
  );
}
