import fc from "fast-check";
import { expect, test } from "vitest";
import { UriTemplate } from "../../src/template/index.js";
import { plainText, textOf } from "../support/arbitraries.js";

test.each([
  ["/items/{id}", "/items/", undefined],
  ["/items/{id}", "/items/..", undefined],
  ["x://{host}/a", "x:///a", undefined],
  ["/{a,b}", "/1", undefined],
  ["/{a}{b}", "/xy", { a: "x", b: "y" }],
  ["/{name}.{ext}", "/.a.b", { name: ".a", ext: "b" }],
  ["/users/{name}{?q}", "/users/Doe,Jane?x=1&q=a,b+c", { name: "Doe,Jane", q: "a,b c" }],
  ["/s?q={q}", "/s?q=", { q: "" }],
  ["/items{/id}", "/items", {}],
  ["/files/{+path}", "/files/", { path: "" }],
  ["/files{/path*}", "/files/a=b/c,d", { path: ["a=b", "c,d"] }],
  ["/s{?tag*}", "/s?tag=a", { tag: ["a"] }],
  ["/s{?rest*}", "/s?a=1", { rest: { a: "1" } }],
  ["/files/{name}", "/files/..%2Fa", { name: "../a" }],
  ["../{a}", "../b,c", { a: "b,c" }],
  ["{hour}:{minute}", "09:05", { hour: "09", minute: "05" }],
  ["{s}://{host}", "\x01https://u@h", undefined],
  ["#{a}?", "#b?", { a: "b" }],
  ["./{a}", "./b:c", { a: "b:c" }],
  ["/files/{+path}", "/files/a/../b?x=1#y", { path: "b" }],
  ["/files/{+path}", "/files/..%2Fa", undefined],
  ["file:///{+path}", "file:///C%23%20notes/a.md", { path: "C# notes/a.md" }],
  ["file:///{+path}", "file:///pages/[id].tsx", { path: "pages/[id].tsx" }],
  ["/{a}/{+a}", "/%25/%25", { a: "%" }],
])("%s routes %s", (template, uri, values) => {
  expect(UriTemplate.parse(template).route(uri)).toEqual(values);
});

test.each([
  ["/files/{+path}", "/files/../../etc/passwd", undefined],
  ["/files/{+path}", "/files/a/../../admin?x=1", undefined],
  ["/files/{+path}", "/files/%2E%2E/a", undefined],
  ["/files/{+path}", "//evil.test/files/a", undefined],
  ["{+path}", "https://evil.test/a", undefined],
  ["docs://{+path}", "docs://../a", undefined],
  ["http://localhost:{port}/cb", "http://localhost:80@other.test/cb", undefined],
  ["https://{tenant}.example.com/{p}", "https://u:pw@a.example.com/x", undefined],
  ["https://{+tenant}.example.com/", "https://evil.test/.example.com/", undefined],
  ["https://h{+path}", "https://h.evil.test/a", undefined],
  ["https://{user}@h/", "https://h/", undefined],
  // Windows would open the server.
  ["file:///{+path}", "file:////server/share", undefined],
  ["file://{/a}/{b}", "file:////server", undefined],
  ["https://{user}@h/", "https://u@H/", { user: "u" }],
  ["http://localhost:{port}/cb", "http://localhost:80/cb", { port: "80" }],
  ["http://{host}:{port}", "http://[::1]:81/", { host: "[::1]", port: "81" }],
  ["http://{host}/", "http://h:81", { host: "h:81" }],
  ["{scheme}://h", "Git+ssh://h", { scheme: "Git+ssh" }],
  ["/s?filter[a]={v}", "/s?filter[a]=1&utm=x", { v: "1" }],
  ["/s?$top={n}", "/s?%24top=1", { n: "1" }],
  ["/s?q=user:{name}&in=a,b", "/s?in=a%2Cb&q=user%3Aann", { name: "ann" }],
  ["/#/u/{id}{?tab}", "/#/u/7?tab=a&utm=1", { id: "7", tab: "a" }],
  ["wx://{city}/now", "wx://New York/now", { city: "New York" }],
  ["img://{name}", "img://nginx:latest", { name: "nginx:latest" }],
  ["user://{email}/profile", "user://ann@example.com/profile", { email: "ann@example.com" }],
  ["docs://{+path}.MD", "docs://A/b.MD?x", { path: "A/b" }],
  ["file://{+path}", "file:///a/b", { path: "/a/b" }],
])("%s reads %s by components, in a lenient match too", (text, uri, values) => {
  const { match, route } = UriTemplate.parse(text);
  expect([route(uri), match(uri, { lenient: true })]).toEqual([values, values]);
});

test("a value is decoded in full by route, and as for expand by a lenient match", () => {
  const { match, route } = UriTemplate.parse("/{+path}");
  expect([route("/a%23%20b"), match("/a%23%20b", { lenient: true })]).toEqual([
    { path: "a# b" },
    { path: "a%23 b" },
  ]);
});

test("gives back the strings that were expanded", () => {
  const template = UriTemplate.parse("x://{host}/a/{id}{?q}");
  const value = plainText.filter((text) => !/^\.{0,2}$/.test(text));
  fc.assert(
    fc.property(fc.record({ host: value, id: value, q: plainText }), (values) => {
      expect(template.route(template.expand(values))).toEqual(values);
    }),
  );
});

test("a simple variable in the path is a string that is not empty, on any URI", () => {
  const template = UriTemplate.parse("/{a}/{b}{?q}");
  let routed = 0;
  fc.assert(
    fc.property(textOf([..."//a,=.", "?q=", "%2C"], 6), (text) => {
      const values = template.route(`/${text}`);
      if (!values) return;
      routed++;
      expect(values).toMatchObject({
        a: expect.stringMatching(/./),
        b: expect.stringMatching(/./),
      });
    }),
  );
  expect(routed).toBeGreaterThan(10);
});
