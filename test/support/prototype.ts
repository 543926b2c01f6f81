// Running a call while `Object.prototype` is as other code in a program may have left it.

function withProperties(descriptors, call) {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  Object.defineProperties(Object.prototype, descriptors);
  try {
    return call();
  } finally {
    for (const key of Object.keys(descriptors)) delete Object.prototype[key];
    Object.defineProperties(Object.prototype, before);
  }
}

/** The result of a call while every object inherits a key, or each of a list of keys. */
export function whilePolluted(keys, value, call) {
  const descriptor = {
    __proto__: null,
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  };
  return withProperties(Object.fromEntries([keys].flat().map((key) => [key, descriptor])), call);
}

/** The result of a call while `constructor` cannot be assigned, as under a frozen prototype, which cannot be undone. */
export const whileFrozen = (call) => withProperties({ constructor: { writable: false } }, call);
