// A stretch of text with one syntax, and which of its characters are secret.

import { grow } from "../../codec/rewrite.js";
import { MASK } from "../../errors/password.js";

/** A way of writing text inside other text. */
export interface Escapes {
  /** Global. It matches one escape. */
  readonly pattern: RegExp;
  /** The one code unit for which an escape stands. */
  decode(written: string): string;
}

/** A whole text, the inside of a quoted string, or a percent-encoded value, with its escapes decoded. */
export class Region {
  /** 1 for each secret code unit, once there is one. */
  private hidden: Uint8Array | undefined;

  /** `depth` is the number of regions around this one. */
  constructor(
    readonly text: string,
    readonly depth: number,
  ) {}

  /** Marks a span as secret. */
  hide(start: number, end: number): void {
    if (start >= end) return;
    this.hidden ??= new Uint8Array(this.text.length);
    this.hidden.fill(1, start, end);
  }

  /** Decodes a span, lets `search` mark the secrets in it, and marks here the text that spells them. */
  searchInside(
    start: number,
    end: number,
    escapes: Escapes,
    search: (inner: Region) => void,
  ): void {
    const written = this.text.slice(start, end);
    const inner = new Region(decodeAll(written, escapes), this.depth + 1);
    search(inner);

    // Each escape before an index has moved it back by all but one of its characters.
    let offset = 0;
    let upcoming = nextEscape(written, escapes, 0);
    const writtenAt = (innerIndex: number): number => {
      while (upcoming && upcoming.index - offset < innerIndex) {
        offset += upcoming[0].length - 1;
        upcoming = nextEscape(written, escapes, upcoming.index + upcoming[0].length);
      }
      return start + innerIndex + offset;
    };
    inner.forEachSecret((from, to) => this.hide(writtenAt(from), writtenAt(to)));
  }

  /** The text with each run of secret characters masked. */
  masked(): string {
    let result = "";
    let done = 0;
    this.forEachSecret((start, end) => {
      result = grow(result, this.text.slice(done, start) + MASK);
      done = end;
    });
    return result + this.text.slice(done);
  }

  private forEachSecret(visit: (start: number, end: number) => void): void {
    const { hidden } = this;
    if (!hidden) return;
    for (let start = hidden.indexOf(1); start >= 0; ) {
      const after = hidden.indexOf(0, start);
      const end = after < 0 ? hidden.length : after;
      visit(start, end);
      start = hidden.indexOf(1, end);
    }
  }
}

function nextEscape(text: string, { pattern }: Escapes, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** Unlike `rewrite`, this has no limit, as `redact` has none. */
function decodeAll(text: string, escapes: Escapes): string {
  let result = "";
  let done = 0;
  for (let found = nextEscape(text, escapes, 0); found; found = nextEscape(text, escapes, done)) {
    result = grow(result, text.slice(done, found.index) + escapes.decode(found[0]));
    done = found.index + found[0].length;
  }
  return result + text.slice(done);
}
