// A template cut into the components of a URI. `route` matches each by itself, and `fill` writes each.

import { rewrite } from "../../codec/rewrite.js";
import { UriError } from "../../errors/classes.js";
import { isValidComponent } from "../../grammar/predicates.js";
import { isQueryExpression, isReservedExpression, literalOf, type Part } from "./parts.js";

/** A template's authority, without its delimiters. */
export interface AuthorityTemplate {
  readonly userinfo: readonly Part[] | undefined;
  readonly host: readonly Part[];
  readonly port: readonly Part[] | undefined;
}

/** One item of a query. */
export interface QueryItem {
  /**
   * - `"expression"`: `{?a,b}` or `{&c}`.
   * - `"pair"`: a pair that is explicit in the template, such as `type=user` or `id={id}`. A literal
   *   alone may be several, as `a=1&b=2` is, so that a long query takes little memory.
   * - `"continuation"`: what follows an expression with no "&", as `/more` does in `/s{?a}/more`. It goes on from
   *   whatever was written last: the last pair, or the path if there is no pair.
   */
  readonly kind: "expression" | "pair" | "continuation";
  readonly parts: readonly Part[];
}

/** A template's fragment. */
export interface FragmentTemplate {
  /** From its "#" or its `{#name}` on, up to any pairs. */
  readonly text: readonly Part[];
  /** Its pairs, as in `#/users/{id}{?tab}` or in `#token={token}{&state}`. */
  readonly pairs: readonly QueryItem[];
  /** What precedes the first pair: "?", or nothing if the fragment is all pairs. */
  readonly opener: "?" | "";
}

/** A template's components. One that it does not have is `undefined`, or has no part. */
export interface TemplateComponents {
  readonly scheme: readonly Part[] | undefined;
  readonly authority: readonly Part[] | undefined;
  readonly path: readonly Part[];
  /**
   * The stem, which is all before the query, if it could be a path with no scheme or host. It is defined for
   * `{+name}:cancel`, whose colon ends a scheme only for some values, and not for `urn:{id}` or `{scheme}://h`.
   */
  readonly stemAsPath: readonly Part[] | undefined;
  readonly query: readonly QueryItem[];
  /** The query as it is written, from its "?" or its first `{?a}` on. */
  readonly wholeQuery: readonly Part[];
  readonly fragment: FragmentTemplate | undefined;
}

/**
 * Cuts the parts in two, before the first `delimiter` in a literal or the first expression with one of the
 * `operators`.
 */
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

/** The parts without a leading literal `delimiter`, or `undefined` if they do not start with it. */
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
  const items: QueryItem[] = [];
  // The parts of the item that is being read, and the kind of the next one.
  let open: Part[] | undefined;
  let kind: QueryItem["kind"] = "pair";
  const add = (part: Part): void => {
    if (!open) {
      open = [];
      items.push({ kind, parts: open });
    }
    open.push(part);
  };
  for (const part of after("?", parts) ?? parts) {
    if (isQueryExpression(part)) {
      items.push({ kind: "expression", parts: [part] });
      [open, kind] = [undefined, "continuation"];
    } else if (typeof part === "string") {
      // The pieces are each "&", the text before the first and after the last, and all that lies between those.
      for (const [piece] of rewrite(part, /&&+/g, () => "&").matchAll(/&|^[^&]+|.+(?=&)|.+/g)) {
        if (piece === "&") [open, kind] = [undefined, "pair"];
        else add(piece);
      }
    } else {
      add(part);
    }
  }
  return items;
}

/** Whether a query has a continuation, and so is more than a list of pairs. */
export function hasContinuation(items: readonly QueryItem[]): boolean {
  return items.some(({ kind }) => kind === "continuation");
}

/** A fragment's text and pairs. The pairs start at a "?", or at an expression with one of the `operators`. */
export function cutFragment(whole: readonly Part[], operators = "?"): FragmentTemplate {
  let [text, rest] = cutBefore(whole, /\?/, operators);
  let opener: FragmentTemplate["opener"] = "?";
  const [first] = whole;
  const startsWithPair = typeof first === "string" && /^#[^=/]+=/.test(first);
  if (rest.length === 0 && startsWithPair && whole.some(isQueryExpression))
    [text, rest, opener] = [["#"], after("#", whole) as Part[], ""];
  const pairs = cutQuery(rest);
  const hasPairs = pairs.length > 0 && !hasContinuation(pairs);
  return hasPairs ? { text, pairs, opener } : { text: whole, pairs: [], opener };
}

/** The components, found as appendix B of RFC 3986 finds those of a URI. */
export function cutTemplate(parts: readonly Part[]): TemplateComponents {
  const [beforeFragment, fragment] = cutBefore(parts, /#/, "#");
  const [stem, query] = cutBefore(beforeFragment, /\?/, "?&");

  const [firstWord, rest] = cutBefore(stem, /[:/]/, "/");
  const afterScheme = firstWord.length > 0 ? after(":", rest) : undefined;
  const hierarchy = afterScheme ?? stem;
  const afterSlashes = after("//", hierarchy);
  const [authority, path] = afterSlashes ? cutAfterAuthority(afterSlashes) : [undefined, hierarchy];
  const hasLiteralScheme = afterScheme && isValidComponent("scheme", literalOf(firstWord));
  return {
    scheme: afterScheme && firstWord,
    authority,
    path,
    stemAsPath: authority || hasLiteralScheme ? undefined : stem,
    query: cutQuery(query),
    wholeQuery: query,
    fragment: fragment.length > 0 ? cutFragment(fragment) : undefined,
  };
}

/** The error for a base with a template that has no `stemAsPath`. */
export function baseConflict(): UriError {
  const message = "The template has a scheme or a host of its own, so leave out the base";
  return new UriError("conflicting-parts", message);
}
