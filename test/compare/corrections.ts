// The results that differ from the release's on purpose. The table is emptied at each release.
//
// An entry has the `names` of its calls, a sentence on `why` the old result was wrong, and a narrow test
// `covers(args, before, now)`. `before` and `now` are outcomes, with a `kind` and a `result`.

const isNonAsciiIri = (value) => value?.kind === "IriReference" && /[^\0-~]/.test(value.text);

export const CORRECTIONS = [
  {
    names: [
      ...["join", "UriReference#resolve", "UriReference#resolveWith", "UriReference#relativeTo"],
      ...["UriTemplate#fill", "UriTemplate#route", "IriReference.fromUri", "toStoragePath"],
    ],
    why: "An IriReference is a ReferenceInput, but was refused for its first non-ASCII character.",
    covers: (args, before) =>
      before.kind === "invalid-character" && args.some((arg) => isNonAsciiIri(arg?.base ?? arg)),
  },
];
