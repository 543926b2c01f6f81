import { describe, expect, test } from "vitest";
import { parseFtp } from "../../src/schemes/index.js";
import { thrownBy } from "../support/errors.js";

describe("RFC 1738", () => {
  test.each([
    ["ftp://myname@host.dom/%2Fetc/motd", ["/etc", "motd"]],
    ["ftp://myname@host.dom/etc/motd", ["etc", "motd"]],
    ["ftp://myname@host.dom//etc/motd", ["", "etc", "motd"]],
    ["ftp://h", []],
    ["ftp://h/a?b%3Btype=a;TYPE=I", ["a?b;type=a"], "i"],
    ["ftp://h/a/;type=d", ["a", ""], "d"],
  ])("%s", (uri, segments, typecode) => expect(parseFtp(uri)).toEqual({ segments, typecode }));

  test.each(["ftp:a", "ftp://h/a;type=x", "ftp://h/a;type=a/b", "ftp://h/a%0D%0ADELE%20b"])(
    "%s is refused",
    (uri) => {
      expect(thrownBy(() => parseFtp(uri)).code).toBe("malformed");
    },
  );
});

test.each(["ftp://u%0D%0ADELE%20x:p@h/a", "ftp://u:p%0a@h/a", "ftp://h%0D/a"])(
  "%s would start another command",
  (uri) => expect(thrownBy(() => parseFtp(uri)).code).toBe("malformed"),
);
