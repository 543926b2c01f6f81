import { Layout } from "../grammar/layout.js";

/**
 * Holds a reference's layout, which an edit leaves to be found when a component is first read. The
 * field is private so that deep comparison sees the text alone. A clone or a proxy lacks it, and
 * finds the layout each time.
 */
export class LayoutStore {
  #layout: Layout | undefined;

  constructor(layout?: Layout) {
    this.#layout = layout;
  }

  layoutOf(text: string): Layout {
    try {
      this.#layout ??= new Layout(text);
      return this.#layout;
    } catch {
      // Asking `#layout in this` first would cost every reader as much as its slice.
      return new Layout(text);
    }
  }
}
