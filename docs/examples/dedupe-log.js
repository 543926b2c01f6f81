// Counts the distinct URIs in a log, and prints the commonest first. A line is one URI or path, or
// that of an Apache or nginx access log.
// Usage: node docs/examples/dedupe-log.js [--drop <parameter>]... [file]

import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { parseArgs } from "node:util";
import { percentDecode, percentEncode, UriError } from "uriref";
import { cleanUri, parseRequestTarget } from "uriref/web";

/** UTF-16 shows in a byte-order mark, or in the zero half of an ASCII character. */
function encodingOf([first, second]) {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return undefined;
}

/** Gives UTF-8 for UTF-16. Other bytes stay as they are, one to a character, for `decodeLine`. */
function transcoderFor(head) {
  const encoding = encodingOf(head);
  if (!encoding) return (bytes) => bytes.toString("latin1");
  const decoder = new TextDecoder(encoding);
  return (bytes, stream = true) =>
    Buffer.from(decoder.decode(bytes, { stream })).toString("latin1");
}

async function* transcode(chunks) {
  let head = Buffer.alloc(0);
  let transcoder;
  for await (const chunk of chunks) {
    if (transcoder) {
      yield transcoder(chunk);
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 2) continue;
    transcoder = transcoderFor(head);
    yield transcoder(head);
  }
  yield transcoder ? transcoder(Buffer.alloc(0), false) : head.toString("latin1");
}

/** A log can mix encodings, so each line is UTF-8 if it can be, and else Windows-1252. */
function decodeLine(line) {
  if (!/[\x80-\xFF]/.test(line)) return line;
  const bytes = Buffer.from(line, "latin1");
  if (isUtf8(bytes)) return bytes.toString();
  return percentDecode(percentEncode(bytes), { encoding: "windows-1252" });
}

/** The request, in quotation marks after the time, in the common and the combined log format. */
const ACCESS_LOG = /^[^"]* \[[^\]]+\] "((?:[^"\\]|\\.)*)"/;

/** The target of a request line, in which servers write odd bytes as `\xHH`, `\"` and `\\`. */
function targetOf(request) {
  const [, target] = /^[A-Z-]+ (.+?)(?: HTTP\/[\d.]+)?$/.exec(request) ?? [];
  if (target === undefined) throw new UriError("malformed", "Not an HTTP request");
  return target.replace(/\\x([\da-f]{2})|\\(["\\])/gi, (_, hex, raw) => raw ?? `%${hex}`);
}

function keyOf(line, options) {
  if (line.includes("\uFFFD")) throw new UriError("invalid-encoding", "A character is broken");
  const [, request] = ACCESS_LOG.exec(line) ?? [];
  if (request !== undefined) return cleanUri(parseRequestTarget(targetOf(request)), options);
  // As a request, `//favicon.ico` is a path and not a host.
  if (line[0] === "/") return cleanUri(parseRequestTarget(line), options);
  const key = cleanUri(line, options);
  // Any words at all would pass for a relative path.
  if (/^(?:\/|[^/?#]+:)/.test(key)) return key;
  throw new UriError("malformed", 'Neither a URI nor a path that starts with "/"');
}

async function countKeys(input, options) {
  const counts = new Map();
  let number = 0;
  for await (const bytes of createInterface({
    input: Readable.from(transcode(input)),
    crlfDelay: Infinity,
  })) {
    number++;
    const line = decodeLine(bytes).trim();
    if (line === "") continue;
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
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
