// Every side reads a character of each string that it produces, so that none is left unbuilt.

export const read = (text) => (text ? text.charCodeAt(text.length - 1) : 0);
export function readAll(items, readItem) {
  let sum = 0;
  for (const item of items) sum += readItem(item);
  return sum;
}
export const readPair = (pair) => read(pair[0]) + read(pair[1]);
export const succeeds = (call) => (input) => {
  try {
    return call(input);
  } catch {
    return 0;
  }
};
