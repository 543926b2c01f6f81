// What the library uses beyond ECMAScript. It is looked up when it is needed, and may be absent.

import { kindOf } from "./arguments.js";

/** The platform's `URL` type, where the compiler knows one. */
export type PlatformUrl = typeof globalThis extends { URL: new (...args: never[]) => infer Url }
  ? Url
  : { href: string };

/** As much of a `TextDecoder` as is used. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes: Uint8Array): string;
}

interface Platform {
  URL?: new (text: string) => PlatformUrl;
  TextDecoder?: new (label: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
}

/** The global object. */
export const PLATFORM = globalThis as Platform;

/** Whether the value is a platform `URL`, of this realm or another. */
export function isPlatformUrl(value: unknown): value is { href: string; hostname: string } {
  return kindOf(value) === "URL";
}
