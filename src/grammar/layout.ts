// A reference as its text and the offsets of its components.

import { Char, indexOrEnd } from "./characters.js";
import { type Components, delimit } from "./components.js";

/** Where the path of any string ends: at its query, its fragment or its end. */
export function pathEndOf(text: string): number {
  return Math.min(indexOrEnd(text, "?", 0), indexOrEnd(text, "#", 0));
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

function afterDelimiter(text: string, start: number, end: number): string | undefined {
  return start < end ? text.slice(start + 1, end) : undefined;
}

/**
 * Where the components of a text lie. An absent one takes no room. Nothing is validated, and for any
 * text the scheme, authority, path, query and fragment are those of appendix B.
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
  declare readonly text: string;
  declare readonly schemeEnd: number;
  declare readonly pathStart: number;
  declare readonly pathEnd: number;
  /** Whether the scanner saw that section 6.2.2 would change nothing. */
  declare readonly isKnownNormal: boolean;

  constructor(text: string, pathEnd: number = pathEndOf(text), isKnownNormal = false) {
    const schemeEnd = schemeEndOf(text, pathEnd);
    const authorityStart = schemeEnd + "//".length;
    const hasAuthority =
      authorityStart <= pathEnd &&
      text.charCodeAt(schemeEnd) === Char.Slash &&
      text.charCodeAt(schemeEnd + 1) === Char.Slash;
    const pathStart = hasAuthority
      ? Math.min(indexOrEnd(text, "/", authorityStart), pathEnd)
      : schemeEnd;

    this.text = text;
    this.schemeEnd = schemeEnd;
    this.pathStart = pathStart;
    this.pathEnd = pathEnd;
    this.isKnownNormal = isKnownNormal;
  }

  get hasScheme(): boolean {
    return this.schemeEnd > 0;
  }

  get hasAuthority(): boolean {
    return this.pathStart > this.schemeEnd;
  }

  /** After the last "@" of an authority, or else at its start. */
  get hostStart(): number {
    let start = this.schemeEnd + "//".length;
    for (;;) {
      const at = this.text.indexOf("@", start);
      if (at < 0 || at >= this.pathStart) return start;
      start = at + 1;
    }
  }

  /** At the colon before an authority's final digits, or else at its end. */
  get hostEnd(): number {
    for (let at = this.pathStart - 1; ; at--) {
      const code = this.text.charCodeAt(at);
      if (code < Char.Zero || code > Char.Nine) return code === Char.Colon ? at : this.pathStart;
    }
  }

  get queryEnd(): number {
    return this.pathEnd < this.text.length
      ? indexOrEnd(this.text, "#", this.pathEnd)
      : this.pathEnd;
  }

  get scheme(): string | undefined {
    return this.hasScheme ? this.text.slice(0, this.schemeEnd - 1) : undefined;
  }

  get authority(): string | undefined {
    return this.hasAuthority ? this.text.slice(this.schemeEnd + 2, this.pathStart) : undefined;
  }

  get userinfo(): string | undefined {
    const start = this.schemeEnd + "//".length;
    const end = this.hostStart - 1;
    return start <= end ? this.text.slice(start, end) : undefined;
  }

  get host(): string | undefined {
    return this.hasAuthority ? this.text.slice(this.hostStart, this.hostEnd) : undefined;
  }

  get port(): string | undefined {
    return this.hasAuthority ? afterDelimiter(this.text, this.hostEnd, this.pathStart) : undefined;
  }

  get path(): string {
    return this.text.slice(this.pathStart, this.pathEnd);
  }

  get query(): string | undefined {
    return afterDelimiter(this.text, this.pathEnd, this.queryEnd);
  }

  get fragment(): string | undefined {
    return afterDelimiter(this.text, this.queryEnd, this.text.length);
  }
}

/** The text with another path. */
export function withPath(ref: Layout, path: string): string {
  return ref.text.slice(0, ref.pathStart) + path + ref.text.slice(ref.pathEnd);
}

/** The text with another query, or none. */
export function withQuery(ref: Layout, query: string | undefined): string {
  return ref.text.slice(0, ref.pathEnd) + delimit("?", query) + ref.text.slice(ref.queryEnd);
}
