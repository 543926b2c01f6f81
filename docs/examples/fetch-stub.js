// A stand-in for `fetch` in tests.
//
//   const stub = createFetchStub();
//   stub.on("GET", "https://api.example/users?page=1", { replies: [Response.json([])] });
//   globalThis.fetch = stub.fetch;

import { UriReference } from "uriref";
import { uriMatcher } from "uriref/web";

/** An expectation is absent, a string, a RegExp or a predicate. */
function meets(actual, expected) {
  if (expected === undefined) return true;
  if (typeof expected === "function") return expected(actual);
  return expected instanceof RegExp
    ? actual !== null && actual.search(expected) >= 0
    : actual === expected;
}

/** A request that no route takes goes to `fallback`, another `fetch`, or else is refused. */
export function createFetchStub({ fallback } = {}) {
  const routes = [];
  const requests = [];

  /**
   * Registers a route for a method (or "*") and any pattern of `uriMatcher`. The first route that
   * matches answers. Its `replies` are used in turn, and the last one from then on: each is a
   * Response, an Error to reject with, or a function from the Request to either.
   */
  function on(method, pattern, { headers = {}, body, replies }) {
    if (!replies?.length) throw new TypeError("A route needs at least one reply");
    routes.push({
      method: method.toUpperCase(),
      matches: uriMatcher(pattern),
      headers,
      body,
      replies: [...replies],
    });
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
        route.matches(url) &&
        meets(body, route.body) &&
        Object.entries(route.headers).every(([name, value]) => meets(headers.get(name), value)),
    );
    if (!route && fallback) return fallback(request);
    if (!route) {
      throw new Error(`No route for ${method} ${UriReference.parseLenient(url).redacted()}`);
    }

    const next = route.replies.length > 1 ? route.replies.shift() : route.replies[0];
    const reply = typeof next === "function" ? await next(request) : next;
    if (reply instanceof Error) throw reply;
    // A body can be read only once, and this reply may be needed again.
    return reply.clone();
  }

  return { on, fetch, requests };
}
