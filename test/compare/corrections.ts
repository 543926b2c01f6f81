// The results that differ from the release's on purpose. The table is emptied at each release.
//
// An entry has the `names` of its calls, a sentence on `why` the old result was wrong, and a narrow test
// `covers(args, before, now)`. `before` and `now` are outcomes, with a `kind` and a `result`.

export const CORRECTIONS = [];
