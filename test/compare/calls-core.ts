// The arguments for each export of `uriref`, `uriref/text`, `uriref/ajv` and `uriref/compat`.

import fc from "fast-check";
import { SHARED_CALLS, URI_JS_CALLS } from "../compat/calls.js";
import { concat, ipv4, ipv6, mutated, oneOf, someOf, textOf } from "../support/arbitraries.js";
import { hostileText } from "../support/host-law.js";
import { templateText } from "../support/templates.js";
import { asInput, optional, optionsOf } from "./inputs.js";

const { boolean, tuple } = fc;

/** The same arguments for each of the names. */
export const each = (prefix, names, args) =>
  Object.fromEntries(names.split(" ").map((name) => [prefix + name, args]));

const COMPONENTS = "scheme authority userinfo user password host port path query fragment";
const component = oneOf(...COMPONENTS.split(" "));
const scheme = oneOf("http", "HTTPS", "ws", "ftp", "ssh", "ldap", "mailto", "x", "1 ");
const port = oneOf(80, 443, "080", 8080, "", 65536, "x");
const paramName = oneOf("a", "b", "a b", "", "token");
const file = oneOf("file:///C:", "file:///C:/a/b", "file:///C:/c", "file:///D:/a");

const normalizing = {
  level: oneOf("syntax", "scheme"),
  defaultPorts: oneOf({ http: null }, { https: 8080, a: 80 }),
};
const resolveOptions = optionsOf({ strict: boolean(), allowRelativeBase: boolean() });
const relativeOptions = optionsOf({ shortest: boolean(), allowRelativeBase: boolean() });

/** Pairs, in each form that `FormInput` has. */
export function formOf({ plain }, name = paramName) {
  const value = fc.oneof(
    { weight: 4, arbitrary: plain },
    oneOf(1, true, null, undefined, [], [1, 2]),
  );
  const pairs = fc.array(tuple(name, value), { maxLength: 3 });
  return fc.oneof(
    pairs,
    pairs.map(Object.fromEntries),
    pairs.map((list) => new Map(list)),
  );
}

function referenceCalls(inputs, owner, valid) {
  const { text, plain, hostname, uri, iriReference } = inputs;
  const other = asInput(fc.oneof(uri, valid, iriReference));
  const piece = textOf([..."ab/:@?é", "%41", ".."], 3);
  const encodedParts = someOf({
    ...each("", "authority userinfo user password host hostname", optional(optional(piece))),
    ...each("", "path query fragment", optional(piece)),
    scheme: optional(scheme),
    port: optional(port),
  });
  const fewParts = encodedParts.chain((parts) =>
    fc.subarray(Object.entries(parts), { maxLength: Math.min(2, Object.keys(parts).length) }),
  );
  const plainParts = someOf({
    ...each("", "user password fragment", optional(plain)),
    scheme: optional(scheme),
    hostname: optional(fc.oneof(hostname, ipv6, plain)),
    port: optional(port),
    segments: fc.array(plain, { maxLength: 3 }),
    rooted: boolean(),
    params: optional(formOf(inputs)),
  });
  const normalizeOptions = optionsOf(normalizing);
  const alike = valid.chain((one) => tuple(fc.constant(one), oneOf(one, one.toUpperCase())));
  const pair = fc.oneof(alike, tuple(valid, other));
  return {
    ...each(`${owner}.`, "parse tryParse", tuple(text)),
    [`${owner}.parseLenient`]: tuple(fc.oneof(text, other)),
    [`${owner}.from`]: tuple(fewParts.map(Object.fromEntries)),
    [`${owner}.build`]: tuple(plainParts),
    ...each(`${owner}#`, `href ${COMPONENTS} hostname hostKind portNumber`, tuple(valid)),
    ...each(`${owner}#`, "effectivePort components origin requestTarget segments", tuple(valid)),
    ...each(`${owner}#`, "params decoded isAbsolute isRelative isOpaque redacted", tuple(valid)),
    ...each(`${owner}#`, "toURL toString toJSON", tuple(valid)),
    [`${owner}#copyWith`]: tuple(valid, fewParts.map(Object.fromEntries)),
    [`${owner}#buildWith`]: tuple(valid, plainParts),
    [`${owner}#appendSegments`]: tuple(valid, plain, fc.oneof(plain, oneOf(7, Number.NaN))),
    [`${owner}#appendPath`]: tuple(valid, piece, piece),
    ...each(`${owner}#`, "withParams appendParams", tuple(withPairs(valid), formOf(inputs))),
    [`${owner}#withoutParams`]: tuple(withPairs(valid), fc.oneof(paramName, oneOf(/a/))),
    ...each(`${owner}#`, "resolve resolveWith", tuple(valid, other, resolveOptions)),
    [`${owner}#relativeTo`]: tuple(
      fc.oneof({ weight: 3, arbitrary: valid }, file),
      fc.oneof({ weight: 3, arbitrary: other }, file),
      relativeOptions,
    ),
    [`${owner}#normalize`]: tuple(valid, normalizeOptions),
    [`${owner}#equals`]: pair,
    [`${owner}#equivalent`]: tuple(pair, normalizeOptions).map(([two, options]) => [
      ...two,
      options,
    ]),
  };
}

/** References, half of them with a query whose names are those of `paramName`. */
function withPairs(valid) {
  const query = textOf(["a=1", "b", "a+b=+", "a%20b=%2B", "=", "&", "&", "&"], 5);
  const made = tuple(oneOf("/p", "mailto:a@b"), query).map(([path, pairs]) => `${path}?${pairs}#f`);
  return fc.oneof(valid, made);
}

function textCalls({ text, uri, iriReference }) {
  const base = fc.oneof({ weight: 3, arbitrary: uri }, text, file);
  const other = fc.oneof(iriReference, text, file);
  return {
    resolve: tuple(base, other, resolveOptions),
    relativize: tuple(base, other, relativeOptions),
    normalizeLenient: tuple(other, optionsOf(normalizing)),
    normalize: tuple(other, optionsOf({ ...normalizing, iri: boolean() })),
  };
}

function codecCalls(inputs) {
  const { text, plain, hostname } = inputs;
  const bytes = fc.uint8Array({ maxLength: 4 });
  const keep = oneOf("/", "%:", (character) => character === "é");
  const encoding = oneOf("utf-8", "latin1", "shift_jis", "utf-16le", "none");
  const encoder = fc.constant((text) => Buffer.from(text, "latin1"));
  return {
    percentEncode: tuple(
      fc.oneof(text, plain, bytes),
      optionsOf({
        component: oneOf("userinfo", "host", "path", "segment", "query", "fragment"),
        keep,
        spaceAsPlus: boolean(),
        keepEscapes: boolean(),
      }),
    ),
    percentDecode: tuple(
      text,
      optionsOf({ lenient: boolean(), plusAsSpace: boolean(), keep, encoding }),
    ),
    percentDecodeBytes: tuple(text),
    encodeForm: tuple(
      formOf(inputs),
      optionsOf({ style: oneOf("whatwg", "rfc3986"), sort: boolean(), encoder }),
    ),
    encodeFormComponent: tuple(fc.oneof(plain, text), optionsOf({ encoder })),
    decodeForm: tuple(fc.oneof(text, bytes), optionsOf({ separator: oneOf(";", "&"), encoding })),
    decodeFormComponent: tuple(text, optionsOf({ encoding })),
    hostToAscii: tuple(hostname, optionsOf({ strict: boolean() })),
    ...each("", "hostToUnicode punycodeEncode", tuple(hostname)),
    punycodeDecode: tuple(textOf(["bcher-kva", "a", "9", "-", "é"], 3)),
  };
}

function validatorCalls({ url, text }) {
  const policy = someOf({
    schemes: oneOf(["https"], ["http", "file", "a"]),
    hosts: oneOf(["h"], ["*.example.com", "::1", "127.0.0.1"]),
    ports: oneOf([443], [80, 8080]),
    require: fc.array(component, { maxLength: 1 }),
    forbid: fc.array(component, { maxLength: 1 }),
  });
  const input = fc.oneof(text, asInput(url), oneOf("file:/.//server/share", "file:////server"));
  return {
    "new UriValidator": tuple(policy),
    ...each("UriValidator#", "check test validate ~standard", tuple(policy, input)),
  };
}

function compatCalls({ text }) {
  const calls = {
    ...SHARED_CALLS,
    ...URI_JS_CALLS,
    parse: fc.oneof(SHARED_CALLS.parse, tuple(text), tuple(hostileText)),
    normalize: fc.oneof(SHARED_CALLS.normalize, tuple(hostileText)),
    equal: fc.oneof(
      SHARED_CALLS.equal,
      tuple(hostileText, oneOf("https://0.0.0.1", "/%5Cexample")),
    ),
    resolve: fc.oneof(SHARED_CALLS.resolve, tuple(text, fc.oneof(text, hostileText))),
    resolveComponent: SHARED_CALLS.resolveComponents,
    SCHEMES: tuple(),
  };
  return Object.fromEntries(
    ["compat", "uri-js"].flatMap((owner) =>
      Object.entries(calls).map(([name, args]) => [`${owner}.${name}`, args]),
    ),
  );
}

const authorization = concat(
  oneOf("Authorization=", "proxyAuthorization="),
  oneOf("Basic a", "Bearer a", "OAuth a", "DPoP a", "Bot a", 'Digest k="a b", r=c', "Other a"),
  oneOf("", " ok"),
);

/** A secret under several layers of escapes, up to more than `redact` reads. */
const nested = fc
  .array(
    oneOf(JSON.stringify, (text) => `/?a=${encodeURIComponent(text)}`),
    { maxLength: 7 },
  )
  .map((layers) => layers.reduce((text, wrap) => wrap(text), "x://u:p@h/?token=s"));

const secretLine = fc.oneof(authorization, nested, oneOf("userJwt=a", "useAuth=true"));

export function coreCalls(inputs) {
  const { text, url, plain, hostname, uri, uriReference, iriReference } = inputs;
  const withHost = fc.oneof(
    iriReference,
    hostname.map((name) => `https://${name}/é`),
  );
  const logLine = tuple(oneOf("", "GET ", 'url="', "error: password=s "), url, oneOf("", '" ok'));
  return {
    ...referenceCalls(inputs, "UriReference", uriReference),
    ...referenceCalls(inputs, "IriReference", iriReference),
    "IriReference.fromUri": tuple(asInput(fc.oneof(uriReference, url))),
    "IriReference#encode": tuple(
      withHost,
      optionsOf({ host: oneOf("idna", "percent"), idnaEncoder: fc.constant(() => "own.test") }),
    ),
    ...each(
      "Params#",
      "size keys values entries forEach toString toJSON",
      tuple(withPairs(iriReference)),
    ),
    ...each("Params#", "get getAll", tuple(withPairs(iriReference), paramName)),
    "Params#has": tuple(withPairs(iriReference), paramName, oneOf(undefined, 1, "+")),
    ...textCalls(inputs),
    ...codecCalls(inputs),
    ...validatorCalls(inputs),
    ...compatCalls(inputs),

    ...each("", "isUri isUriReference isAbsoluteUri split", tuple(text)),
    ...each("", "isIri isIriReference isAbsoluteIri", tuple(text)),
    ...each("", "isIPv4 isIPv6", tuple(fc.oneof(ipv4, ipv6, mutated(ipv4), mutated(ipv6)))),
    ...each("", "isReserved isUnreserved", tuple(fc.nat(255).map(String.fromCharCode))),
    isValidComponent: tuple(component, fc.oneof(plain, text), optionsOf({ iri: boolean() })),
    join: tuple(asInput(uri), asInput(uriReference), asInput(iriReference)),
    redact: tuple(
      fc.oneof(
        text,
        logLine.map((words) => words.join("")),
        secretLine,
      ),
      optionsOf({ params: oneOf(["q"], [/^[ab]$/]), user: boolean() }),
    ),
    defaultPort: tuple(scheme),
    DEFAULT_PORTS: tuple(),
    "new UriError": tuple(oneOf("idna", "malformed"), plain),
    "new UriSyntaxError": tuple(oneOf("invalid-escape"), plain, fc.nat(), optional(component)),
    "new UriPolicyError": tuple(oneOf([], [{ code: "missing", component: "host", message: "m" }])),

    ...each("formats.", "uri uri-reference iri iri-reference", tuple(text)),
    "formats.uri-template": tuple(fc.oneof(mutated(templateText), text)),
    "uriResolver.parse": tuple(text),
    "uriResolver.resolve": tuple(fc.oneof(uri, text, oneOf("")), text),
    "uriResolver.serialize": SHARED_CALLS.resolveComponents.map(([components]) => [components]),
  };
}
