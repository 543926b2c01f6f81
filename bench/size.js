// What `import { UriReference } from "uriref"` adds to a bundle. It fails over the limit.

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const LIMIT = 10_000;

const { outputFiles } = buildSync({
  stdin: {
    contents: 'import { UriReference } from "uriref"; console.log(UriReference);',
    resolveDir: process.cwd(),
  },
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
});
const { length } = gzipSync(outputFiles[0].contents);
console.log(`UriReference is ${length} bytes, minified and gzipped; the limit is ${LIMIT}`);
if (length > LIMIT) process.exitCode = 1;
