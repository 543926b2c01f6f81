// Fields with case-insensitive names: a message's headers, and a media type's parameters.

import { checkText, isRecord, wrongType } from "../checks/arguments.js";
import { malformed } from "./read.js";

/** A record of fields by lower-case name. A repeated name is refused, since it would hide the first value. */
export function recordOf(fields: Iterable<[string, string]>, uri?: string): Record<string, string> {
  const byName = new Map<string, string>();
  for (const [name, value] of fields) {
    if (byName.has(name.toLowerCase())) throw malformed(name, "is given twice", uri);
    byName.set(name.toLowerCase(), value);
  }
  return Object.fromEntries(byName);
}

/** The entries of a caller's record of fields. It throws for a record that `recordOf` could not read back. */
export function entriesOf(
  record: Readonly<Record<string, string>>,
  name: string,
): [string, string][] {
  if (!isRecord(record)) throw wrongType(`${name}s`, "a plain object", record);
  const entries = Object.entries(record);
  for (const [, value] of entries) checkText(value, name);
  recordOf(entries);
  return entries;
}
