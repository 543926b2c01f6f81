// When each row of docs/compat.md applies to a call. The keys are the rows' first cells.

const OPTIONS_AT = {
  parse: 1,
  serialize: 1,
  normalize: 1,
  escapeComponent: 1,
  unescapeComponent: 1,
};

function stringsIn(value) {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}

/** Splits text by the pattern of RFC 3986 appendix B, and gives components the same shape. */
function partsOf(uri, options) {
  if (typeof uri !== "string") return { ...uri, scheme: uri?.scheme?.toLowerCase() };
  const [, scheme, authority, path, query, fragment] =
    /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(
      options.reference === "suffix" ? `//${uri}` : uri,
    );
  const [, userinfo, host, port] = authority?.match(/^(?:(.*)@)?(\[.*\]|[^:]*)(?::(.*))?$/s) ?? [];
  return { scheme: scheme?.toLowerCase(), userinfo, host, port, path, query, fragment, text: uri };
}

/** What the rows ask about: the function, its URIs, its options, and the original's outcome. */
export function describeCall(name, args, theirs) {
  const count = OPTIONS_AT[name] ?? 2;
  const options = args[count] ?? {};
  const uris = args.slice(0, count);
  const parts = uris.map((uri) => partsOf(uri, options));
  return {
    name,
    options,
    theirs,
    parts,
    some: (test) => parts.some(test),
    has: (pattern) => stringsIn(uris).some((text) => pattern.test(text)),
    hasIn: (key, pattern) =>
      parts.some((part) => stringsIn(part[key]).some((text) => pattern.test(text))),
  };
}

const isMailto = ({ scheme }) => scheme === "mailto";
const isUrn = ({ scheme }) => scheme === "urn";
const isSocket = ({ scheme }) => scheme === "ws" || scheme === "wss";
const hasAuthority = ({ userinfo, host, port }) => (userinfo ?? host ?? port) !== undefined;
const hasNull = (part) => Object.values(part).includes(null);
const STRAY_PERCENT = /%(?![\da-f]{2})/i;

function isMalformedUrn(part) {
  if (!isUrn(part)) return false;
  if (part.text === undefined) return !/^[a-z\d]+$/i.test(part.nid ?? "") || hasAuthority(part);
  return !/^urn:[a-z\d]+:[^?#]/i.test(part.text);
}

function addressesOf({ to, path, query, text }) {
  if (text === undefined) return to ?? [];
  const inQuery = [...(query ?? "").matchAll(/(?<=^|&)to=?([^&]*)/gi)].map((match) => match[1]);
  return [...(path ? [path] : []), ...inQuery].flatMap((list) => list.split(","));
}

function isMalformedMailto(part) {
  if (!isMailto(part)) return false;
  if (hasAuthority(part) || (part.text === undefined && (part.path ?? part.query) !== undefined))
    return true;
  const fields = part.query?.split("&") ?? [];
  return (
    fields.some((field) => !/^[^=]+=[^=]*$/.test(field)) ||
    addressesOf(part).some((address) => !/^[^@]+@[a-z\d.ü-]+$/i.test(address)) ||
    [part.subject, part.body].some((value) => value && typeof value !== "string")
  );
}

const SHARED_ROWS = {
  "A component that is `null`": ({ some }) => some(hasNull),
  "A URN with no namespace or no name": ({ some }) => some(isMalformedUrn),
  "A `urn:uuid:` given as `nss`, or its `nid` in capitals or in the options": ({ some, options }) =>
    some(
      (part) =>
        isUrn(part) && (options.nid || part.nid === "UUID" || (part.nid === "uuid" && !part.uuid)),
    ),
  "A `mailto:` with `//`, a bad address, or a field that is not `name=value`": ({ some }) =>
    some(isMalformedMailto),
  "A `%` in a `mailto:` field": ({ some }) =>
    some(
      (part) =>
        isMailto(part) &&
        (part.text === undefined
          ? /%/.test(stringsIn(part).join())
          : /%25|%E9|%(?![\da-f]{2})/i.test(part.text)),
    ),
  "`resolveComponents` with `ws:`, `mailto:` or `urn:`": ({ name, some }) =>
    name === "resolveComponents" && some((part) => isSocket(part) || isMailto(part) || isUrn(part)),
  "`resolve` with the option `reference` or `scheme`": ({ name, options }) =>
    name.startsWith("resolve") && (options.reference === "suffix" || "scheme" in options),
};

export const URI_JS_ROWS = {
  ...SHARED_ROWS,
  "A character above U+FFFF": ({ has }) => has(/😀|%F0%9F/i),
  "Escapes that are not UTF-8, or a `%` before an escape": ({ has }) =>
    has(/%E9|%[\da-f]?%|%[89a-f][\da-f](?<!%C3|%A9|%BC)/i),
  "More than one `@` in an authority": ({ hasIn }) => hasIn("userinfo", /@/),
  "An IPv6 zone that starts with two hex digits": ({ hasIn }) => hasIn("host", /:.*%12/),
  "A `=` in a `mailto:` address": ({ some }) =>
    some((part) => isMailto(part) && addressesOf(part).some((address) => address.includes("="))),
};

const NOT_NORMAL = /[^\w!$&'()*+,;=:@/?#.~%-]|%(?:2[Ee]|2f|41|7[Ee]|[a-f].|.[a-f])/;

function hasBadHead({ scheme, host, port, path, text }) {
  return (
    !/^[a-z][a-z\d+.-]*$/.test(scheme ?? "a") ||
    (scheme === undefined && host === undefined && text?.[0] === ":") ||
    /[ \t"<|^\\]|.\[|\].|^\[[^\]]*$|^[^[]*\]|::x|::ffff:0/.test(host ?? "") ||
    !/^\d*$/.test(port ?? "") ||
    (text !== undefined && host === undefined && scheme === undefined && /^[^/]*:/.test(path))
  );
}

function couldBeMisread(part, options) {
  const { scheme, path = part.resourceName ?? "" } = part;
  if (options.reference === "suffix" && !hasAuthority(part)) return true;
  if (hasAuthority(part) && /^[^/].*\/\.\.|^\.\.?\//.test(path)) return true;
  // A port that is the default is dropped.
  if ((part.userinfo ?? part.host) !== undefined) return false;
  return path.includes("//") || (scheme === undefined && path.includes(":"));
}

export const FAST_URI_ROWS = {
  ...SHARED_ROWS,
  "A stray `%`": ({ has }) => has(STRAY_PERCENT),
  "Input that fast-uri throws on": ({ theirs }) => theirs === "throws",
  "A bad scheme, host or port": ({ some }) => some(hasBadHead),
  "A host that `URL` refuses, or bad slashes, in `normalize`": ({ name, has, hasIn }) =>
    name === "normalize" &&
    (has(/256\.0/) ||
      hasIn("host", /^[^:]*(?:%[0-2]|%40|%E9|😀)|^\.|\[v1/i) ||
      hasIn("text", /^(?:\w+:)?\/*[\t\\]/)),
  "A path that could be misread": ({ some, options }) =>
    some((part) => couldBeMisread(part, options)),
  "A relative path that ends in a dot segment": ({ some }) =>
    some(({ scheme, path }) => scheme === undefined && /(?:^|\/)\.\.(?:\/\.)*$/.test(path ?? "")),
  "`tolerant`, with another scheme than the base's": ({ name, options, parts }) =>
    name.startsWith("resolve") &&
    options.tolerant &&
    parts[1].scheme &&
    parts[0].scheme !== parts[1].scheme,
  "A userinfo or a URN that is not in normal form": ({ hasIn, some }) =>
    hasIn("userinfo", new RegExp(`@|${NOT_NORMAL.source}`)) ||
    some((part) => isUrn(part) && NOT_NORMAL.test(stringsIn(part).join())),
  "A `~` or an `&` in a URN": ({ some }) =>
    some((part) => isUrn(part) && /[~&]/.test(part.path ?? part.nss)),
  "Components with a non-ASCII host": ({ some }) =>
    some(({ text, host }) => text === undefined && /[^\0-~]/.test(host)),
  "Components with an escaped letter, digit or `-._~`": ({ some }) =>
    some((part) => part.text === undefined && /%(?:2e|41|7e)/i.test(stringsIn(part).join())),
  "The options `iri` and `unicodeSupport`": ({ has, options }) =>
    (options.iri || options.unicodeSupport) && has(/[^\0-~]|%[c-f]|xn--|^mailto/i),
  "An address literal in `mailto:`": ({ some }) =>
    some((part) => isMailto(part) && addressesOf(part).some((address) => address.includes("@["))),
  "`mailto:` with no address": ({ some }) =>
    some((part) => isMailto(part) && addressesOf(part).length === 0),
};
