// Matching an authority. Its literals match in normal form, but a value is the text as written:
// `ticket://{id}` holds an identifier, and no host.

import { lowerCaseHost, normalizeEscapes, normalizeHost, respell } from "../algorithm/normalize.js";
import { portOfScheme } from "../algorithm/schemes.js";
import { tryParseLeniently } from "../edit/lenient.js";
import { delimit } from "../grammar/components.js";
import { IRI } from "../grammar/grammars.js";
import { type SplitResult, splitAuthority } from "../grammar/split.js";
import { allOf, type Capture, findCaptures, firstOf } from "./capture.js";
import { cutAuthority } from "./components.js";
import { NOT_IN_URI } from "./operators.js";
import { mapLiterals, type Part, rewriteAsText } from "./parts.js";

/** An authority in lower case, but for what stands before its last "@". */
function lowerCase(authority: string): string {
  const hostStart = authority.lastIndexOf("@") + 1;
  return authority.slice(0, hostStart) + lowerCaseHost(authority.slice(hostStart));
}

function normalParts(authority: readonly Part[]): readonly Part[] {
  return rewriteAsText(mapLiterals(authority, normalizeEscapes), (text) =>
    lowerCase(text).replace(/\[[\da-f:.]{2,45}]/, normalizeHost),
  );
}

/** The authority as written, and then in normal form: with no default port, or with it for a template that spells it. */
function spellingsOf(
  authority: string,
  scheme: string | undefined,
  isPortSpelt: boolean,
): string[] {
  const { userinfo, host = "", port } = splitAuthority(authority);
  const defaultPort = portOfScheme(scheme?.toLowerCase());
  const isDefault = !port || (/^\d+$/.test(port) && Number(port) === defaultPort);
  const impliedPort = isPortSpelt ? defaultPort?.toString() : undefined;
  const normal =
    delimit("", userinfo, "@") + normalizeHost(host) + delimit(":", isDefault ? impliedPort : port);
  return normal === authority ? [authority] : [authority, normal];
}

/**
 * Under a web scheme, the userinfo and the port are matched apart from the host, though a host's variable
 * takes a port that the template lacks. Under any other scheme, the authority is just text.
 */
export function captureAuthority(
  authority: readonly Part[],
  uri: SplitResult,
  isWeb: boolean,
  requiresSimple: boolean,
): Capture[] | undefined {
  const given = uri.authority ?? "";
  if (isWeb && !tryParseLeniently(`//${given}`, IRI)) return undefined;
  const parts = normalParts(authority);
  const template = cutAuthority(parts);

  const capture = (
    pattern: readonly Part[] | undefined,
    written: string | undefined,
    fold: (text: string) => string = lowerCase,
  ): Capture[] | undefined => {
    if (!pattern || written === undefined) return pattern || written !== undefined ? undefined : [];
    return findCaptures(pattern, fold(written), { written, requiresSimple });
  };
  const captureApart = (spelling: string): Capture[] | undefined => {
    const { userinfo, host = "", port } = splitAuthority(spelling);
    return allOf(
      capture(template.userinfo, userinfo, (text) => text),
      capture(template.host, template.port ? host : host + delimit(":", port)),
      template.port ? capture(template.port, port) : [],
    );
  };

  const written = respell(given, NOT_IN_URI);
  const isPortSpelt = template.port?.every((part) => typeof part === "string") ?? false;
  return firstOf(spellingsOf(written, uri.scheme, isPortSpelt), (spelling) =>
    isWeb ? captureApart(spelling) : capture(parts, spelling),
  );
}
