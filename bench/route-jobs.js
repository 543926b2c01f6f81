// Routing and filling, on the routes of GitHub's REST API, beside path-to-regexp.

import { compile, match } from "path-to-regexp";
import { flat } from "./corpus.js";
import { load } from "./library.js";
import endpoints from "./node_modules/@octokit/plugin-rest-endpoint-methods/dist-src/generated/endpoints.js";
import { read } from "./reading.js";

const { UriTemplate } = load("uriref/template");

/** Each path once. path-to-regexp has no more than literals and `{simple}` variables in common with us. */
const paths = [
  ...new Set(
    Object.values(endpoints)
      .flatMap(Object.values)
      .map(([route]) => route.split(" ")[1]),
  ),
].filter((path) => /^(?:\/(?:[\w-]+|\{\w+}))+$/.test(path));

const WORDS = ["octocat", "hello-world", "1347", "main", "release 1.0", "README.md", "6dcb09b5"];

/** 200 routes from all over the API, each with values and the path that those give. */
const routes = Array.from({ length: 200 }, (_, at) => {
  const text = paths[Math.floor((at * paths.length) / 200)];
  const template = UriTemplate.parse(text);
  const pattern = text.replace(/\{(\w+)}/g, ":$1");
  const values = Object.fromEntries(
    template.variables.map((name, which) => [name, WORDS[(at + which) % WORDS.length]]),
  );
  const build = compile(pattern);
  const last = template.variables.at(-1);
  return { template, match: match(pattern), build, values, last, path: flat(build(values)) };
});

function ours(route, path) {
  const values = route.template.route(path);
  return values ? 1 + read(values[route.last]) : 0;
}

function theirs(route, path) {
  const found = route.match(path);
  return found ? 1 + read(found.params[route.last]) : 0;
}

/** Tries the routes in turn, until one matches. */
const inTurn = (tryRoute) => (path) => {
  for (const route of routes) {
    const result = tryRoute(route, path);
    if (result) return result;
  }
  return 0;
};

export const routeJobs = {
  "template-route": {
    target: 0.7,
    inputs: routes,
    sides: {
      uriref: (route) => ours(route, route.path),
      "path-to-regexp": (route) => theirs(route, route.path),
    },
  },
  "template-route-200": {
    target: 0.3,
    inputs: routes.map(({ path }) => path),
    sides: { uriref: inTurn(ours), "path-to-regexp": inTurn(theirs) },
  },
  "template-route-long-miss": {
    inputs: [flat(`/unknown/${"a-b/c%20d/".repeat(800)}`), flat(`/unknown?q=${"x".repeat(8000)}`)],
    sides: { uriref: inTurn(ours), "path-to-regexp": inTurn(theirs) },
  },
  "template-fill": {
    target: 0.4,
    inputs: routes,
    sides: {
      uriref: ({ template, values }) => read(template.fill(values).href),
      "path-to-regexp": ({ build, values }) => read(build(values)),
    },
  },
};
