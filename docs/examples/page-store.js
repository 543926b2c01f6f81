// Saves fetched pages in a folder, and replays them with no network.
//
//   await savePage("pages", "https://example.com/");
//   const { fetch } = await replayPages("pages");

import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { UriReference } from "uriref";
import { fromStoragePath, toStoragePath } from "uriref/web";
import { createFetchStub } from "./fetch-stub.js";

const BODY = { extension: "body" };
const HEAD = { extension: "json" };

/** Fetches a page, and stores its body with its status and media type in a file beside it. */
export async function savePage(folder, url) {
  // The URI as `fetch` sends it, so that each page has one name.
  const uri = UriReference.parseLenient(new URL(url)).normalize().copyWith({ fragment: undefined });
  const response = await fetch(url);
  const bodyFile = join(folder, toStoragePath(uri, BODY));
  await mkdir(dirname(bodyFile), { recursive: true });
  await writeFile(bodyFile, new Uint8Array(await response.arrayBuffer()));
  const headers = [...response.headers].filter(([name]) => name === "content-type");
  await writeFile(
    join(folder, toStoragePath(uri, HEAD)),
    JSON.stringify({ status: response.status, headers }),
  );
}

/** Each stored file in a folder, as its URI and its extension. Other files are passed over. */
export async function listPages(folder) {
  const files = [];
  for (const path of (await readdir(folder, { recursive: true })).sort()) {
    // Only a file has a "^" at its end, or before a dot.
    const [mark, extension] = /\^(?:\.([\w.]+))?$/.exec(path) ?? [];
    if (mark) files.push({ uri: fromStoragePath(path, { extension }), extension, path });
  }
  return files;
}

/** A fetch stub that answers a GET for each saved page. The files' names are its only index. */
export async function replayPages(folder) {
  const stub = createFetchStub();
  for (const { uri, extension, path } of await listPages(folder)) {
    if (extension !== HEAD.extension) continue;
    const reply = async () => {
      const body = await readFile(join(folder, toStoragePath(uri, BODY)));
      return new Response(
        body.length > 0 ? body : null,
        JSON.parse(await readFile(join(folder, path), "utf8")),
      );
    };
    // A URI as the pattern would ignore the order of parameters, which the server may not have.
    stub.on("GET", new RegExp(`^${uri.href.replace(/\W/g, "\\$&")}(?:#|$)`), { replies: [reply] });
  }
  return stub;
}
