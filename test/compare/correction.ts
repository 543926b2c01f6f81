// The table of corrections: the results that differ from the release's on purpose. CONTRIBUTING has an example.
//
// No function of an entry is given today's result or today's build. So an entry cannot excuse whatever comes: it
// must work out the right result, and the comparison holds today's to that.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { outcomeOf } from "./outcome.js";

const FOLDER = "test/compare/corrections";

/** The programs that the tests can run, and that an entry must therefore ask. */
function installedPrograms() {
  const packages = ["package.json", "test/package/package.json"].flatMap((file) => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(file, "utf8"));
    return Object.keys({ ...dependencies, ...devDependencies });
  });
  return [...packages, "URL", "libpq"];
}

/** The keys of an object with the types of their values, as in `program:string seen:string`. */
const shapeOf = (object) =>
  Object.entries(object ?? {})
    .map(([key, value]) => `${key}:${Array.isArray(value) ? "array" : typeof value}`)
    .sort()
    .join(" ");

/** Returns an entry that has the right shape. */
export function checkEntry(entry) {
  const refuse = (problem) => new Error(`The correction "${entry.why}" ${problem}`);
  if (shapeOf(entry) !== "names:array picks:function right:function why:string witness:object")
    throw refuse("must have just these: names, why, picks, right and witness");
  const witness = shapeOf(entry.witness);
  if (["rfc:number section:string", "accepts:function program:string"].includes(witness))
    return entry;
  if (witness !== "program:string seen:string")
    throw refuse("needs a witness: { rfc, section }, { program, accepts } or { program, seen }");
  if (installedPrograms().includes(entry.witness.program))
    throw refuse(`must ask ${entry.witness.program}, by the function accepts`);
  return entry;
}

/** Installs the drivers, which a correction may ask, if there is a table and they are not there. */
export function installWitnesses() {
  const npm = (command) =>
    spawnSync(`npm ${command} --silent --prefix test/package`, { shell: true });
  if (existsSync(FOLDER) && npm("ls").status !== 0 && npm("ci").status !== 0)
    throw new Error("npm ci failed in test/package");
}

/** The entries that the table's files export, in the order of the files' names. */
export async function loadCorrections(folder = FOLDER) {
  const entries = [];
  for (const name of existsSync(folder) ? readdirSync(folder).sort() : []) {
    const file = resolve(folder, name);
    if (/(?:from |import\(|require\()"(?:uriref|[./]+\/(?:src|dist))\b/.test(readFileSync(file)))
      throw new Error(`${name} must not ask today's build what is right`);
    const { CORRECTIONS = [] } = await import(pathToFileURL(file).href);
    entries.push(...CORRECTIONS.map(checkEntry));
  }
  return entries;
}

export const nameOfWitness = ({ rfc, section, program }) =>
  program ?? `RFC ${rfc} section ${section}`;

/** What a program objects to in a correction, if it can be asked. It must fault the old outcome, and not the new. */
async function objectionOf({ program, accepts }, args, old, right) {
  if (!accepts) return undefined;
  if (await accepts(args, old)) return `${program} finds no fault in the old result`;
  return (await accepts(args, right)) ? undefined : `${program} finds fault with the correction`;
}

/**
 * The outcome that a call must have today: the release's, as each entry that picks the call corrects it in turn.
 * `applied` has the entries that changed it, and `objection` is that of a witness.
 */
export async function expectationOf(corrections, release, name, args, before) {
  let expected = before;
  let objection;
  const applied = [];
  for (const entry of corrections) {
    const old = expected;
    if (!entry.names.includes(name) || !entry.picks(args, old, release)) continue;
    expected = outcomeOf(() => entry.right(args, old, release));
    if (expected.text === old.text) continue;
    applied.push(entry);
    objection ??= await objectionOf(entry.witness, args, old, expected);
  }
  return { expected, applied, objection };
}
