// UTS 46 processing by the platform's `URL`, for the resolution condition `platform-idna`.

import { PLATFORM } from "../checks/platform.js";
import { UriError, unlessInvalid } from "../errors/classes.js";
import { REG_NAME } from "../grammar/abnf.js";
import { isAscii } from "../grammar/characters.js";
import { punycodeDecode } from "./punycode.js";

/** ASCII that `URL` would take for a delimiter, decode or drop, as in `é@h`, `é%41` and `é\t`. */
const NOT_IN_NAME = /* @__PURE__ */ RegExp(`[^${REG_NAME}\\x80-\\uFFFF]`);

/** A label that is appended for the conversion. Without it, `URL` would read `１.２` as an IPv4 address. */
const LAST_LABEL = ".a";

/** ToASCII, as in uts46.ts, but by the platform's tables and with the checks that it chooses. */
export function uts46ToAscii(name: string, strict: boolean): string | undefined {
  if (strict) {
    throw new UriError(
      "idna",
      "The option strict needs checks that URL does not make: leave it out, or drop the condition platform-idna",
    );
  }
  const { URL } = PLATFORM;
  if (!URL) throw new UriError("idna", "The condition platform-idna needs a global URL");
  // The NFKC form is tested, since Chromium maps a host before it decodes escapes: `％41` would become `A`.
  if (NOT_IN_NAME.test(name.normalize("NFKC"))) return undefined;
  try {
    const { href } = new URL(`http://${name}${LAST_LABEL}/`);
    return href.slice("http://".length, -`${LAST_LABEL}/`.length);
  } catch {
    return undefined;
  }
}

/**
 * ToUnicode, as in uts46.ts. `URL` does not map a label that is invalid, so that gets NFKC instead. It reveals a
 * hidden delimiter: `a／b` gives `a/b`.
 */
export function uts46ToUnicode(label: string): string {
  const ascii = uts46ToAscii(label, false);
  if (ascii === undefined) {
    const mapped = label.normalize("NFKC").toLowerCase();
    // NFKC makes `1.` of `⒈`, and that would be another name.
    return mapped.includes(".") ? label : mapped;
  }
  const decoded = ascii.startsWith("xn--")
    ? unlessInvalid(() => punycodeDecode(ascii.slice("xn--".length)))
    : undefined;
  // Some platforms take `xn--example-`, which is no valid form of `example`.
  return decoded === undefined || isAscii(decoded) ? ascii : decoded;
}
