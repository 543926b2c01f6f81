// Prints a reference's components, and its resolved, normalized and URI forms.
// Usage: npm start -- <reference> [base]

import { IriReference, UriError } from "uriref";

const [text = "HTTPS://Bücher.example:443/a/../%7Ecafé?q=日本#top", base, extra] =
  process.argv.slice(2);
if (extra !== undefined) {
  console.error("Usage: npm start -- <reference> [base]");
  process.exit(2);
}

try {
  const reference = IriReference.parse(text);
  const resolved = base === undefined ? reference : reference.resolveWith(base);
  const normalized = resolved.normalize();
  const rows = {
    ...IriReference.parse(reference.redacted()).components,
    resolved: resolved.redacted(),
    normalized: normalized.redacted(),
    uri: normalized.encode().redacted(),
  };
  for (const [name, value] of Object.entries(rows)) {
    console.log(name.padEnd(11), value === undefined ? "(absent)" : value || "(empty)");
  }
} catch (error) {
  if (!(error instanceof UriError)) throw error;
  console.error(`${error.code}: ${error.message}`);
  process.exitCode = 1;
}
