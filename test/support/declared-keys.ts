// The keys of the records that the exports take, such as their options, as their types declare them.

import ts from "typescript";

/**
 * For each export of the `entries` that has a parameter of one of these names, that parameter's keys.
 * An export is named `redact`, `UriReference.from`, `UriReference#normalize` or `new UriValidator`.
 */
export function declaredKeys(entries, parameterNames) {
  const program = ts.createProgram(entries, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const declared = {};
  const record = (name, signatures) => {
    const parameter = signatures
      .flatMap((signature) => signature.parameters)
      .find((one) => parameterNames.includes(one.name));
    const type = parameter && checker.getTypeOfSymbol(parameter).getNonNullableType();
    if (type?.flags & ts.TypeFlags.Object && !checker.isArrayType(type))
      declared[name] = type.getProperties().map((key) => key.name);
  };
  const recordCall = (name, symbol) =>
    record(name, checker.getTypeOfSymbol(symbol).getCallSignatures());

  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    for (const alias of checker.getExportsOfModule(module)) {
      if (alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)) continue;
      const { name } = alias;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      recordCall(name, symbol);
      if (!(symbol.flags & ts.SymbolFlags.Class)) continue;
      const classType = checker.getTypeOfSymbol(symbol);
      record(`new ${name}`, classType.getConstructSignatures());
      for (const member of classType.getProperties()) recordCall(`${name}.${member.name}`, member);
      for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties())
        recordCall(`${name}#${member.name}`, member);
    }
  }
  return declared;
}
