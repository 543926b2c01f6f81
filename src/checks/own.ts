// Defining properties, whatever other code has put on `Object.prototype`.

/** `Object.defineProperty`. It also reads a descriptor's inherited keys, so an inherited `get` would make it throw. */
export function define(object: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  Object.defineProperty(object, key, Object.assign(Object.create(null), descriptor));
}

/** Sets an own key. To assign an inherited one would set the prototype, or throw if that is frozen. */
export function setOwn<Value>(record: Record<string, Value>, key: string, value: Value): void {
  if (key in record)
    define(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
}
