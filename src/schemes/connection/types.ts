// A connection string as plain text.

import type { FormInput } from "../../codec/form-entries.js";

/** One host of a connection string. */
export interface ConnectionHost {
  /** A name, an address with no brackets, or the path of a socket. */
  hostname: string;
  port: number | undefined;
}

/** A connection string as plain text. A part that is absent is `undefined`. */
export interface Connection {
  /** As written, such as `mongodb+srv`, `SASL_SSL` or `jdbc:postgresql`. */
  scheme: string;
  user: string | undefined;
  password: string | undefined;
  hosts: ConnectionHost[];
  /** The path without its first slash, unless that is empty. */
  database: string | undefined;
  /** The query's pairs, in which `+` is a plus. */
  params: [name: string, value: string][];
}

/** What `buildConnection` takes. `editConnection` takes any of the keys. */
export interface ConnectionParts {
  scheme: string;
  user?: string | undefined;
  password?: string | undefined;
  hosts?: readonly { hostname: string; port?: number | undefined }[] | undefined;
  database?: string | undefined;
  params?: FormInput | undefined;
}
