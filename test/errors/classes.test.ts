import { expect, test } from "vitest";
import { UriError, unlessInvalid } from "../../src/errors/classes.js";

const throwing = (error) => () => {
  throw error;
};

test("unlessInvalid takes a UriError for no result, and lets any other error through", () => {
  expect(unlessInvalid(throwing(new UriError("malformed", "bad input")))).toBeUndefined();
  expect(() => unlessInvalid(throwing(new TypeError("a bug")))).toThrow("a bug");
});
