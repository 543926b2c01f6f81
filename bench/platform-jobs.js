// The jobs that the platform can do too, over which the mean is taken. The first side is ours, and
// the second the platform's. Each side has a reader of its own, as a shared one
// would see many classes and slow them all.

import { domainToASCII } from "node:url";
import * as hyperjump from "@hyperjump/uri";
import fastQuerystring from "fast-querystring";
import fastUri from "fast-uri";
import uriJs from "uri-js";
import { lines } from "./corpus.js";
import * as inputs from "./inputs.js";
import { load } from "./library.js";
import { read, readAll, readPair, succeeds } from "./reading.js";

const {
  decodeForm,
  hostToAscii,
  IriReference,
  isIri,
  isUri,
  isUriReference,
  percentDecode,
  UriReference,
} = load("uriref");

const readUrl = ({ protocol, hostname, port, pathname, search, hash }) =>
  read(protocol) + read(hostname) + read(port) + read(pathname) + read(search) + read(hash);

const parsers = {
  uriref: (text) => {
    const { scheme, host, port, path, query, fragment } = UriReference.parse(text);
    return read(scheme) + read(host) + read(port) + read(path) + read(query) + read(fragment);
  },
  URL: (text) => readUrl(new URL(text)),
  "fast-uri": (text) => {
    const { scheme, host, port = 0, path, query, fragment } = fastUri.parse(text);
    return read(scheme) + read(host) + +port + read(path) + read(query) + read(fragment);
  },
  "uri-js": (text) => {
    const { scheme, host, port = 0, path, query, fragment } = uriJs.parse(text);
    return read(scheme) + read(host) + +port + read(path) + read(query) + read(fragment);
  },
  "@hyperjump/uri": (text) => {
    const { scheme, host, port, path, query, fragment } = hyperjump.parseUriReference(text);
    return read(scheme) + read(host) + read(port) + read(path) + read(query) + read(fragment);
  },
};

export const validators = {
  uriref: (text) => +isUriReference(text),
  URL: (text) => +URL.canParse(text),
  "fast-uri": (text) => +!fastUri.parse(text).error,
  "uri-js": (text) => +!uriJs.parse(text).error,
  "@hyperjump/uri": (text) => +hyperjump.isUriReference(text),
};

export const resolvers = {
  uriref: ({ ref, base }) => read(UriReference.parse(ref).resolveWith(base).href),
  URL: ({ ref, base }) => read(new URL(ref, base).href),
  "fast-uri": succeeds(({ ref, base }) => read(fastUri.resolve(base, ref))),
  "uri-js": ({ ref, base }) => read(uriJs.resolve(base, ref)),
  // It refuses a base with a fragment.
  "@hyperjump/uri": ({ ref, base }) =>
    read(hyperjump.resolveUri(ref, base.includes("#") ? base.split("#")[0] : base)),
};

export const normalizers = {
  uriref: (text) => read(UriReference.parse(text).normalize().href),
  URL: (text) => read(new URL(text).href),
  "fast-uri": (text) => read(fastUri.normalize(text)),
  "uri-js": (text) => read(uriJs.normalize(text)),
  "@hyperjump/uri": (text) => read(hyperjump.normalizeUri(text)),
};

export const formDecoders = {
  uriref: (text) => readAll(decodeForm(text), readPair),
  URLSearchParams: (text) => readAll([...new URLSearchParams(text)], readPair),
  "fast-querystring": (text) => {
    const form = fastQuerystring.parse(text);
    let sum = 0;
    for (const name in form) {
      sum +=
        read(name) + (Array.isArray(form[name]) ? readAll(form[name], read) : read(form[name]));
    }
    return sum;
  },
};

export const platformJobs = {
  "parse-web": { leads: true, inputs: inputs.urls, sides: parsers },
  "parse-services": { inputs: inputs.services, sides: parsers },
  "parse-opaque": { inputs: inputs.opaque, sides: parsers },
  "parse-request-targets": {
    inputs: lines("request-targets.txt").filter(isUriReference),
    sides: { ...parsers, URL: (text) => readUrl(new URL(text, "https://example.com")) },
  },
  "parse-lenient": {
    targetOnPlatform: 1.2,
    inputs: inputs.sloppy,
    sides: {
      uriref: (text) => read(UriReference.parseLenient(text).href),
      URL: normalizers.URL,
    },
  },
  "validate-services": {
    inputs: inputs.services,
    sides: {
      ...validators,
      uriref: (text) => +isUri(text),
      "@hyperjump/uri": (text) => +hyperjump.isUri(text),
    },
  },
  refuse: {
    inputs: inputs.invalid,
    sides: { ...validators, uriref: (text) => +!UriReference.tryParse(text) },
  },
  "resolve-schema-refs": { inputs: inputs.links("schema-refs.tsv"), sides: resolvers },
  "resolve-page-links": { inputs: inputs.links("page-links.tsv"), sides: resolvers },
  "resolve-services": { inputs: inputs.linksOfServices, sides: resolvers },
  "normalize-web": { leads: true, inputs: inputs.urls, sides: normalizers },
  "normalize-services": { targetOnPlatform: 0.9, inputs: inputs.services, sides: normalizers },
  "normalize-untidy": { targetOnPlatform: 0.7, inputs: inputs.untidy, sides: normalizers },
  crawl: {
    targetOnPlatform: 1.2,
    inputs: inputs.crawled,
    sides: {
      uriref: ({ ref, base }) =>
        read(UriReference.parseLenient(ref).resolveWith(base).normalize().href),
      URL: resolvers.URL,
    },
  },
  "get-param": {
    inputs: inputs.withFourParams,
    sides: {
      uriref: (text) => read(UriReference.parse(text).params.get("page")),
      URL: (text) => read(new URL(text).searchParams.get("page")),
    },
  },
  "set-param": {
    inputs: inputs.withFourParams,
    sides: {
      uriref: (text) => read(UriReference.parse(text).withParams({ page: 2 }).href),
      URL: (text) => {
        const url = new URL(text);
        url.searchParams.set("page", 2);
        return read(url.href);
      },
    },
  },
  "set-host": {
    inputs: inputs.urls,
    sides: {
      uriref: (text) => read(UriReference.parse(text).copyWith({ host: "example.org" }).href),
      URL: (text) => {
        const url = new URL(text);
        url.hostname = "example.org";
        return read(url.href);
      },
    },
  },
  "append-segments": {
    inputs: inputs.urls,
    sides: {
      uriref: (text) => read(UriReference.parse(text).appendSegments("users", "a b").href),
      URL: (text) => {
        const url = new URL(text);
        url.pathname += `/${encodeURIComponent("users")}/${encodeURIComponent("a b")}`;
        return read(url.href);
      },
    },
  },
  build: {
    inputs: inputs.urls.slice(0, 12_000).map((text, at) => [new URL(text).hostname, `item ${at}`]),
    sides: {
      uriref: ([hostname, name]) =>
        read(
          UriReference.build({
            scheme: "https",
            hostname,
            segments: ["files", name],
            params: { q: name, page: 2 },
          }).href,
        ),
      URL: ([hostname, name]) => {
        const url = new URL(`https://${hostname}`);
        url.pathname = `/${encodeURIComponent("files")}/${encodeURIComponent(name)}`;
        url.searchParams.set("q", name);
        url.searchParams.set("page", 2);
        return read(url.href);
      },
    },
  },
  "form-decode-escaped": { inputs: inputs.escapedForms, sides: formDecoders },
  "percent-decode": {
    inputs: lines("escaped.txt").filter(succeeds(decodeURIComponent)),
    sides: {
      uriref: (text) => read(percentDecode(text)),
      decodeURIComponent: (text) => read(decodeURIComponent(text)),
    },
  },
  "iri-to-uri": {
    leads: true,
    inputs: lines("iris.txt").filter(isIri),
    sides: {
      uriref: (text) => read(IriReference.parse(text).encode().href),
      URL: normalizers.URL,
      "fast-uri": (text) => read(fastUri.serialize(fastUri.parse(text))),
      "uri-js": (text) => read(uriJs.serialize(uriJs.parse(text))),
    },
  },
  "idn-hosts": {
    targetOnPlatform: 0.8,
    inputs: inputs.idnHosts,
    sides: {
      uriref: (host) => read(hostToAscii(host)),
      domainToASCII: (host) => read(domainToASCII(host)),
    },
  },
};
