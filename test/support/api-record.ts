// The public API as text, read from the built declarations as a user's compiler reads them.

import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import ts from "typescript";

const TYPES = resolve("dist/types");
const FOR_URI_JS = resolve(TYPES, "compat/uri-js.d.ts");
const printer = ts.createPrinter({ removeComments: true });

/** Each entry point's name and its declaration file. `uriref/core` is first, since `uriref` repeats it. */
function entryPoints() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const paths = new Set(["./core", ...Object.keys(exports)]);
  return [
    ...[...paths]
      .filter((path) => exports[path].import)
      .map((path) => [`uriref${path.slice(1)}`, resolve(exports[path].import.types)]),
    ["uriref-compat-uri-js", FOR_URI_JS],
  ];
}

function print(declaration) {
  const prefix = ts.isVariableDeclaration(declaration) ? "const " : "";
  const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
  return (prefix + text)
    .replace(/^(?:export )?(?:declare )?|import\("[^"]*"\)\./g, "")
    .replace(/\[\n(.*?)\n *]/gs, (_, members) => `[${members.trim().replace(/\s+/g, " ")}]`)
    .replace(/^( +)\1/gm, "$1");
}

function isOwnTopLevel(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const isOwn = !relative(TYPES, declaration.getSourceFile().fileName).startsWith("..");
  return isOwn && !ts.isSourceFile(statement) && ts.isSourceFile(statement.parent);
}

const byName = (a, b) => Number(a.name > b.name) - Number(a.name < b.name);

/** Every export's declaration, by entry point, and then the unexported types that those refer to. */
export function apiRecord() {
  const entries = entryPoints();
  const options = { module: ts.ModuleKind.NodeNext, types: [] };
  // No entry point reaches the declarations of the replacement for uri-js, so the package leaves them out.
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) =>
    readFile(resolve(path) === FOR_URI_JS ? "node_modules/.cache/types/compat/uri-js.d.ts" : path);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
    host,
  );
  const checker = program.getTypeChecker();
  const targetOf = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const lines = [];
  const recorded = new Map();
  for (const [entry, file] of entries) {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    lines.push(`\n// ===== ${entry} =====\n`);
    for (const symbol of exported.sort(byName)) {
      const target = targetOf(symbol);
      const isTypeOnly = symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      const name = `${isTypeOnly ? "type " : ""}${target.name}`;
      const alias = symbol.name === target.name ? "" : ` as ${symbol.name}`;
      if (recorded.has(target) || alias) {
        lines.push(`export { ${name}${alias} } from "${recorded.get(target) ?? entry}";`);
        continue;
      }
      const note = isTypeOnly && target.flags & ts.SymbolFlags.Value ? "/* as a type only */ " : "";
      for (const declaration of target.declarations)
        lines.push(`export ${note}${print(declaration)}`);
      recorded.set(target, entry);
    }
  }

  // A set's iterator also visits what is added meanwhile, so this follows references to any depth.
  const reached = new Set(recorded.keys());
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && targetOf(symbol).declarations?.some(isOwnTopLevel)) reached.add(targetOf(symbol));
    ts.forEachChild(node, follow);
  };
  for (const symbol of reached) symbol.declarations.forEach(follow);
  lines.push("\n// ===== Not exported, but part of the declarations above =====\n");
  const unexported = [...reached].filter((symbol) => !recorded.has(symbol)).sort(byName);
  for (const symbol of unexported) lines.push(...symbol.declarations.map(print));

  const title = "// The public API. public-api.test.ts fails if the build differs from it.";
  return `${[title, ...lines].join("\n")}\n`;
}
