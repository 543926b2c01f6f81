// What typical imports add to a bundle, minified and gzipped. It fails if one is over its limit.

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const IMPORTS = [
  ["isUri", "uriref", 2000],
  ["redact", "uriref", 2000],
  ["percentEncode", "uriref", 3000],
  ["UriReference", "uriref", 10_000],
  ["pathParts", "uriref/web", 11_000],
  ["parseRequestTarget", "uriref/web", 12_000],
  ["UriTemplate", "uriref/template", 12_000],
  ["IriReference", "uriref", 80_000],
];

for (const [name, entry, limit] of IMPORTS) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { ${name} } from "${entry}"; console.log(${name});`,
      resolveDir: process.cwd(),
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  const { length } = gzipSync(outputFiles[0].contents);
  const verdict = length > limit ? "FAIL" : "ok  ";
  console.log(`${verdict} ${name} from ${entry} is ${length} bytes; the limit is ${limit}`);
  if (length > limit) process.exitCode = 1;
}
