// Each name, member and flag that an API report lists, to compare with those of the last release.
import ts from "typescript";

function namesInDeclarations(code) {
  const { statements } = ts.createSourceFile("report.d.ts", code, ts.ScriptTarget.Latest);
  const membersOf = (node) => node.members ?? node.type?.members ?? [];
  const withMembers = (name, node) => [
    name,
    ...membersOf(node).flatMap((member) =>
      member.name?.text ? withMembers(`${name}.${member.name.text}`, member) : [],
    ),
  ];
  return statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return [];
    const declared = statement.declarationList?.declarations ??
      statement.exportClause?.elements ?? [statement];
    return declared.flatMap((node) => withMembers(node.name.text, node));
  });
}

function namesInListing(listing) {
  let command;
  return listing
    .trim()
    .split("\n")
    .flatMap((line) => {
      if (line.startsWith("holdall ")) return (command = line.split(" ", 2).join(" "));
      if (line.startsWith(" ")) return `${command} ${/--[\w-]+/.exec(line)[0]}`;
      const [name, restriction] = line.split(" (");
      return restriction ? name : [name, `${name} in browsers`];
    });
}

/** The members that a report's names have by standing for another type, or by extending one. */
export function namesByAlias(report, allNames) {
  const ALIAS_OR_SUBCLASS = /^export (?:type|class) (\w+)(?:<.*>)? (?:=|extends) (\w+)(?:;| \{)$/gm;
  return [...report.matchAll(ALIAS_OR_SUBCLASS)].flatMap(([, alias, type]) =>
    allNames
      .filter((name) => name.startsWith(`${type}.`))
      .map((name) => alias + name.slice(type.length)),
  );
}

export function namesIn(report) {
  const [, language, code] = /^```(\w*)\n(.*)^```/ms.exec(report);
  return [...new Set(language ? namesInDeclarations(code) : namesInListing(code))];
}
