/** The error that a call throws. Fails the test if it throws none. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Expected the call to throw");
}

/** A call's result, or `undefined` if it throws a `UriError`. Any other exception fails the test. */
export function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (/^Uri\w*Error$/.test(error.name) && typeof error.code === "string") return undefined;
    throw error;
  }
}
