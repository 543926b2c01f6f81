// Tells a value's own closing brackets from those of the text around it. In `User(password=abc)`, the value is
// `abc`.

const OPENERS = "([{<";
const CLOSERS = ")]}>";

/** Counts the open brackets of a text. The count only moves forward, so all calls together take linear time. */
export class Brackets {
  private readonly open = [0, 0, 0, 0];
  private counted = 0;

  constructor(private readonly text: string) {}

  /**
   * Where a value ends once the closing brackets of the surrounding text are left out, with any punctuation after
   * them. `f(pwd=a).` has the value `a`, and `pwd=a(b)` has `a(b)`.
   */
  withoutClosers(start: number, end: number): number {
    const { text } = this;
    let first = /[.,:;]/.test(text.charAt(end - 1)) ? end - 1 : end;
    while (first > start && CLOSERS.includes(text.charAt(first - 1))) first--;
    if (first === end || !CLOSERS.includes(text.charAt(first))) return end;

    this.countTo(start);
    const outside = [...this.open];
    for (let at = first; at < end; at++) {
      this.countTo(at);
      const kind = CLOSERS.indexOf(text.charAt(at));
      const open = this.open[kind] ?? 0;
      if (open > 0 && open <= (outside[kind] ?? 0)) return at;
    }
    return end;
  }

  private countTo(index: number): void {
    for (; this.counted < index; this.counted++) {
      const character = this.text.charAt(this.counted);
      const opened = OPENERS.indexOf(character);
      const closed = CLOSERS.indexOf(character);
      if (opened >= 0) this.open[opened] = (this.open[opened] ?? 0) + 1;
      if (closed >= 0) this.open[closed] = Math.max(0, (this.open[closed] ?? 0) - 1);
    }
  }
}
