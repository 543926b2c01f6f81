// RFC 3986 section 3.2.2: the kinds of host.

/** Which rule of the grammar a host matches. */
export type HostKind = "reg-name" | "ipv4" | "ipv6" | "ipvfuture";

const IPV4_ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** Whether the value is an `IPv4address`: four decimal numbers to 255, with no leading zeros. */
export function isIPv4(text: unknown): boolean {
  return typeof text === "string" && IPV4_ADDRESS.test(text);
}

/** Whether the value is an `IPv6address`, with no brackets and no zone. */
export function isIPv6(text: unknown): boolean {
  return typeof text === "string" && !!parseIPv6(text);
}

/** The eight 16-bit pieces of an `IPv6address`, or `undefined` for any other text. */
export function parseIPv6(text: string): number[] | undefined {
  // Six pieces and a dotted quad are the longest form.
  if (text.length > 45) return undefined;
  const [head = [], tail, extra] = text
    .split("::")
    .map((half) => (half ? half.split(":").flatMap((field) => piecesOf(field, text)) : []));
  const elided = 8 - head.length - (tail?.length ?? 0);
  if (extra || (tail ? elided < 1 : elided)) return undefined;
  const pieces = head.concat(Array(elided).fill(0), tail ?? []);
  return pieces.includes(-1) ? undefined : pieces;
}

/** The value of an `h16`, or the two of an `IPv4address` that ends `text`. Anything else is -1. */
function piecesOf(field: string, text: string): number | number[] {
  if (/^[\da-f]{1,4}$/i.test(field)) return parseInt(field, 16);
  if (!isIPv4(field) || /\..*:/.test(text)) return -1;
  const [a = 0, b = 0, c = 0, d = 0] = field.split(".").map(Number);
  return [a * 256 + b, c * 256 + d];
}

/** `IP-literal = "[" ( IPv6address / IPvFuture ) "]"` */
export function isIPLiteral(host: string): boolean {
  return (
    /^\[v[\da-f]+\.[\w\-.~!$&'()*+,;=:]+\]$/i.test(host) || isIPv6(/^\[(.*)\]$/.exec(host)?.[1])
  );
}

/** A valid host without its brackets. */
export function hostnameOf(host: string): string {
  return host.replace(/[[\]]/g, "");
}

/** The kind of a valid host. */
export function hostKindOf(host: string): HostKind {
  if (host[0] === "[") return /^.v/i.test(host) ? "ipvfuture" : "ipv6";
  return isIPv4(host) ? "ipv4" : "reg-name";
}
