// A template cut into the components of a URI. `route` matches each by itself, and `fill` writes each.

import { checkCount } from "../errors/limits.js";
import { type Expression, expressionsIn, isReservedExpression, type Part } from "./parts.js";

/** A template's authority, without its delimiters. */
export interface AuthorityTemplate {
  readonly userinfo: readonly Part[] | undefined;
  readonly host: readonly Part[];
  readonly port: readonly Part[] | undefined;
}

/** A pair that is spelt out, such as `type=user` or `id={id}`; or else `{?a,b}` or `{&c}`. */
export type QueryItem = readonly Part[] | Expression;

/** A template's components. One that it does not have is `undefined`, or has no part. */
export interface TemplateComponents {
  readonly scheme: readonly Part[] | undefined;
  readonly authority: readonly Part[] | undefined;
  readonly path: readonly Part[];
  readonly query: readonly QueryItem[];
  /** Without a literal "#", and up to any query of its own, as in `#/users/{id}{?tab}`. */
  readonly fragment: readonly Part[];
  /** `"#"`; or `""` where there is no fragment, or where `{#name}` starts it. */
  readonly hash: string;
  readonly fragmentQuery: readonly QueryItem[];
}

/** Cuts before the first character of a literal that is a `delimiter`, or the first of the `operators`. */
function cutBefore(
  parts: readonly Part[],
  delimiter: RegExp,
  operators: string,
): [before: Part[], rest: Part[]] {
  for (const [at, part] of parts.entries()) {
    if (typeof part !== "string") {
      if (part.operator && operators.includes(part.operator))
        return [parts.slice(0, at), parts.slice(at)];
      continue;
    }
    const index = part.search(delimiter);
    if (index < 0) continue;
    return [
      [...parts.slice(0, at), part.slice(0, index)].filter(Boolean),
      [part.slice(index), ...parts.slice(at + 1)],
    ];
  }
  return [[...parts], []];
}

/** What follows a literal delimiter that starts the parts, if it does. */
function after(delimiter: string, [first, ...rest]: readonly Part[]): Part[] | undefined {
  if (typeof first !== "string" || !first.startsWith(delimiter)) return undefined;
  return [first.slice(delimiter.length), ...rest].filter(Boolean);
}

/** Cuts at the first literal `delimiter`, which neither side keeps. */
export function cutParts(
  parts: readonly Part[],
  delimiter: "=" | "@" | ":",
): [before: Part[], after: Part[] | undefined] {
  const [before, rest] = cutBefore(parts, RegExp(delimiter), "");
  return [before, after(delimiter, rest)];
}

/** Whether the text so far ends as a host can: `example.com` does, and `api.` and `h:` do not. */
function endsHost(part: Part | undefined): boolean {
  return typeof part === "string" ? /[^.:@[-]$/.test(part) : part !== undefined;
}

/** Cuts what follows "//". As in `https://example.com{+path}`, a `{+name}` after a host starts the path. */
function cutAfterAuthority(parts: readonly Part[]): [authority: Part[], path: Part[]] {
  const [authority, path] = cutBefore(parts, /\//, "/");
  const end = authority.findIndex(
    (part, at) => isReservedExpression(part) && endsHost(authority[at - 1]),
  );
  return end < 0 ? [authority, path] : [authority.slice(0, end), authority.slice(end).concat(path)];
}

/** The userinfo, the host and the port. A colon in brackets is the host's. */
export function cutAuthority(authority: readonly Part[]): AuthorityTemplate {
  const [first, afterAt] = cutParts(authority, "@");
  const userinfo = afterAt && first;
  const [inBrackets, fromBracket] = cutBefore(afterAt ?? first, /]/, "");
  const hasBrackets = fromBracket.length > 0;
  const [host, port] = cutParts(hasBrackets ? fromBracket : inBrackets, ":");
  return { userinfo, host: hasBrackets ? inBrackets.concat(host) : host, port };
}

/** The items of a query, from its "?" or its first `{?a}` on. */
function cutQuery(parts: readonly Part[]): QueryItem[] {
  const items: (Part[] | Expression)[] = [];
  let pair: Part[] | undefined;
  const addToPair = (part: Part): void => {
    if (!pair) {
      pair = [];
      checkCount(items.push(pair), "pairs");
    }
    pair.push(part);
  };
  for (const part of after("?", parts) ?? parts) {
    if (typeof part === "string") {
      for (const [piece] of part.matchAll(/&|[^&]+/g)) {
        if (piece === "&") pair = undefined;
        else addToPair(piece);
      }
    } else if (part.operator === "?" || part.operator === "&") {
      items.push(part);
      pair = undefined;
    } else {
      addToPair(part);
    }
  }
  return items;
}

/** The components, found as appendix B of RFC 3986 finds those of a URI. */
export function componentsOf(parts: readonly Part[]): TemplateComponents {
  const [beforeFragment, wholeFragment] = cutBefore(parts, /#/, "#");
  const [beforeItsQuery, itsQuery] = cutBefore(wholeFragment, /\?/, "?&");
  const fragmentQuery = cutQuery(itsQuery);
  const fragment = fragmentQuery.length > 0 ? beforeItsQuery : wholeFragment;
  const afterHash = after("#", fragment);
  const [head, query] = cutBefore(beforeFragment, /\?/, "?&");

  const [firstWord, rest] = cutBefore(head, /[:/]/, "/");
  const afterScheme = firstWord.length > 0 ? after(":", rest) : undefined;
  const hierarchy = afterScheme ?? head;
  const afterSlashes = after("//", hierarchy);
  const [authority, path] = afterSlashes ? cutAfterAuthority(afterSlashes) : [undefined, hierarchy];
  return {
    scheme: afterScheme && firstWord,
    authority,
    path,
    query: cutQuery(query),
    fragment: afterHash ?? fragment,
    hash: afterHash ? "#" : "",
    fragmentQuery,
  };
}

/** The expressions whose variables must be there and not be empty: each `{simple}` one before the query. */
export function requiredIn({
  scheme = [],
  authority = [],
  path,
}: TemplateComponents): Expression[] {
  return expressionsIn([...scheme, ...authority, ...path]).filter(({ operator }) => !operator);
}
