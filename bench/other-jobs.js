// The jobs outside the mean. The first side is ours.

import * as hyperjump from "@hyperjump/uri";
import hyperjumpTemplate from "@hyperjump/uri-template";
import Ajv from "ajv";
import fastQuerystring from "fast-querystring";
import fastUri from "fast-uri";
import { linkifyit } from "linkify-it";
import normalizeUrl from "normalize-url";
import { resolve as relativeToAbsolute } from "relative-to-absolute-iri";
import uriJs from "uri-js";
import { parseTemplate } from "url-template";
import compat from "../src/compat/package/dist/index.js";
import forUriJs from "../src/compat/package-uri-js/dist/es5/uri.all.js";
import { flat, lines } from "./corpus.js";
import { allUrls, crawled, invalid, links, queries, references, urls } from "./inputs.js";
import { load } from "./library.js";
import { formDecoders, normalizers, resolvers, validators } from "./platform-jobs.js";
import { read, readAll, succeeds } from "./reading.js";
import { runtime } from "./statistics.js";

const { uriResolver } = load("uriref/ajv");
const { encodeForm, IriReference, isUri, percentEncode, redact, UriReference } = load("uriref");
const { UriTemplate } = load("uriref/template");
const { normalize, relativize, resolve } = load("uriref/text");
const { cleanUri, extractUris } = load("uriref/web");

const BASE = "https://example.com/docs/guide/page.html";
const parsedBase = UriReference.parse(BASE);
const linkify = linkifyit();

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

/** Lines of a log around the corpus's URLs, and the job that sets `redact` beside reading each as JSON. */
const logJob = (messageFor) => ({
  inputs: urls
    .slice(0, 4000)
    .map((url, at) => flat(JSON.stringify({ level: 30, time: at, msg: messageFor(url) }))),
  sides: {
    uriref: (line) => read(redact(line)),
    "JSON.parse": (line) => read(JSON.parse(line).msg),
  },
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

/** The same job for each replacement, beside its original. */
function compatJobs(name, inputs, sideFor) {
  const job = (replacement, original, library) => ({
    target: 2,
    leads: true,
    inputs,
    sides: { uriref: sideFor(replacement), [original]: sideFor(library) },
  });
  return {
    [`compat-${name}`]: job(compat, "fast-uri", fastUri),
    [`compat-uri-js-${name}`]: job(forUriJs, "uri-js", uriJs),
  };
}

/** `resolve` on strings validates nothing, and so does less work than `URL`. */
const textResolvers = {
  ...resolvers,
  uriref: ({ ref, base }) => read(resolve(base, ref)),
  "relative-to-absolute-iri": succeeds(({ ref, base }) => read(relativeToAbsolute(ref, base))),
};

const targets = links("page-links.tsv").map(({ ref, base }) => ({
  target: flat(resolve(base, ref)),
  base,
}));

/** The target in this runtime, of one for Node 20, one for a later Node and one for Bun. */
function forRuntime(node20, laterNode, bun) {
  if (runtime.startsWith("Bun")) return bun;
  return runtime.startsWith("Node 20.") ? node20 : laterNode;
}

export const otherJobs = {
  "text-resolve-schema-refs": {
    target: 1,
    targetOnPlatform: forRuntime(3.5, 2.5, 1.2),
    inputs: links("schema-refs.tsv"),
    sides: textResolvers,
  },
  "text-resolve-page-links": {
    targetOnPlatform: forRuntime(2.5, 2, 1),
    inputs: links("page-links.tsv"),
    sides: textResolvers,
  },
  "text-relativize": {
    inputs: targets,
    sides: {
      uriref: ({ target, base }) => read(relativize(base, target)),
      "@hyperjump/uri": ({ target, base }) => read(hyperjump.toRelativeUri(base, target)),
    },
  },
  "text-normalize": {
    inputs: urls,
    sides: { ...normalizers, uriref: (text) => read(normalize(text)) },
  },
  ...compatJobs("parse", urls, ({ parse }) => (text) => {
    const { scheme, host, path, query, fragment } = parse(text);
    return read(scheme) + read(host) + read(path) + read(query) + read(fragment);
  }),
  ...compatJobs(
    "normalize",
    urls,
    ({ normalize }) =>
      (text) =>
        read(normalize(text)),
  ),
  ...compatJobs(
    "serialize",
    urls,
    ({ parse, serialize }) =>
      (text) =>
        read(serialize(parse(text))),
  ),
  ...compatJobs(
    "resolve",
    [...links("schema-refs.tsv"), ...links("page-links.tsv")],
    ({ resolve }) =>
      ({ ref, base }) =>
        read(resolve(base, ref)),
  ),
  "validate-web": { leads: true, inputs: allUrls, sides: validators },
  "resolve-web": {
    leads: true,
    inputs: urls.map((base, at) => ({ ref: references[at], base })),
    sides: resolvers,
  },
  "form-decode": { leads: true, inputs: queries, sides: formDecoders },
  clean: {
    leads: true,
    inputs: urls,
    sides: {
      uriref: (text) => read(cleanUri(text)),
      "normalize-url": succeeds((text) => read(normalizeUrl(text))),
    },
  },
  extract: {
    leads: true,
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
    leads: true,
    inputs: expansions,
    sides: {
      uriref: ([which, values]) => read(ourTemplates[which].expand(values)),
      "url-template": ([which, values]) => read(urlTemplates[which].expand(values)),
      "@hyperjump/uri-template": ([which, values]) =>
        read(hyperjumpTemplate.expand(hyperjumpTemplates[which], values)),
    },
  },
  "redact-plain": logJob((url) => `GET ${url.replace(/[@=%]/g, "")} completed`),
  "redact-no-secret": logJob((url) => `GET ${url} by=ann@example.com`),
  "redact-secret": logJob((url) => `GET ${url} with postgres://app:hunter2@db/main?token=abc`),
  "normalize-escaped": { inputs: lines("escaped.txt").filter(isUri), sides: normalizers },
  "crawl-iris": {
    inputs: crawled,
    sides: {
      uriref: ({ ref, base }) =>
        read(IriReference.parseLenient(ref).resolveWith(base).encode().normalize().href),
      URL: resolvers.URL,
    },
  },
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
  "refuse-with-error": {
    inputs: invalid.slice(0, 2000),
    sides: { uriref: succeeds(UriReference.parse), URL: succeeds((text) => new URL(text)) },
  },
  "ajv-compile": {
    inputs: ["a", "b", "c"],
    sides: {
      uriref: (id) => +new Ajv({ uriResolver }).compile(schemaFor(id))({}),
      "fast-uri": (id) => +new Ajv().compile(schemaFor(id))({}),
    },
  },
};
