// Fields with case-insensitive names: a message's headers, and a media type's parameters.

import { checkText, isRecord, wrongType } from "../checks/arguments.js";
import { malformed } from "./read.js";

/** A record of fields with case-insensitive names. A second of one name would hide the first. */
export function recordOf(fields: Iterable<[string, string]>, uri?: string): Record<string, string> {
  const byName = new Map<string, string>();
  for (const [name, value] of fields) {
    if (byName.has(name.toLowerCase())) throw malformed(name, "is given twice", uri);
    byName.set(name.toLowerCase(), value);
  }
  return Object.fromEntries(byName);
}

/** The entries of a caller's record of such fields, checked so that `recordOf` reads them back. */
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
