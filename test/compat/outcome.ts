const byName = ([a], [b]) => (a < b ? -1 : 1);

/** What a call gives, with no regard to the order of keys, undefined ones, or an error's wording. */
export function outcomeOf(library, name, args) {
  let result;
  try {
    result = (library[name] ?? library.resolveComponent)(...structuredClone(args));
  } catch {
    return "throws";
  }
  return JSON.stringify([result], (key, value) => {
    if (key === "error") return value ? true : undefined;
    const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
    return isRecord ? Object.fromEntries(Object.entries(value).sort(byName)) : value;
  });
}
