// Counts the distinct URIs in a log that has one on each line, and prints the commonest first.
// Usage: node docs/examples/dedupe-log.js [--drop <parameter>]... [file]

import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { parseArgs } from "node:util";
import { UriError } from "uriref";
import { cleanUri } from "uriref/web";

/** UTF-16 shows in a byte-order mark, or in the zero half of an ASCII character. */
function encodingOf([first, second]) {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

async function* decode(chunks) {
  let head = Buffer.alloc(0);
  let decoder;
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 2) continue;
    decoder = new TextDecoder(encodingOf(head));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : head.toString();
}

function keyOf(line, options) {
  if (line.includes("\uFFFD")) throw new UriError("invalid-encoding", "Neither UTF-8 nor UTF-16");
  const key = cleanUri(line, options);
  // Any words at all would pass for a relative path.
  if (/^(?:\/|[^/?#]+:)/.test(key)) return key;
  throw new UriError("malformed", 'Neither a URI nor a path that starts with "/"');
}

async function countKeys(input, options) {
  const counts = new Map();
  let number = 0;
  for await (const line of createInterface({
    input: Readable.from(decode(input)),
    crlfDelay: Infinity,
  })) {
    number++;
    if (line.trim() === "") continue;
    try {
      const key = keyOf(line, options);
      const count = counts.get(key) ?? 0;
      // A new key is copied, or it would keep alive the whole chunk that it was cut from.
      counts.set(count ? key : Buffer.from(key).toString(), count + 1);
    } catch (error) {
      if (!(error instanceof UriError)) throw error;
      console.error(`line ${number}: ${error.message}`);
    }
  }
  return counts;
}

try {
  const { values, positionals } = parseArgs({
    options: { drop: { type: "string", multiple: true } },
    allowPositionals: true,
  });
  const [file = "-", extra] = positionals;
  if (extra !== undefined) throw new Error("Give one file, or none for standard input");
  const counts = await countKeys(file === "-" ? process.stdin : createReadStream(file), {
    dropParams: values.drop,
  });
  for (const [key, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    console.log(`${count}\t${key}`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
