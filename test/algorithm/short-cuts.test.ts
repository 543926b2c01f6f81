// Each short cut is held equal to the plain way, and shown to be taken.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeIriCharacters } from "../../src/algorithm/iri-characters.js";
import { iriToUri } from "../../src/algorithm/iri-mapping.js";
import { normalize, normalizeHost } from "../../src/algorithm/normalize.js";
import { resolve } from "../../src/algorithm/resolve.js";
import { formatIPv6, parseIPv6 } from "../../src/codec/ipv6.js";
import { componentsOf } from "../../src/grammar/components.js";
import { IRI, URI } from "../../src/grammar/grammars.js";
import { Layout } from "../../src/grammar/layout.js";
import { scan } from "../../src/grammar/scan.js";
import { splitComponents } from "../../src/grammar/split.js";
import { findFault } from "../../src/grammar/validate.js";
import {
  decodeForm,
  IriReference,
  percentDecode,
  percentEncode,
  UriReference,
} from "../../src/index.js";
import {
  anyText,
  ipv6,
  iri,
  iriReference,
  MANY,
  oneOf,
  plainText,
  textOf,
  uri,
  uriReference,
} from "../support/arbitraries.js";

/** Checks `holds` on every input for which `applies`, and that there were many. */
function wherever(inputs, applies, holds) {
  let taken = 0;
  const check = (...values) => {
    if (!applies(...values)) return;
    taken++;
    holds(...values);
  };
  fc.assert(fc.property(...inputs, check), MANY);
  expect(taken).toBeGreaterThan(50);
}

function outcome(call) {
  try {
    return `${call()}`;
  } catch ({ code, component, index }) {
    return { code, component, index };
  }
}

const CODE_UNITS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));

describe.each([
  ["URI", URI, UriReference, uri, uriReference],
  ["IRI", IRI, IriReference, iri, iriReference],
])("%s", (_, grammar, Reference, full, reference) => {
  const isValid = (text) => !findFault(splitComponents(text), grammar);
  const isKnownNormal = (text) => scan(text, grammar)?.isKnownNormal;
  // A layout that the scanner did not make is not known to be normal, and so takes no short cut.
  const plain = (text) => new Layout(text);
  const normalForm = (text, options) =>
    normalize(grammar === IRI ? decodeIriCharacters(plain(text)) : plain(text), options);

  test("the scanner takes what the validators take, and finds the splitter's components", () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const layout = scan(text, grammar);
        expect(layout && componentsOf(layout)).toEqual(
          isValid(text) ? splitComponents(text) : undefined,
        );
      }),
      MANY,
    );
  });

  test("text that the scanner finds normal is so, and normalizes as any other", () => {
    wherever([fc.oneof(full, anyText)], isKnownNormal, (text) => {
      expect(normalForm(text, { level: "syntax" })).toBe(text);
      expect(Reference.parse(text).normalize().href).toBe(normalForm(text));
    });
  });

  test("resolving against a base that is known to be normal is section 5.2", () => {
    wherever(
      [reference, full],
      (_, base) => isKnownNormal(base),
      (ref, base) => {
        for (const options of [undefined, { strict: false }]) {
          expect(Reference.parse(ref).resolveWith(base, options).href).toBe(
            resolve(plain(ref), plain(base), options),
          );
        }
      },
    );
  });

  test("splicing one component is composing all", () => {
    const value = fc.oneof(anyText, oneOf(undefined, "", "a", "[::1]", "1"));
    fc.assert(
      fc.property(reference, oneOf("host", "query", "fragment"), value, (text, name, piece) => {
        const before = Reference.parse(text);
        expect(outcome(() => before.copyWith({ [name]: piece }))).toEqual(
          outcome(() => Reference.from({ ...before.components, [name]: piece })),
        );
      }),
      MANY,
    );
  });

  test("params.get finds what the list of pairs has", () => {
    const units = ["a", "b", "%61", "+", "%20", "%E9", "=", "&", "&"];
    fc.assert(
      fc.property(
        oneOf("?", "mailto:?"),
        textOf(units, 8),
        oneOf("a", "", " ", "+", "%E9"),
        (start, query, name) => {
          const ref = Reference.parse(start + query);
          expect(ref.params.get(name)).toBe([...ref.params].find((pair) => pair[0] === name)?.[1]);
        },
      ),
    );
  });

  // The generators' alphabets are small, and a pattern can treat any one character apart.
  test.each(["x_://_@h/", "http://h_/", "http://h/_", "x:a?_#_", "_", "a_/./b", "a_:b", "/%4_"])(
    "%s, with each UTF-16 code unit for the _, reads as it does the plain way",
    (shape) => {
      const base = "http://h/x/y?q";
      const scanned = (text) => {
        const ref = Reference.tryParse(text);
        return ref && `${ref.resolveWith(base)} ${ref.normalize()}`;
      };
      const validated = (text) =>
        isValid(text) ? `${resolve(plain(text), plain(base))} ${normalForm(text)}` : undefined;
      const texts = CODE_UNITS.map((unit) => shape.replaceAll("_", () => unit));
      expect(texts.filter((text) => scanned(text) !== validated(text))).toEqual([]);
    },
  );

  test("each escape normalizes by section 6.2.2", () => {
    for (let octet = 0; octet < 0x80; octet++) {
      const digits = octet.toString(16).padStart(2, "0");
      const character = String.fromCharCode(octet);
      const normal = /[A-Za-z0-9._~-]/.test(character) ? character : `%${digits.toUpperCase()}`;
      for (const written of [digits, digits.toUpperCase()]) {
        expect(Reference.parse(`?%${written}`).normalize().query).toBe(normal);
      }
    }
  });

  test("text with more escapes or dots than the patterns count is still valid", () => {
    for (const text of [`http://h/${"%41".repeat(2000)}`, `http://h/${"a.".repeat(2000)}`]) {
      expect(Reference.parse(text).path).toBe(text.slice(8));
      expect(Reference.tryParse(`${text}%`)).toBeUndefined();
    }
  });
});

test("encodeURI on a normal IRI is section 3.1", () => {
  wherever(
    [iri],
    (text) => scan(text, IRI).isKnownNormal,
    (text) => expect(IriReference.parse(text).encode().href).toBe(iriToUri(new Layout(text))),
  );
});

test("an IPv6 address that is left as it is, is as RFC 5952 writes it", () => {
  fc.assert(
    fc.property(ipv6, (address) => {
      const shortest = `[${formatIPv6(parseIPv6(address))}]`;
      expect([`[${address.toLowerCase()}]`, shortest].map(normalizeHost)).toEqual([
        shortest,
        shortest,
      ]);
    }),
    MANY,
  );
});

test("a form that the engine decodes reads as its bytes do", () => {
  fc.assert(
    fc.property(textOf([..."ab=&é?+%", "%C3", "%a9", "%41", "\uD800"], 10), (text) => {
      expect(decodeForm(text)).toEqual(decodeForm(new TextEncoder().encode(text)));
    }),
    MANY,
  );
});

// A `keep` that keeps nothing takes the plain way.
test("the engine's codec, where percentEncode and percentDecode use it, equals ours", () => {
  fc.assert(
    fc.property(plainText, anyText, (text, encoded) => {
      expect(percentEncode(text)).toBe(percentEncode(text, { keep: "" }));
      expect(outcome(() => percentDecode(encoded))).toEqual(
        outcome(() => percentDecode(encoded, { keep: "" })),
      );
    }),
  );
});
