// A stub for `fetch` in tests.
//
//   const stub = createFetchStub();
//   stub.on("GET", "https://api.example/users?page=1", { replies: [Response.json([])] });
//   globalThis.fetch = stub.fetch;
//   …
//   stub.verify();

import { inspect } from "node:util";
import { IriReference, percentDecode, redact, UriReference } from "uriref";
import { uriMatcher } from "uriref/web";

/** An expectation is absent, a string, a RegExp or a predicate. */
function meets(actual, expected) {
  if (expected === undefined) return true;
  if (typeof expected === "function") return expected(actual);
  return expected instanceof RegExp
    ? actual !== null && actual.search(expected) >= 0
    : actual === expected;
}

/** The userinfo that a request's Basic authorization stands for. */
function userinfoOf(headers) {
  const [, base64] = /^Basic +(\S+)$/i.exec(headers.get("authorization") ?? "") ?? [];
  if (base64 === undefined) return undefined;
  const [user, ...password] = Buffer.from(base64, "base64").toString().split(":");
  return UriReference.build({ user, password: password.join(":"), hostname: "h" }).userinfo;
}

/** `fetch` takes no userinfo in a URI, so that of a pattern is matched against the authorization. */
function matcherFor(pattern) {
  const isUri = typeof pattern === "string" || "href" in pattern;
  const uri = isUri ? IriReference.parseLenient(pattern) : undefined;
  const { userinfo } = uri ?? pattern;
  if (userinfo === undefined) return uriMatcher(pattern);

  const matchesUri = uriMatcher(
    uri?.copyWith({ userinfo: undefined }) ?? { ...pattern, userinfo: undefined },
  );
  return (url, headers) => {
    const given = userinfoOf(headers);
    if (given === undefined || !matchesUri(url)) return false;
    if (userinfo instanceof RegExp) return meets(given, userinfo);
    return (
      percentDecode(given) === percentDecode(userinfo.includes(":") ? userinfo : `${userinfo}:`)
    );
  };
}

function describe({ method, pattern }) {
  const isConstraints = pattern.constructor === Object;
  const shown = isConstraints
    ? inspect({ ...pattern, userinfo: pattern.userinfo && "***" })
    : pattern;
  return `${method} ${redact(`${shown}`)}`;
}

/**
 * A request that no route takes goes to `fallback`, another `fetch`, or else is refused.
 * @param {{ fallback?: typeof globalThis.fetch }} options
 */
export function createFetchStub({ fallback } = {}) {
  const routes = [];
  const requests = [];

  /**
   * Registers a route for a method (or "*") and any pattern of `uriMatcher`. The first route that
   * matches answers. Its `replies` are used in turn, and the last one from then on: each is a
   * Response, an Error to reject with, or a function from the Request to either. It gives the
   * route, whose `calls` counts the requests that it has answered.
   */
  function on(method, pattern, { headers = {}, body = undefined, replies }) {
    if (!replies?.length) throw new TypeError("A route needs at least one reply");
    const route = {
      method: method.toUpperCase(),
      pattern,
      matches: matcherFor(pattern),
      headers,
      body,
      replies: [...replies],
      calls: 0,
    };
    routes.push(route);
    return route;
  }

  async function fetch(input, init) {
    const request = new Request(input, init);
    request.signal.throwIfAborted();
    const { url, headers } = request;
    const method = request.method.toUpperCase();
    const body = await request.clone().text();
    requests.push({ method, url, headers: Object.fromEntries(headers), body });

    const route = routes.find(
      (route) =>
        ["*", method].includes(route.method) &&
        route.matches(url, headers) &&
        meets(body, route.body) &&
        Object.entries(route.headers).every(([name, value]) => meets(headers.get(name), value)),
    );
    if (!route && fallback) return fallback(request);
    if (!route) throw new Error(`No route for ${method} ${redact(url)}`);

    const next = route.replies[Math.min(route.calls++, route.replies.length - 1)];
    const reply = typeof next === "function" ? await next(request) : next;
    if (reply instanceof Error) throw reply;
    // A body can be read only once, and this reply may be needed again.
    return reply.clone();
  }

  /** Throws unless every route has answered a request. */
  function verify() {
    const unused = routes.filter((route) => route.calls === 0).map(describe);
    if (unused.length > 0) throw new Error(`No request came for ${unused.join(", ")}`);
  }

  /** Forgets all routes and requests. */
  function reset() {
    routes.length = 0;
    requests.length = 0;
  }

  return { on, fetch, requests, verify, reset };
}
