// The inputs of the jobs: lines of the corpus, and sets that are made from those.

import { flat, lines } from "./corpus.js";
import { load } from "./library.js";

const { isUri, split } = load("uriref");

export const allUrls = lines("urls.txt");

/** Jobs that would throw on a bad line run on those that both the RFC and `URL` take. */
export const urls = allUrls.filter((text) => isUri(text) && URL.canParse(text));

export const queries = urls
  .map((text) => split(text).query)
  .filter(Boolean)
  .map(flat);

/** 12,000 inputs, by each maker in turn, from a real host and a real name of a page. */
function madeBy(...makers) {
  return Array.from({ length: 12_000 }, (_, at) => {
    const { hostname, pathname } = new URL(urls[(at * 31) % urls.length]);
    const name = /[a-z][\w-]{2,19}/i.exec(pathname)?.[0] ?? "index";
    return flat(makers[at % makers.length]({ host: hostname, name, at }));
  });
}

export const services = madeBy(
  ({ host, name }) => `postgres://app:s3cret@${host}:5432/${name}?sslmode=require`,
  ({ host, name }) => `ssh://git@${host}/team/${name}.git`,
  ({ name, at }) => `http://10.${at % 200}.0.${at % 250}:8080/${name}`,
  ({ name, at }) => `http://[2001:db8::${(at + 1).toString(16)}]:8080/${name}`,
  ({ name, at }) => `s3://bucket-${at}/logs/${name}.gz`,
  ({ name }) => `file:///home/me/${name}.txt`,
);

export const opaque = madeBy(
  ({ at }) => `urn:uuid:6e8bc430-9c3a-11d9-9669-${`${at}`.padStart(12, "0")}`,
  ({ host, name }) => `mailto:${name}@${host}`,
  ({ name, at }) => `pkg:npm/${name}@1.${at % 40}.0`,
  ({ host, name }) => `tag:${host},2024:${name}`,
);

export const sloppy = madeBy(
  ({ host, name }) => `  https://${host}/docs/${name}\n`,
  ({ host, name }) => `https://${host}/my docs/${name}`,
  ({ host, name }) => `https://${host}/café/${name}?tag[]=1`,
  ({ host, name }) => `https://${host}/docs/${name}`,
);

export const invalid = madeBy(
  ({ host, name }) => `ht tp://${host}/${name}`,
  ({ host, name }) => `https://a b.${host}/${name}`,
  ({ host, name }) => `https://${host}:8o/${name}`,
);

export const untidy = madeBy(
  ({ host, name }) => `HTTPS://${host.toUpperCase()}/${name}`,
  ({ host, name }) => `https://${host}:443/${name}`,
  ({ host, name }) => `https://${host}/a/./b/../${name}`,
  ({ host, name }) => `https://${host}/%7e${name}`,
  ({ host }) => `https://${host}`,
);

export const withFourParams = madeBy(
  ({ host, name, at }) => `https://${host}/search?q=${name}&lang=en&page=${at}&sort=date`,
  ({ host, name, at }) => `https://${host}/search?q=${name}+x%2Fy&lang=en&page=${at}&sort=date`,
);

export const escapedForms = madeBy(
  ({ host, name, at }) =>
    `${new URLSearchParams({ name: `Zoë ${name}`, mail: `me@${host}`, next: `/${name}?a=1`, n: at })}`,
);

const KINDS = ["/abs/path", "leaf", "../leaf", "./img/leaf", "#top"];

/** Equal parts of the five kinds of relative reference and of full URLs. */
export const references = urls.map((_, at) => KINDS[at % 6] ?? urls[(at * 7) % urls.length]);

export const linksOfServices = services.map((base, at) => ({ ref: KINDS[at % 5], base }));

/** The lines of a file of references and bases, where both the RFC and `URL` take them. */
export function links(file) {
  return lines(file)
    .map((line) => line.split("\t").map(flat))
    .map(([ref, base]) => ({ ref, base }))
    .filter(({ ref, base }) => isUri(`x:${ref}`) && isUri(base) && URL.canParse(ref, base));
}

/** What real pages do to a link. The first three make it sloppy, and the others untidy. */
const SLIPS = [
  (ref) => `\n  ${ref} `,
  (ref) => ref.replace(/(?=[?#]|$)/, " (copy)"),
  (ref) => ref.replace(/(?=#|$)/, "?q=café&tag[]=1"),
  (ref, base) => new URL(ref, base).href.replace(/^[^/]*\/\/[^/]*/, (head) => head.toUpperCase()),
  (ref, base) => new URL(ref, base).href.replace(/(?<=^https:\/\/[^/]*)\//, ":443/%7edocs/./"),
];

/** The links of real pages, a fifth of them made sloppy or untidy. */
export const crawled = links("page-links.tsv").map(({ ref, base }, at) => ({
  ref: at % 5 ? ref : flat(SLIPS[(at / 5) % SLIPS.length](ref, base)),
  base,
}));

/** The corpus has only public suffixes, so these put labels before each. A quarter of the names have capitals. */
export const idnHosts = lines("idn-hosts.txt")
  .slice(0, 2000)
  .flatMap((suffix) => [
    `www.${suffix}`,
    `shop.${suffix}`,
    `www.my-site.${suffix}`,
    `Example.${suffix}`,
  ])
  .map(flat);
