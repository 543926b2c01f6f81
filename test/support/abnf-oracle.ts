// RFC 3986 appendix A and RFC 3987 section 2.2, rule by rule. It shares nothing with src/.

const seq = (...rules) => `(?:${rules.join("")})`;
const alt = (...rules) => `(?:${rules.join("|")})`;
const rep = (min, max, rule) => `(?:${rule}){${min},${max}}`;
const any = (rule) => rep(0, "", rule);
const opt = (...rules) => rep(0, 1, seq(...rules));
const point = (code) => `\\u{${code.toString(16)}}`;
const range = (from, to) => `[${point(from)}-${point(to)}]`;
const lit = (text) => seq(...[...text].map((character) => point(character.codePointAt(0))));
const oneOf = (characters) => alt(...[...characters].map(lit));

const ALPHA = alt(range(0x41, 0x5a), range(0x61, 0x7a));
const DIGIT = range(0x30, 0x39);
const HEXDIG = alt(DIGIT, oneOf("ABCDEFabcdef"));

const subDelims = oneOf("!$&'()*+,;=");
const asciiUnreserved = alt(ALPHA, DIGIT, oneOf("-._~"));
const pctEncoded = seq(lit("%"), HEXDIG, HEXDIG);
const scheme = seq(ALPHA, any(alt(ALPHA, DIGIT, oneOf("+-."))));
const port = any(DIGIT);

const decOctet = alt(
  DIGIT,
  seq(range(0x31, 0x39), DIGIT),
  seq(lit("1"), DIGIT, DIGIT),
  seq(lit("2"), range(0x30, 0x34), DIGIT),
  seq(lit("25"), range(0x30, 0x35)),
);
const IPv4address = seq(decOctet, lit("."), decOctet, lit("."), decOctet, lit("."), decOctet);
const h16 = rep(1, 4, HEXDIG);
const h16c = seq(h16, lit(":"));
const ls32 = alt(seq(h16c, h16), IPv4address);
const IPv6address = alt(
  seq(rep(6, 6, h16c), ls32),
  seq(lit("::"), rep(5, 5, h16c), ls32),
  seq(opt(h16), lit("::"), rep(4, 4, h16c), ls32),
  seq(opt(rep(0, 1, h16c), h16), lit("::"), rep(3, 3, h16c), ls32),
  seq(opt(rep(0, 2, h16c), h16), lit("::"), rep(2, 2, h16c), ls32),
  seq(opt(rep(0, 3, h16c), h16), lit("::"), h16c, ls32),
  seq(opt(rep(0, 4, h16c), h16), lit("::"), ls32),
  seq(opt(rep(0, 5, h16c), h16), lit("::"), h16),
  seq(opt(rep(0, 6, h16c), h16), lit("::")),
);
const IPvFuture = seq(
  oneOf("vV"),
  rep(1, "", HEXDIG),
  lit("."),
  rep(1, "", alt(asciiUnreserved, subDelims, lit(":"))),
);
const IPliteral = seq(lit("["), alt(IPv6address, IPvFuture), lit("]"));

const ucschar = alt(
  range(0xa0, 0xd7ff),
  range(0xf900, 0xfdcf),
  range(0xfdf0, 0xffef),
  ...Array.from({ length: 13 }, (_, at) => range((at + 1) * 0x10000, (at + 1) * 0x10000 + 0xfffd)),
  range(0xe1000, 0xefffd),
);
const iprivate = alt(range(0xe000, 0xf8ff), range(0xf0000, 0xffffd), range(0x100000, 0x10fffd));

const whole = (rule) => new RegExp(`^${rule}$`, "u");

function grammar(unreserved, ...inQuery) {
  const pchar = alt(unreserved, pctEncoded, subDelims, oneOf(":@"));
  const segment = any(pchar);
  const segmentNz = rep(1, "", pchar);
  const segmentNzNc = rep(1, "", alt(unreserved, pctEncoded, subDelims, lit("@")));
  const pathAbempty = any(seq(lit("/"), segment));
  const pathAbsolute = seq(lit("/"), opt(segmentNz, pathAbempty));
  const pathNoscheme = seq(segmentNzNc, pathAbempty);
  const pathRootless = seq(segmentNz, pathAbempty);
  const pathEmpty = "";
  const userinfo = any(alt(unreserved, pctEncoded, subDelims, lit(":")));
  const regName = any(alt(unreserved, pctEncoded, subDelims));
  const host = alt(IPliteral, IPv4address, regName);
  const authority = seq(opt(userinfo, lit("@")), host, opt(lit(":"), port));
  const query = any(alt(pchar, oneOf("/?"), ...inQuery));
  const fragment = any(alt(pchar, oneOf("/?")));
  const hierPart = alt(
    seq(lit("//"), authority, pathAbempty),
    pathAbsolute,
    pathRootless,
    pathEmpty,
  );
  const relativePart = alt(
    seq(lit("//"), authority, pathAbempty),
    pathAbsolute,
    pathNoscheme,
    pathEmpty,
  );
  const absolute = seq(scheme, lit(":"), hierPart, opt(lit("?"), query));
  const full = seq(absolute, opt(lit("#"), fragment));
  const relativeRef = seq(relativePart, opt(lit("?"), query), opt(lit("#"), fragment));
  const path = alt(pathAbempty, pathAbsolute, pathNoscheme, pathRootless, pathEmpty);
  const components = { scheme, authority, userinfo, host, port, path, query, fragment };
  return {
    reference: whole(alt(full, relativeRef)),
    full: whole(full),
    absolute: whole(absolute),
    components: Object.entries(components).map(([name, rule]) => [name, whole(rule)]),
  };
}

export const uriOracle = grammar(asciiUnreserved);
export const iriOracle = grammar(alt(asciiUnreserved, ucschar), iprivate);
export const ipv4Oracle = whole(IPv4address);
export const ipv6Oracle = whole(IPv6address);
