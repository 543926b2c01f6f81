// Methods that can be passed as callbacks, as in `urls.filter(validator.test)`.

import { define } from "../checks/own.js";

/**
 * Has each method bind itself to the object from which it is read. Unlike a function that the constructor
 * binds, it follows the object into a clone or a proxy, and is no own key for a deep comparison to see.
 *
 * Call it after the class, in a module that exports nothing else, so that bundlers drop both together.
 * React Native's Babel preset refuses a `static {}` block.
 */
export function bindOnAccess<T extends object>(prototype: T, names: readonly (keyof T)[]): void {
  for (const name of names) {
    const method = prototype[name] as (...args: unknown[]) => unknown;
    define(prototype, name, {
      configurable: true,
      get(this: object): unknown {
        const isPrototype = Object.hasOwn(this, "constructor");
        return isPrototype ? method : method.bind(this);
      },
      // Assignment works as it would for a plain method, so that a test can stub it.
      set(this: object, value: unknown): void {
        define(this, name, { value, configurable: true, writable: true });
      },
    });
  }
}
