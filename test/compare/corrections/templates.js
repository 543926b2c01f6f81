// The release is asked again, about a template or a URI that is reworded to get round its fault.

const HOST_EXPRESSION = /^[^/]*:\/\{\/(\w+)/;
const MARK = "~mark~";

/** The template with a segment before its expression, which then writes no host. */
const withMark = (template) => template.replace(":/{/", `:/${MARK}{/`);

/** Whether a client would find a host in the path, as in `https:///h` and `file:////server`. */
const hasHostInPath = (uri) => /^(?:https?:\/{3,}|file:\/\/[^/?#]*\/{2,})[^/?#]/i.test(uri);

const hasFirstValue = (template, values) =>
  [values[HOST_EXPRESSION.exec(template)[1]] ?? []].flat().length > 0;

function write(method, [template, values, options], old, release) {
  const marked = release.call(`UriTemplate#${method}`, [withMark(template), values, options]);
  const uri = `${marked}`.replace(MARK, "");
  if (hasHostInPath(uri)) throw old.error;
  return method === "fill" ? release.call("UriReference.parse", [uri]) : uri;
}

const textOf = (uri) =>
  uri.kind === "URL" && URL.canParse(uri.text) ? new URL(uri.text).href : (uri.text ?? uri);

/** A literal address before text that is no port. */
const ADDRESS = /(?<=^[^/]*\/\/)\[[\da-f:]+](?![^/?#]*&)(?=:?[^/?#]*[^\d/?#:])/i;

export const CORRECTIONS = [
  ...["fill", "expand"].map((method) => ({
    names: [`UriTemplate#${method}`],
    why: 'After a literal "scheme:/", the expression that writes the host was refused.',
    picks: ([template, values], old) =>
      old.kind === "invalid-value" &&
      HOST_EXPRESSION.test(template) &&
      hasFirstValue(template, values),
    right: (args, old, release) => write(method, args, old, release),
    witness: { rfc: 6570, section: "3.2.6" },
  })),
  {
    names: ["UriTemplate#match"],
    why: "Such an expansion did not match its own template.",
    picks: ([template, uri, options], old) =>
      !old.error &&
      !options?.lenient &&
      HOST_EXPRESSION.test(template) &&
      /^[^/]*:\/\//.test(textOf(uri)),
    right([template, uri], old, release) {
      const written = textOf(uri);
      if (hasHostInPath(written)) return old.result;
      const normal = release.call("UriReference.tryParse", [written])?.normalize().href ?? written;
      const found = [written, normal].map((text) =>
        release.call("UriTemplate#match", [withMark(template), text.replace("://", `:/${MARK}/`)]),
      );
      return found.find((values) => values && hasFirstValue(template, values)) ?? old.result;
    },
    witness: { rfc: 6570, section: "3.2.6" },
  },
  ...["route", "match"].map((method) => ({
    names: [`UriTemplate#${method}`],
    why: "An IPv6 address matched only in its shortest form, if text that is no port followed it.",
    picks: ([template, uri, options], old) =>
      (method === "route" || options?.lenient) &&
      old.kind === "undefined" &&
      /^x:\/\/\[/.test(template) &&
      ADDRESS.test(textOf(uri)),
    right([template, uri, options], _, release) {
      const shortest = textOf(uri).replace(ADDRESS, (address) => new URL(`x://${address}`).host);
      return release.call(`UriTemplate#${method}`, [template, shortest, options]);
    },
    witness: { rfc: 5952, section: "2" },
  })),
];
