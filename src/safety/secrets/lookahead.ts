// Searching ahead from many places of one text, in linear time.

/** It remembers each pattern's last match, so a caller that only moves forward reads the text once for each. */
export class Lookahead {
  private searches: Map<RegExp, [from: number, found: number]> | undefined;

  constructor(private readonly text: string) {}

  /** Where a global pattern next matches, or else the text's length. */
  next(pattern: RegExp, from: number): number {
    this.searches ??= new Map();
    const last = this.searches.get(pattern);
    if (last && last[0] <= from && from <= last[1]) return last[1];
    pattern.lastIndex = from;
    const found = pattern.exec(this.text)?.index ?? this.text.length;
    this.searches.set(pattern, [from, found]);
    return found;
  }
}
