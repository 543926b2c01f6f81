// What typical imports add to a bundle, minified and gzipped. It fails if one is over its budget.
// A budget is about a quarter above its figure, to catch an import that drags in tables or classes.
// When plain code outgrows one, raise it.

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const IMPORTS = [
  ["isUri", "uriref", 2700],
  ["redact", "uriref", 6500],
  ["percentEncode", "uriref", 3150],
  ["resolve", "uriref/text", 4000],
  ["relativize", "uriref/text", 4500],
  ["normalize", "uriref/text", 9900],
  ["*", "uriref/text", 11_200],
  ["UriReference", "uriref", 19_200],
  ["pathParts", "uriref/web", 7300],
  ["parseConnection", "uriref/schemes", 7400],
  ["parseRequestTarget", "uriref/web", 96_000],
  ["UriTemplate", "uriref/template", 34_000],
  ["IriReference", "uriref", 96_000],
  ["IriReference", "uriref", 24_600, "platform-idna"],
  ["cleanUri", "uriref/web", 96_000],
  ["cleanUri", "uriref/web", 27_000, "platform-idna"],
];

for (const [name, entry, budget, condition] of IMPORTS) {
  const { outputFiles } = buildSync({
    stdin: {
      contents:
        name === "*"
          ? `export * from "${entry}";`
          : `import { ${name} } from "${entry}"; console.log(${name});`,
      resolveDir: process.cwd(),
    },
    conditions: condition && [condition],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  const { length } = gzipSync(outputFiles[0].contents);
  const verdict = length > budget ? "FAIL" : "ok  ";
  console.log(
    `${verdict} ${name} from ${entry}${condition ? ` under ${condition}` : ""} is ${length} bytes; the budget is ${budget}`,
  );
  if (length > budget) process.exitCode = 1;
}
