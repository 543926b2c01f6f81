// UTS 46 processing by the package tr46, whose tables load at first use. Under the resolution
// condition `platform-idna`, uts46-platform.ts takes the place of this file.

import { loadTr46 } from "./load-tr46.js";

let tr46: ReturnType<typeof loadTr46> | undefined;

function tables(): ReturnType<typeof loadTr46> {
  tr46 ??= loadTr46();
  return tr46;
}

/** Every option of tr46, so that it inherits none from `Object.prototype`. Processing is non-transitional. */
function optionsFor(isChecked: boolean, strict: boolean) {
  return {
    checkBidi: isChecked,
    checkJoiners: isChecked,
    checkHyphens: strict,
    useSTD3ASCIIRules: strict,
    verifyDNSLength: strict,
    transitionalProcessing: false,
    ignoreInvalidPunycode: false,
  };
}

/** Section 4.2, ToASCII, or `undefined` if it fails. `strict` turns every check on. */
export function uts46ToAscii(name: string, strict: boolean): string | undefined {
  const ascii = tables().toASCII(name, optionsFor(true, strict));
  return ascii ?? undefined;
}

/** Section 4.3, ToUnicode. A label that is not valid is only mapped: decoded, `xn--example-` would be `example`. */
export function uts46ToUnicode(label: string): string {
  const unchecked = optionsFor(false, false);
  const { domain, error } = tables().toUnicode(label, unchecked);
  // With a digit before it, the label does not start with `xn--`, so tr46 maps it and decodes nothing.
  return error ? tables().toUnicode(`0${label}`, unchecked).domain.slice(1) : domain;
}
