// Matching for routers, which get URIs as clients write them and not as `expand` does.

import { lowerCaseHost, normalize, normalizeEscapes } from "../algorithm/normalize.js";
import { escapeNonAscii } from "../codec/escape.js";
import { readPairs } from "../codec/pairs.js";
import { rewrite } from "../codec/rewrite.js";
import { unescapeLeniently } from "../codec/unescape.js";
import { tryParseLeniently } from "../edit/lenient.js";
import { unlessInvalid } from "../errors/classes.js";
import { delimit } from "../grammar/components.js";
import { IRI } from "../grammar/grammars.js";
import { type Layout, layoutOf } from "../grammar/layout.js";
import { cut } from "../grammar/split.js";
import type { TemplatePart, Varspec } from "../grammar/template.js";
import { type Capture, findCaptures } from "./capture.js";
import { withNormalHead } from "./literals.js";
import { matchStrictly } from "./match.js";
import { STYLES } from "./operators.js";
import { type Route, routeOf } from "./route.js";
import { expandRecord } from "./structure.js";
import { agrees, type Match, readRouteValue, type Values, valuesOf } from "./values.js";

/** A value still never takes these, so `{id}` stays within its segment. */
const DELIMITERS = /[/?#]/g;

/** Within one pair of a query, a value takes anything. */
const NOTHING = /(?!)/g;

/** A query's pairs as written, but with `%20` for "+", by decoded name. */
type Pairs = Map<string, string[]>;

function plusToEscapedSpace(text: string): string {
  return rewrite(text, /\+/g, () => "%20");
}

function readQuery(uri: Layout): Pairs {
  const { query = "", scheme } = uri;
  const spaced = scheme === "mailto" ? query : plusToEscapedSpace(query);
  const pairs: Pairs = new Map();
  for (const [name, value] of readPairs(spaced, "&", (text) => text)) {
    const decoded = unescapeLeniently(name);
    const others = pairs.get(decoded);
    if (others) others.push(`${name}=${value}`);
    else pairs.set(decoded, [`${name}=${value}`]);
  }
  return pairs;
}

/** Takes out of `pairs` one that a spelt-out pair of the template matches, and gives its captures. */
function takeSpeltPair(pair: readonly TemplatePart[], pairs: Pairs): Capture[] | undefined {
  const parts = pair.map((part) => (typeof part === "string" ? plusToEscapedSpace(part) : part));
  const [first] = parts;
  // Where a variable stands in the name, only the first pair is tried, which keeps this linear.
  const hasName = typeof first === "string" && (first.includes("=") || parts.length === 1);
  const [name] = hasName ? [unescapeLeniently(cut(first, "=")[0])] : pairs.keys();
  const candidates = (name !== undefined && pairs.get(name)) || [];
  const isLiteral = parts.every((part) => typeof part === "string");
  const literal = isLiteral ? parts.join("") : "";
  const at = isLiteral ? candidates.indexOf(literal.includes("=") ? literal : `${literal}=`) : 0;
  const [taken] = at < 0 ? [] : candidates.splice(at, 1);
  if (taken === undefined) return undefined;
  if (isLiteral) return [];
  // A bare `{flag}` has no "=" to match.
  return findCaptures(parts, hasName ? taken : taken.replace(/=$/, ""), { reserved: NOTHING });
}

/** The captures of `{?a,b*}`. An exploded variable with no pair of its name takes those that are left. */
function takeVariables(variables: readonly Varspec[], pairs: Pairs): Capture[] {
  const style = STYLES["?"];
  const captures: Capture[] = [];
  let collector: Varspec | undefined;
  for (const varspec of variables) {
    const own = pairs.get(unescapeLeniently(varspec.name)) ?? [];
    const [first] = own;
    if (first !== undefined) {
      captures.push({
        varspec,
        style,
        text: varspec.explode ? own.join("&") : (cut(first, "=")[1] ?? ""),
      });
    } else if (varspec.explode) {
      collector ??= varspec;
    }
  }
  for (const { name } of variables) pairs.delete(unescapeLeniently(name));
  const left = [...pairs.values()].flatMap((ofOneName) => ofOneName.slice(0, 1));
  if (collector && left.length > 0)
    captures.push({ varspec: collector, style, text: left.join("&") });
  return captures;
}

/** The scheme and authority as written, and the same with scheme and host in lower case. */
function headsOf(written: Layout, port: string | undefined): [written: string, lowerCase: string] {
  const { href, schemeEnd, hostStart, hostEnd, host } = written;
  const scheme = href.slice(0, schemeEnd);
  if (host === undefined) return [scheme, scheme.toLowerCase()];
  return [
    href.slice(0, hostEnd) + delimit(":", port),
    scheme.toLowerCase() +
      href.slice(schemeEnd, hostStart) +
      lowerCaseHost(host) +
      delimit(":", port),
  ];
}

/**
 * The captures before the query. Literals match in normal form, but a value is the text as written:
 * `ticket://{id}` holds an identifier, and no host.
 */
function captureHead(
  parts: readonly TemplatePart[],
  written: Layout,
  normal: Layout,
  requiresSimple: boolean,
): Capture[] | undefined {
  // Normalizing gives `https://h` a "/", which the template need not have.
  const paths = normal.hasAuthority && normal.path === "/" ? ["/", ""] : [normal.path];
  const captureAfter = ([head, lowerCase]: [string, string]): Capture[] | undefined => {
    for (const path of paths) {
      const rules = { reserved: DELIMITERS, requiresSimple, written: head + path };
      const captures = findCaptures(parts, lowerCase + path, rules);
      if (captures) return captures;
    }
    return undefined;
  };

  const asWritten = captureAfter(headsOf(written, written.port));
  if (written.port === normal.port && lowerCaseHost(written.host ?? "") === (normal.host ?? ""))
    return asWritten;
  // In `https://h{+path}`, a default port is no part of the value.
  if (asWritten?.every(({ text }) => !text.startsWith(`:${written.port}`))) return asWritten;
  const normalHead = normal.href.slice(0, normal.pathStart);
  return captureAfter(headsOf(written, normal.port)) ?? captureAfter([normalHead, normalHead]);
}

function captureRoute(
  route: Route,
  written: Layout,
  requiresSimple: boolean,
): Capture[] | undefined {
  const uri = normalize(written);
  const pairs = readQuery(uri);
  const found = [
    captureHead(route.head, written, uri, requiresSimple),
    ...route.pairs.map((pair) => takeSpeltPair(pair, pairs)),
    takeVariables(route.variables, pairs),
    route.fragment.length > 0
      ? findCaptures(route.fragment, uri.href.slice(uri.queryEnd), { reserved: DELIMITERS })
      : [],
  ];
  return found.includes(undefined) ? undefined : (found as Capture[][]).flat();
}

/** Values for a URI whose query is in any order and has other pairs too, and in which clients left characters raw. */
export function matchLeniently(
  parts: readonly TemplatePart[],
  names: readonly string[],
  text: string,
  requiresSimple = false,
): Match | undefined {
  const iri = tryParseLeniently(text, IRI);
  if (!iri) return undefined;
  const written = layoutOf(normalizeEscapes(escapeNonAscii(iri.href)));
  const captures = captureRoute(routeOf(withNormalHead(parts)), written, requiresSimple);
  if (!captures) return undefined;
  return unlessInvalid(() => {
    const values = valuesOf(captures);
    // Throws for values that the template could not have written, such as one that moves the host.
    expandRecord(parts, names, values);
    return captures.every((capture) => agrees(capture, values)) ? { captures, values } : undefined;
  });
}

/** As `matchLeniently`, with no empty `{simple}` variable before the query, and with lists only where exploded. */
export function matchRoute(
  parts: readonly TemplatePart[],
  names: readonly string[],
  text: string,
): Values | undefined {
  const match = matchLeniently(parts, names, text, true) ?? matchStrictly(parts, names, text);
  if (!match) return undefined;
  const filled = new Set(match.captures.filter(({ text }) => text).map(({ varspec }) => varspec));
  const isFilled = (part: TemplatePart): boolean =>
    typeof part === "string" ||
    part.operator !== "" ||
    part.varspecs.every((varspec) => filled.has(varspec));
  return routeOf(parts).head.every(isFilled) ? valuesOf(match.captures, readRouteValue) : undefined;
}
