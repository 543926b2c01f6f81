// RFC 3986 sections 5.2 and 5.3, step by step. It shares nothing with src/.

export function appendixB(text) {
  const m = /^(([^:/?#]+):)?(\/\/([^/?#]*))?([^?#]*)(\?([^#]*))?(#(.*))?/s.exec(text);
  return { scheme: m[2], authority: m[4], path: m[5], query: m[7], fragment: m[9] };
}

export function removeDotSegmentsOracle(path) {
  let input = path;
  let output = "";
  while (input !== "") {
    if (input.startsWith("../")) input = input.slice(3);
    else if (input.startsWith("./")) input = input.slice(2);
    else if (input.startsWith("/./")) input = input.slice(2);
    else if (input === "/.") input = "/";
    else if (input.startsWith("/../") || input === "/..") {
      input = `/${input.slice(4)}`;
      output = output.slice(0, Math.max(0, output.lastIndexOf("/")));
    } else if (input === "." || input === "..") input = "";
    else {
      const segment = /^\/?[^/]*/.exec(input)[0];
      output += segment;
      input = input.slice(segment.length);
    }
  }
  return output;
}

function merge(base, path) {
  if (base.authority !== undefined && base.path === "") return `/${path}`;
  return base.path.slice(0, base.path.lastIndexOf("/") + 1) + path;
}

export function resolveOracle(reference, baseText, strict = true) {
  const R = appendixB(reference);
  const Base = appendixB(baseText);
  const T = {};
  if (!strict && R.scheme?.toLowerCase() === Base.scheme?.toLowerCase()) R.scheme = undefined;
  if (R.scheme !== undefined) {
    T.scheme = R.scheme;
    T.authority = R.authority;
    T.path = removeDotSegmentsOracle(R.path);
    T.query = R.query;
  } else {
    if (R.authority !== undefined) {
      T.authority = R.authority;
      T.path = removeDotSegmentsOracle(R.path);
      T.query = R.query;
    } else {
      if (R.path === "") {
        T.path = Base.path;
        T.query = R.query !== undefined ? R.query : Base.query;
      } else {
        T.path = removeDotSegmentsOracle(R.path.startsWith("/") ? R.path : merge(Base, R.path));
        T.query = R.query;
      }
      T.authority = Base.authority;
    }
    T.scheme = Base.scheme;
  }
  T.fragment = R.fragment;

  let result = `${T.scheme}:`;
  if (T.authority !== undefined) result += `//${T.authority}`;
  // The library's one addition to the RFC: this path would else read as an authority.
  else if (T.path.startsWith("//")) result += "/.";
  result += T.path;
  if (T.query !== undefined) result += `?${T.query}`;
  if (T.fragment !== undefined) result += `#${T.fragment}`;
  return result;
}
