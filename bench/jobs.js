// What is measured. Every side starts from strings, and reads a character of each string that it
// produces. The first side is ours, and the second the one that `floor` and `goal` refer to.

import { domainToASCII } from "node:url";
import * as hyperjump from "@hyperjump/uri";
import hyperjumpTemplate from "@hyperjump/uri-template";
import Ajv from "ajv";
import fastQuerystring from "fast-querystring";
import fastUri from "fast-uri";
import { linkifyit } from "linkify-it";
import normalizeUrl from "normalize-url";
import uriJs from "uri-js";
import { parseTemplate } from "url-template";
import { uriResolver } from "../dist/ajv.js";
import {
  decodeForm,
  encodeForm,
  hostToAscii,
  IriReference,
  isIri,
  isUri,
  isUriReference,
  percentEncode,
  split,
  UriReference,
} from "../dist/index.js";
import { UriTemplate } from "../dist/template.js";
import { cleanUri, extractUris } from "../dist/web.js";
import { flat, lines } from "./corpus.js";

const read = (text) => (text ? text.charCodeAt(text.length - 1) : 0);
function readAll(items, readItem) {
  let sum = 0;
  for (const item of items) sum += readItem(item);
  return sum;
}
const readPair = (pair) => read(pair[0]) + read(pair[1]);
const succeeds = (call) => (input) => {
  try {
    return call(input);
  } catch {
    return 0;
  }
};

const allUrls = lines("urls.txt");
// Jobs that would throw on a bad line run on those that both the RFC and `URL` take.
const urls = allUrls.filter((text) => isUri(text) && URL.canParse(text));
const queries = urls
  .map((text) => split(text).query)
  .filter(Boolean)
  .map(flat);
const KINDS = ["/abs/path", "leaf", "../leaf", "./img/leaf", "#top"];
const references = urls.map((_, at) => KINDS[at % 6] ?? urls[(at * 7) % urls.length]);
const BASE = "https://example.com/docs/guide/page.html";
const parsedBase = UriReference.parse(BASE);
const linkify = linkifyit();

const normalizers = {
  uriref: (text) => read(UriReference.parse(text).normalize().href),
  URL: (text) => read(new URL(text).href),
  "fast-uri": (text) => read(fastUri.normalize(text)),
  "uri-js": (text) => read(uriJs.normalize(text)),
  "@hyperjump/uri": (text) => read(hyperjump.normalizeUri(text)),
};

/** A schema of 50 definitions, each with an id and a reference to the next. */
const schemaFor = (id) => ({
  $id: `https://example.com/${id}/root.json`,
  $ref: "d0.json",
  definitions: Object.fromEntries(
    Array.from({ length: 50 }, (_, at) => [
      `d${at}`,
      {
        $id: `d${at}.json`,
        type: "object",
        properties: { next: { $ref: `d${(at + 1) % 50}.json` } },
      },
    ]),
  ),
});

const TEMPLATES = [
  "https://api.example.com/repos/{owner}/{repo}/issues{?state,page}",
  "{+base}{/segments*}{#section}",
  "/search{?q,filter*}",
];
const expansions = urls.slice(0, 6000).map((text, at) => {
  const { host, segments } = UriReference.parse(text);
  const [repo = "", section = ""] = segments;
  const values = {
    owner: host,
    repo: `${repo}-1`,
    state: "open",
    page: at,
    base: BASE,
    segments: [host, "a b"],
    section,
    q: text,
    filter: { lang: "en", site: host },
  };
  return [at % TEMPLATES.length, values];
});
const ourTemplates = TEMPLATES.map(UriTemplate.parse);
const urlTemplates = TEMPLATES.map(parseTemplate);
const hyperjumpTemplates = TEMPLATES.map((text) => hyperjumpTemplate.parse(text));

export const jobs = {
  parse: {
    floor: 1.7,
    goal: 2.5,
    inputs: urls,
    // Each side reads its own result, as a shared reader would see many classes and slow them all.
    sides: {
      uriref: (text) => {
        const { scheme, host, path, query, fragment } = UriReference.parse(text);
        return read(scheme) + read(host) + read(path) + read(query) + read(fragment);
      },
      URL: (text) => {
        const url = new URL(text);
        return (
          read(url.protocol) +
          read(url.hostname) +
          read(url.pathname) +
          read(url.search) +
          read(url.hash)
        );
      },
      "fast-uri": (text) => {
        const { scheme, host, path, query, fragment } = fastUri.parse(text);
        return read(scheme) + read(host) + read(path) + read(query) + read(fragment);
      },
      "uri-js": (text) => {
        const { scheme, host, path, query, fragment } = uriJs.parse(text);
        return read(scheme) + read(host) + read(path) + read(query) + read(fragment);
      },
      "@hyperjump/uri": (text) => {
        const { scheme, host, path, query, fragment } = hyperjump.parseUriReference(text);
        return read(scheme) + read(host) + read(path) + read(query) + read(fragment);
      },
    },
  },
  validate: {
    floor: 1.5,
    goal: 2,
    inputs: allUrls,
    sides: {
      uriref: (text) => +isUriReference(text),
      URL: (text) => +URL.canParse(text),
      "fast-uri": (text) => +!fastUri.parse(text).error,
      "uri-js": (text) => +!uriJs.parse(text).error,
      "@hyperjump/uri": (text) => +hyperjump.isUriReference(text),
    },
  },
  resolve: {
    floor: 1.5,
    goal: 2.5,
    inputs: urls.map((base, at) => ({ ref: references[at], base })),
    sides: {
      uriref: ({ ref, base }) => read(UriReference.parse(ref).resolveWith(base).href),
      URL: ({ ref, base }) => read(new URL(ref, base).href),
      "fast-uri": succeeds(({ ref, base }) => read(fastUri.resolve(base, ref))),
      "uri-js": ({ ref, base }) => read(uriJs.resolve(base, ref)),
      // It refuses a base with a fragment.
      "@hyperjump/uri": ({ ref, base }) =>
        read(hyperjump.resolveUri(ref, base.includes("#") ? base.split("#")[0] : base)),
    },
  },
  normalize: { floor: 1.3, goal: 2, inputs: urls, sides: normalizers },
  "iri-to-uri": {
    floor: 1.2,
    goal: 2,
    inputs: lines("iris.txt").filter(isIri),
    sides: {
      uriref: (text) => read(IriReference.parse(text).encode().href),
      URL: (text) => read(new URL(text).href),
      "fast-uri": (text) => read(fastUri.serialize(fastUri.parse(text))),
      "uri-js": (text) => read(uriJs.serialize(uriJs.parse(text))),
    },
  },
  "form-decode": {
    floor: 1.3,
    goal: 2,
    inputs: queries,
    sides: {
      uriref: (text) => readAll(decodeForm(text), readPair),
      URLSearchParams: (text) => readAll([...new URLSearchParams(text)], readPair),
      "fast-querystring": (text) => {
        const form = fastQuerystring.parse(text);
        let sum = 0;
        for (const name in form)
          sum +=
            read(name) + (Array.isArray(form[name]) ? readAll(form[name], read) : read(form[name]));
        return sum;
      },
    },
  },
  clean: {
    floor: 2,
    inputs: urls,
    sides: {
      uriref: (text) => read(cleanUri(text)),
      "normalize-url": succeeds((text) => read(normalizeUrl(text))),
    },
  },
  extract: {
    floor: 1,
    inputs: urls
      .slice(0, 10_000)
      .map((text, at) =>
        flat(`Note: the notes are at ${text}, and (for the record) [here](${urls.at(-at)}) too.`),
      ),
    sides: {
      uriref: (text) =>
        readAll(extractUris(text), (found) => read(found.text) + read(found.reference.href)),
      "linkify-it": (text) =>
        readAll(linkify.match(text) ?? [], (found) => read(found.raw) + read(found.url)),
    },
  },
  "template-expand": {
    floor: 1,
    inputs: expansions,
    sides: {
      uriref: ([which, values]) => read(ourTemplates[which].expand(values)),
      "url-template": ([which, values]) => read(urlTemplates[which].expand(values)),
      "@hyperjump/uri-template": ([which, values]) =>
        read(hyperjumpTemplate.expand(hyperjumpTemplates[which], values)),
    },
  },
  "normalize-escaped": { inputs: lines("escaped.txt").filter(isUri), sides: normalizers },
  "resolve-parsed-base": {
    inputs: references,
    sides: {
      uriref: (ref) => read(parsedBase.resolve(ref).href),
      URL: (ref) => read(new URL(ref, BASE).href),
    },
  },
  "form-encode": {
    inputs: queries.map((text) => Object.fromEntries(new URLSearchParams(text))),
    sides: {
      uriref: (form) => read(encodeForm(form)),
      URLSearchParams: (form) => read(new URLSearchParams(form).toString()),
      "fast-querystring": (form) => read(fastQuerystring.stringify(form)),
    },
  },
  "percent-encode": {
    inputs: urls,
    sides: {
      uriref: (text) => read(percentEncode(text)),
      encodeURIComponent: (text) => read(encodeURIComponent(text)),
    },
  },
  refuse: {
    inputs: urls.map((text) => flat(text.replace("://", "://a b"))),
    sides: {
      uriref: (text) => +!UriReference.tryParse(text),
      URL: (text) => +!URL.canParse(text),
      "@hyperjump/uri": (text) => +!hyperjump.isUriReference(text),
    },
  },
  "refuse-with-error": {
    inputs: urls.slice(0, 2000).map((text) => flat(text.replace("://", "://a b"))),
    sides: { uriref: succeeds(UriReference.parse), URL: succeeds((text) => new URL(text)) },
  },
  "idn-hosts": {
    inputs: lines("idn-hosts.txt").slice(0, 2000),
    sides: {
      uriref: (host) => read(hostToAscii(host)),
      domainToASCII: (host) => read(domainToASCII(host)),
    },
  },
  "ajv-compile": {
    inputs: ["a", "b", "c"],
    sides: {
      uriref: (id) => +new Ajv({ uriResolver }).compile(schemaFor(id))({}),
      "fast-uri": (id) => +new Ajv().compile(schemaFor(id))({}),
    },
  },
};

// The same work on text that no fast path takes.
jobs["parse-general"] = {
  inputs: urls.map((text) => flat(text.replace("://", "://user@"))).filter(isUri),
  sides: jobs.parse.sides,
};
jobs["normalize-general"] = {
  inputs: urls.map((text) => flat(text.replace("http", "HTTP"))),
  sides: normalizers,
};
