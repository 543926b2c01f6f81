// Each fast path is held equal to the general path, and shown to be taken.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeIriCharacters, iriToUri } from "../src/algorithm/iri-mapping.js";
import { normalize } from "../src/algorithm/normalize.js";
import { resolve, resolveSimple } from "../src/algorithm/resolve.js";
import { IRI, URI } from "../src/grammar/abnf.js";
import { recompose } from "../src/grammar/components.js";
import { tryProve } from "../src/grammar/parse.js";
import { splitComponents } from "../src/grammar/split.js";
import { findFault } from "../src/grammar/validate.js";
import {
  decodeForm,
  IriReference,
  isUriReference,
  percentEncode,
  UriReference,
} from "../src/index.js";
import {
  anyText,
  iri,
  iriReference,
  plainText,
  textOf,
  uri,
  uriReference,
} from "./support/arbitraries.js";

/** Checks `holds` on every input for which `applies`, and that there were many. */
function wherever(inputs, applies, holds) {
  let taken = 0;
  const check = (...values) => {
    if (!applies(...values)) return;
    taken++;
    holds(...values);
  };
  fc.assert(fc.property(...inputs, check), { numRuns: 5000 });
  expect(taken).toBeGreaterThan(50);
}

const isValid = (text, grammar) => !findFault(splitComponents(text), grammar);

const CODE_UNITS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));

describe.each([
  ["URI", URI, UriReference, uri, uriReference],
  ["IRI", IRI, IriReference, iri, iriReference],
])("%s", (_, grammar, Reference, full, reference) => {
  const isNormal = (text) => tryProve(text, grammar) > 0;
  const normalForm = (text) =>
    recompose(
      normalize(grammar === IRI ? recompose(decodeIriCharacters(splitComponents(text))) : text),
    );

  test("the common pattern matches only valid text", () => {
    wherever(
      [anyText],
      (text) => grammar.common.test(text),
      (text) => expect(isValid(text, grammar)).toBe(true),
    );
  });

  test("the normal pattern matches only valid text in normal form, and finds the path's end", () => {
    wherever([fc.oneof(full, anyText)], isNormal, (text) => {
      expect(isValid(text, grammar)).toBe(true);
      expect(normalForm(text)).toBe(text);
      expect(tryProve(text, grammar)).toBe(text.search(/[?#]|$/));
    });
  });

  test("normal text splits as any other", () => {
    wherever([full], isNormal, (text) =>
      expect(Reference.parse(text).components).toStrictEqual(splitComponents(text)),
    );
  });

  test("cutting a normal base is section 5.2", () => {
    const cut = (ref, base) => resolveSimple(ref, base, tryProve(base, grammar));
    wherever(
      [reference, full],
      (ref, base) => isNormal(base) && (isNormal(ref) || cut(ref, base)),
      (ref, base) => {
        for (const options of [undefined, { strict: false }, { allowRelativeBase: true }]) {
          const general = resolve(splitComponents(ref), splitComponents(base), options);
          expect(Reference.parse(ref).resolveWith(base, options).components).toStrictEqual(general);
        }
      },
    );
  });

  // The generators' alphabets are small, and a pattern can treat any one character apart.
  test.each(["http://h_/", "http://h/_", "http://h/a?_#_", "_", "a_/./b", "a_:b", "#_"])(
    "%s, with each UTF-16 code unit for the _, reads as on the general path",
    (shape) => {
      const base = "http://h/x/y?q";
      const fast = (text) => {
        const ref = Reference.tryParse(text);
        return ref && `${recompose(ref)} ${ref.resolveWith(base)} ${ref.normalize()}`;
      };
      const general = (text) => {
        if (!isValid(text, grammar)) return undefined;
        const target = resolve(splitComponents(text), splitComponents(base));
        return `${text} ${recompose(target)} ${normalForm(text)}`;
      };
      const texts = CODE_UNITS.map((unit) => shape.replaceAll("_", () => unit));
      expect(texts.filter((text) => fast(text) !== general(text))).toEqual([]);
    },
  );

  test("text with more escapes or dots than the patterns count is still valid", () => {
    for (const text of [`http://h/${"%41".repeat(2000)}`, `http://h/${"a.".repeat(2000)}`]) {
      expect(Reference.parse(text).path).toBe(text.slice(8));
      expect(Reference.tryParse(`${text}%`)).toBeUndefined();
    }
  });
});

test("isUriReference's own pattern agrees with the validators", () => {
  fc.assert(
    fc.property(anyText, (text) => isUriReference(text) === isValid(text, URI)),
    { numRuns: 5000 },
  );
});

test("encodeURI on a normal IRI is section 3.1", () => {
  wherever(
    [iri],
    (text) => tryProve(text, IRI) > 0,
    (text) =>
      expect(IriReference.parse(text).encode().href).toBe(
        recompose(iriToUri(splitComponents(text))),
      ),
  );
});

test("a form with nothing to decode reads as its bytes do", () => {
  fc.assert(
    fc.property(textOf([..."ab=&é?"], 10), (text) => {
      expect(decodeForm(text)).toEqual(decodeForm(new TextEncoder().encode(text)));
    }),
  );
});

test("encodeURIComponent, where percentEncode uses it, equals the escaper", () => {
  // A `keep` that keeps nothing takes the general path.
  fc.assert(
    fc.property(plainText, (text) => percentEncode(text) === percentEncode(text, { keep: "" })),
  );
});
