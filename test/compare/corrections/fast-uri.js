// `uriref/compat` promises fast-uri's results. The release is asked again about a URI whose host, or whose domains
// in a `mailto:`, are as `URL` reads them.

import fastUri from "fast-uri";

const isText = (uri) => typeof uri === "string";
const isComponents = (uri) => typeof uri === "object" && uri !== null;
const schemeOf = (uri) => `${isText(uri) ? /^([^:/?#]+):/.exec(uri)?.[1] : uri?.scheme}`;

/** The name of the handler that applies. A suffix has no scheme of its own. */
function handlerOf(uri, options, scheme = schemeOf(uri)) {
  const isSuffix = options?.reference === "suffix" && isText(uri);
  return (options?.scheme || (isSuffix ? "" : scheme)).toLowerCase();
}

const hasDomain = (handler, options) =>
  (options?.domainHost || /^(?:https?|wss?)$/.test(handler)) && !options?.unicodeSupport;

function hostByUrl(name) {
  try {
    return /[\0- #/:?@[\\]/.test(name) ? undefined : new URL(`http://${name}`).hostname;
  } catch {
    return undefined;
  }
}

const byUrl = (name) =>
  (/[%\x80-\uFFFF]|(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/i.test(name) && hostByUrl(name)) || name;

function withDomainByUrl(address, decode = (text) => text) {
  const start = address.lastIndexOf("@") + 1;
  const domain = decode(address.slice(start));
  return start === 0 || domain.includes("%") || byUrl(domain) === domain
    ? address
    : address.slice(0, start) + byUrl(domain);
}

function decodeIfUtf8(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function rewordText(text, options, scheme) {
  const handler = handlerOf(text, options, scheme);
  if (handler === "mailto" && !scheme && !options?.unicodeSupport && !/^mailto:\/\//i.test(text)) {
    const lists = /(?<=^mailto:)[^?#]+|(?<=^[^#]*[?&]to=)[^&#]+/gi;
    return text.replace(lists, (list) =>
      list.replace(/[^,]+/g, (address) => withDomainByUrl(address, decodeIfUtf8)),
    );
  }
  if (!hasDomain(handler, options)) return text;
  const start = options?.reference === "suffix" ? "" : "(?:[^:/?#]+:)?//";
  const host = RegExp(`^(${start}(?:[^/?#]*@)?)([^:/?#]*)`);
  return text.replace(host, (_, before, name) => before + byUrl(name));
}

/** Where components are only written, a host in ASCII stays. */
function rewordComponents(components, options, isReadBack) {
  const handler = handlerOf(components, options);
  const { host, to } = components;
  if (handler === "mailto" && to && (!options?.iri || (isReadBack && !options.unicodeSupport)))
    return { ...components, to: to.map((address) => withDomainByUrl(address)) };
  const isMapped = isReadBack || (!options?.iri && /[^\0-~]/.test(host));
  return isText(host) && isMapped && hasDomain(handler, options)
    ? { ...components, host: byUrl(host) }
    : components;
}

function reword(uri, options) {
  if (isComponents(uri)) return rewordComponents(uri, options, true);
  return isText(uri) ? rewordText(uri, options) : uri;
}

/** For each function, its arguments with the hosts that `URL` reads. */
const REWORDED = {
  parse: ([text, options]) => [rewordText(text, options), options],
  serialize: ([components, options]) => [rewordComponents(components, options, false), options],
  normalize: ([uri, options]) => [reword(uri, options), options],
  equal: ([a, b, options]) => [reword(a, options), reword(b, options), options],
  resolve([base, reference, options]) {
    const scheme = /^[^:/?#]+:/.test(reference) ? schemeOf(reference) : schemeOf(base);
    const plain = { ...options, reference: undefined };
    return [rewordText(base, plain, scheme), rewordText(reference, plain, scheme), options];
  },
  resolveComponents: ([base, reference, options, isAsGiven]) =>
    isAsGiven
      ? [base, reference, options, isAsGiven]
      : [reword(base, options), reword(reference, options), options, isAsGiven],
};
REWORDED.resolveComponent = REWORDED.resolveComponents;

const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** The host and the domains in a result. */
function namesIn(result, isMailto) {
  if (!isText(result))
    return [result.host ?? "", ...(result.to ?? []).map((one) => one.split("@").at(-1))];
  if (isMailto || /^mailto:(?!\/\/)/i.test(result))
    return result.split(/[?#]/)[0].match(/(?<=@)[^@,]*(?=,|$)/g) ?? [];
  return [/^(?:(?:[^:/?#]+:)?\/\/)?(?:[^/?#]*@)?([^:/?#]*)/.exec(result)[1]];
}

/** `URL` finds fault with a name that it rewrites, and with Punycode that it reads from no piece of the arguments. */
const BY_URL = {
  program: "URL",
  accepts(args, { result }) {
    const texts = args.flatMap((arg) => (isComponents(arg) ? Object.values(arg).flat() : arg));
    const readings = texts.flatMap((text) =>
      `${text}`.split(/[/@,?#:]/).map((piece) => hostByUrl(piece) ?? piece),
    );
    return namesIn(result, args[0].scheme === "mailto")
      .map(decodeIfUtf8)
      .every((name) =>
        name.includes("xn--")
          ? readings.includes(name)
          : name.includes("%") || (hostByUrl(name) ?? name) === name,
      );
  },
};

const byFastUri = (name, viewOf = (result) => result) => ({
  program: "fast-uri",
  accepts: (args, { result }) => viewOf(result) === viewOf(fastUri[name](...args)),
});

const hasError = ({ error }) => !!error;

/** The fields that have a component of their own, moved there from the headers. */
function withFoldedHeaders(uri) {
  if (!isComponents(uri) || !uri.headers || schemeOf(uri) !== "mailto") return uri;
  const { TO } = uri.headers;
  const headers = Object.entries(uri.headers).flatMap(([name, value]) =>
    name === "TO" ? [] : [[name === "Subject" ? "subject" : name, value]],
  );
  const to = TO === undefined ? uri.to : [...(uri.to ?? []), ...TO.split(",")];
  return { ...uri, to, headers: Object.fromEntries(headers) };
}

/** fast-uri's `error` for a text. RFC 8141 allows "~" and "&" in a URN, so those are no fault here. */
const errorByFastUri = (text, options) =>
  fastUri.parse(/^urn:/i.test(text) ? text.replace(/[~&]/g, "-") : text, options).error;

const DOUBTS = /backslash|whitespace|domain name|host is malformed|C0 controls|must start with/;

const writtenBy = (release, uri, options) =>
  isComponents(uri) ? release.call("compat.serialize", [uri, options]) : uri;

const folded = (args) => args.map((arg, at) => (at < 2 ? withFoldedHeaders(arg) : arg));

export const CORRECTIONS = [
  ...["serialize", "normalize"].map((name) => ({
    names: [`compat.${name}`],
    why: "A header's name in capitals wrote a second subject, or a second list of recipients.",
    picks: (args) =>
      args.some((arg) => arg?.headers && ("TO" in arg.headers || "Subject" in arg.headers)),
    right: (args, _, release) => release.call(`compat.${name}`, folded(args)),
    witness: { rfc: 6068, section: "2" },
  })),
  ...Object.entries(REWORDED).map(([name, reworded]) => ({
    names: [`compat.${name}`],
    why: "A host or a domain was not the one that URL reads.",
    picks: (args, old) =>
      !old.error && !isSame(reworded(folded(args)).slice(0, args.length), folded(args)),
    right(args, old, release) {
      // A text with no normal form stays as it is.
      const [text, options] = args;
      if (
        name === "normalize" &&
        isText(text) &&
        !release.call("compat.equal", [text, text, options])
      )
        return old.result;
      const result = release.call(`compat.${name}`, reworded(folded(args)));
      return old.result.error ? { ...result, error: true } : result;
    },
    witness: name === "equal" ? byFastUri("equal") : BY_URL,
  })),
  {
    names: ["compat.parse"],
    why: "A text that fast-uri finds fault with had no error.",
    picks: ([text, options], { result }) =>
      result && !result.error && !!errorByFastUri(text, options),
    right: (_, { result }) => ({ ...result, error: true }),
    witness: byFastUri("parse", hasError),
  },
  {
    names: ["compat.normalize"],
    why: "Nor had the components of such a text.",
    picks: ([uri, options], { result }, release) =>
      isComponents(result) &&
      !result.error &&
      !!errorByFastUri(writtenBy(release, uri, options), options),
    right: (_, { result }) => ({ ...result, error: true }),
    witness: {
      program: "fast-uri",
      accepts: ([, options], { result }) =>
        hasError(result) || !fastUri.parse(fastUri.serialize(result, options), options).error,
    },
  },
  {
    names: ["compat.equal"],
    why: "A text whose host is in doubt was equal to another.",
    picks: ([a, b, options], { result }) =>
      result === true &&
      [a, b].some((uri) => isText(uri) && DOUBTS.test(errorByFastUri(uri, options))),
    right: () => false,
    witness: byFastUri("equal"),
  },
];
