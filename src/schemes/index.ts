// The entry point `uriref/schemes`: parsers and builders for particular schemes.

// Loads the main types, so that a program which imports only this entry can emit declarations that name them.
export type {} from "../index.js";
export { editConnection } from "./connection/edit.js";
export { parseConnection } from "./connection/parse.js";
export type { Connection, ConnectionHost, ConnectionParts } from "./connection/types.js";
export { buildConnection } from "./connection/write.js";
export { type BuildDataOptions, buildData, type Data, type DataParts, parseData } from "./data.js";
export { type FilePathOptions, fromFilePath, normalizeFileUri, toFilePath } from "./file.js";
export { type Ftp, parseFtp } from "./ftp.js";
export { buildLdap, type Ldap, type LdapExtension, type LdapParts, parseLdap } from "./ldap.js";
export { buildMailto, type Mailto, type MailtoParts, parseMailto } from "./mailto.js";
export { parseUrn, type Urn, urnEquivalent } from "./urn.js";
