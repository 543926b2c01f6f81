// A reference as its text and the offsets of its components.

import { Char, indexOrEnd } from "./characters.js";
import { type Components, delimit } from "./components.js";

/** Where the path of any string ends: at its query, its fragment or its end. */
export function pathEndOf(text: string): number {
  // Short cut: a fragment alone, as most `$ref`s are, needs no search.
  if (text[0] === "#") return 0;
  return indexOrEnd(text, "?", 0, indexOrEnd(text, "#", 0));
}

/** The index after the scheme's colon, or 0 if there is no scheme. */
export function schemeEndOf(text: string, pathEnd: number): number {
  for (let at = 0; at < pathEnd; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Slash) break;
    if (code === Char.Colon) return at === 0 ? 0 : at + 1;
  }
  return 0;
}

/** The text after the delimiter at `start`, such as "?". It is `undefined` for an absent component's empty span. */
function afterDelimiter(text: string, start: number, end: number): string | undefined {
  return start < end ? text.slice(start + 1, end) : undefined;
}

/**
 * Where the components of a text lie, which depends on that text alone. An absent one takes no room.
 * Nothing is validated, and for any text the scheme, authority, path, query and fragment are those
 * of appendix B.
 *
 *     https://user@example.com:8080/path?query#fragment
 *           │      │          │    │    │     └ queryEnd
 *           │      │          │    │    └ pathEnd
 *           │      │          │    └ pathStart
 *           │      │          └ hostEnd
 *           │      └ hostStart
 *           └ schemeEnd
 */
export class Layout implements Readonly<Components> {
  /** The text, exactly as it was parsed. */
  declare readonly href: string;
  /** @internal */
  declare readonly schemeEnd: number;
  /** @internal */
  declare readonly pathStart: number;
  /** @internal */
  declare readonly pathEnd: number;

  /** @internal */
  constructor(href: string, schemeEnd: number, pathStart: number, pathEnd: number) {
    this.href = href;
    this.schemeEnd = schemeEnd;
    this.pathStart = pathStart;
    this.pathEnd = pathEnd;
  }

  /** @internal */
  get hasScheme(): boolean {
    return this.schemeEnd > 0;
  }

  /** @internal */
  get hasAuthority(): boolean {
    return this.pathStart > this.schemeEnd;
  }

  /** @internal After the last "@" of an authority, or else at its start. */
  get hostStart(): number {
    for (let start = this.schemeEnd + "//".length; ; ) {
      const at = indexOrEnd(this.href, "@", start);
      if (at >= this.pathStart) return start;
      start = at + 1;
    }
  }

  /** @internal At the colon before an authority's final digits, or else at its end. */
  get hostEnd(): number {
    for (let at = this.pathStart - 1; at > this.schemeEnd; at--) {
      const code = this.href.charCodeAt(at);
      if (code === Char.Colon) return at;
      if (code < Char.Zero || code > Char.Nine) break;
    }
    return this.pathStart;
  }

  /** @internal */
  get queryEnd(): number {
    return this.pathEnd < this.href.length
      ? indexOrEnd(this.href, "#", this.pathEnd)
      : this.pathEnd;
  }

  /** The scheme as written, without its `:`. */
  get scheme(): string | undefined {
    return this.hasScheme ? this.href.slice(0, this.schemeEnd - 1) : undefined;
  }

  /** `[userinfo@]host[:port]` as written. */
  get authority(): string | undefined {
    return afterDelimiter(this.href, this.schemeEnd + 1, this.pathStart);
  }

  /** The userinfo as written, without its `@`. */
  get userinfo(): string | undefined {
    return afterDelimiter(this.href, this.schemeEnd + 1, this.hostStart - 1);
  }

  /** The host as written, with the brackets of an IP literal. */
  get host(): string | undefined {
    return this.hasAuthority ? this.href.slice(this.hostStart, this.hostEnd) : undefined;
  }

  /** The port as written, without its `:`. */
  get port(): string | undefined {
    return afterDelimiter(this.href, this.hostEnd, this.pathStart);
  }

  /** The path as written. It may be empty, but is never absent. */
  get path(): string {
    return this.href.slice(this.pathStart, this.pathEnd);
  }

  /** The query as written, without its `?`. */
  get query(): string | undefined {
    return afterDelimiter(this.href, this.pathEnd, this.queryEnd);
  }

  /** The fragment as written, without its `#`. */
  get fragment(): string | undefined {
    return afterDelimiter(this.href, this.queryEnd, this.href.length);
  }
}

/** Finds the components of any text. */
export function layoutOf(href: string, pathEnd: number = pathEndOf(href)): Layout {
  const schemeEnd = schemeEndOf(href, pathEnd);
  const hasAuthority =
    schemeEnd + 1 < pathEnd &&
    href.charCodeAt(schemeEnd) === Char.Slash &&
    href.charCodeAt(schemeEnd + 1) === Char.Slash;
  const pathStart = hasAuthority ? indexOrEnd(href, "/", schemeEnd + 2, pathEnd) : schemeEnd;
  return new Layout(href, schemeEnd, pathStart, pathEnd);
}

// Short cut: the edits below compute the new offsets, and do not search the new text for them. They rely on the
// caller to pass a piece that cannot be read as another component, such as a path with no "?".

/** Another text with the same scheme and authority, whose path ends at `pathEnd`. */
export function underSameHead(ref: Layout, href: string, pathEnd: number): Layout {
  return new Layout(href, ref.schemeEnd, ref.pathStart, pathEnd);
}

/** Replaces all before `end`, where the host or the authority ends. The scheme must keep its length. */
export function withHead(ref: Layout, head: string, end: number): Layout {
  const shift = head.length - end;
  return new Layout(
    head + ref.href.slice(end),
    ref.schemeEnd,
    ref.pathStart + shift,
    ref.pathEnd + shift,
  );
}

/** Replaces all before the query. The scheme must keep its length. */
export function withHeadAndPath(ref: Layout, head: string, path: string): Layout {
  const href = head + path + ref.href.slice(ref.pathEnd);
  return new Layout(href, ref.schemeEnd, head.length, head.length + path.length);
}

/** Replaces the path, and takes the query and the fragment from `rest`. */
export function withPath(ref: Layout, path: string, rest: Layout = ref): Layout {
  return underSameHead(
    ref,
    ref.href.slice(0, ref.pathStart) + path + rest.href.slice(rest.pathEnd),
    ref.pathStart + path.length,
  );
}

/** Replaces all from `start` on, where the path or the query ends. */
export function withTail(ref: Layout, start: number, tail: string): Layout {
  return underSameHead(ref, ref.href.slice(0, start) + tail, ref.pathEnd);
}

/** Replaces the query, or removes it. */
export function withQuery(ref: Layout, query: string | undefined): Layout {
  return withTail(ref, ref.pathEnd, delimit("?", query) + ref.href.slice(ref.queryEnd));
}
