// Slashes as browsers read them.

import { isWebScheme } from "../algorithm/schemes.js";
import { rewrite } from "../codec/rewrite.js";
import { withoutTabsAndLineBreaks } from "../edit/lenient.js";
import { pathEndOf } from "../grammar/layout.js";
import { cut } from "../grammar/split.js";
import { type ReferenceInput, textOf } from "../reference/input.js";

/** The text with "/" for each backslash before its query. */
export function withForwardSlashes(text: string): string {
  if (!text.includes("\\")) return text;
  const end = pathEndOf(text);
  return rewrite(text.slice(0, end), /\\/g, () => "/") + text.slice(end);
}

/** What follows a web scheme's colon, with any slashes and backslashes before the host made two. */
export function withTwoSlashes(rest: string): string {
  return `//${withForwardSlashes(rest).replace(/^\/+/, "")}`;
}

/**
 * The input as a platform `URL` reads its slashes. A backslash before an "@" in the authority stays,
 * and is refused, since clients disagree on which side of it the host is.
 */
export function asClientsRead(input: ReferenceInput): ReferenceInput {
  const text = withoutTabsAndLineBreaks(textOf(input)).trimStart();
  const [scheme, rest] = cut(text, ":");
  if (rest === undefined || !isWebScheme(scheme)) return input;
  const [, authority = ""] = /^[/\\]*([^/?#]*)/.exec(rest) ?? [];
  const backslash = authority.indexOf("\\");
  if (backslash >= 0 && authority.includes("@", backslash)) {
    return `${scheme}://${rest.replace(/^[/\\]+/, "")}`;
  }
  const rewritten = `${scheme}:${withTwoSlashes(rest)}`;
  return rewritten === text ? input : rewritten;
}
