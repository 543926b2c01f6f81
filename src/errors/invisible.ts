// The characters that a reader cannot see, as bodies of character classes for the flag `u`. They are spelt out,
// since `\p{…}` takes a millisecond to look up, and is a `SyntaxError` in older versions of Hermes.

/** Unicode's controls, and its line and paragraph separators: `Cc`, `Zl` and `Zp`. */
export const CONTROLS = "\\0-\\x1F\\x7F-\\x9F\\u2028\\u2029";

/** What takes no room, such as U+200B: `Cf` and `Default_Ignorable_Code_Point`. */
export const ZERO_WIDTH: string =
  "\\xAD\\u034F\\u0600-\\u0605\\u061C\\u06DD\\u070F\\u0890\\u0891\\u08E2\\u115F\\u1160\\u17B4\\u17B5" +
  "\\u180B-\\u180F\\u200B-\\u200F\\u202A-\\u202E\\u2060-\\u206F\\u3164\\uFE00-\\uFE0F\\uFEFF\\uFFA0" +
  "\\uFFF0-\\uFFFB\\u{110BD}\\u{110CD}\\u{13430}-\\u{1343F}\\u{1BCA0}-\\u{1BCA3}\\u{1D173}-\\u{1D17A}" +
  "\\u{E0000}-\\u{E0FFF}";

/** What shows as a gap, other than U+0020: the rest of `Zs`. */
export const OTHER_SPACES = "\\xA0\\u1680\\u2000-\\u200A\\u202F\\u205F\\u3000";
