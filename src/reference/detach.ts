// Methods that can be passed as callbacks, as in `urls.filter(validator.test)`.

/**
 * Has each method bind itself to the object from which it is read. Unlike a function that the constructor
 * binds, it follows the object into a clone or a proxy, and spoils no deep comparison.
 */
export function bindOnAccess<T extends object>(prototype: T, names: readonly (keyof T)[]): void {
  for (const name of names) {
    const method = prototype[name] as (...args: unknown[]) => unknown;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: object): unknown {
        const isPrototype = Object.hasOwn(this, "constructor");
        return isPrototype ? method : method.bind(this);
      },
      // A test's stub replaces it, as it would a plain method.
      set(this: object, value: unknown): void {
        Object.defineProperty(this, name, { value, configurable: true, writable: true });
      },
    });
  }
}
