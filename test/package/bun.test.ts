// The tarball in Bun, and in its bundler. These tests install from the npm registry.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { installInto, pack, run, tool } from "./support.js";

let tarball;
beforeAll(() => {
  [tarball] = pack("pack");
});

describe.each(["1.3.5", "1"])("Bun %s", (version) => {
  let folder;
  beforeAll(() => {
    folder = installInto(`bun-${version}`, [tarball, `bun@${version}`]);
  });

  const bun = (...args) => run(folder, tool("bun", folder), ...args).stdout.trim();
  const save = (file, program) => writeFileSync(join(folder, file), program);

  test("its bundler leaves out the tables that UriReference does not need", () => {
    save(
      "core.js",
      'import { UriReference } from "uriref"; console.log(UriReference.parse("x:a").path);',
    );
    bun("build", "core.js", "--target=bun", "--outfile=core.out.js");
    expect(readFileSync(join(folder, "core.out.js"), "utf8")).not.toContain("checkBidi");
    expect(bun("core.out.js")).toBe("a");
  });

  test("import and require give one copy of each class, in a bundle too", () => {
    save(
      "requires.cjs",
      'module.exports = { ...require("uriref"), compat: require("uriref/compat") };',
    );
    save(
      "both.js",
      `import { UriReference } from "uriref/core"; import { UriError } from "uriref/text"; import required from "./requires.cjs";
       console.log(JSON.stringify([required.UriReference === UriReference, required.UriError === UriError, required.compat.normalize("X:a")]));`,
    );
    bun("build", "both.js", "--target=bun", "--outfile=both.out.js");
    expect([bun("both.js"), bun("both.out.js")]).toEqual(Array(2).fill('[true,true,"x:a"]'));
  });

  test("require gives what it gives in Node, which TypeScript's CommonJS and a stub rely on", () => {
    const source = `import uriref from "uriref"; import compat from "uriref/compat"; import { isUri } from "uriref";
      require("uriref").isUri = () => "stub";
      const shapeOf = (entry) => [entry.__esModule, Object.keys(entry).sort()];
      const paths = Object.keys(require("uriref/package.json").exports).filter((path) => !/domain|json/.test(path));
      console.log(JSON.stringify([uriref.split("x:a").path, compat.normalize("X:a"), isUri(""), paths.map((path) => shapeOf(require("uriref" + path.slice(1))))]));`;
    save("compiled.cjs", ts.transpile(source, { module: "commonjs", esModuleInterop: true }));
    const inNode = run(folder, process.execPath, "compiled.cjs").stdout.trim();
    expect(inNode).toMatch(/^\["a","x:a","stub",/);
    expect(bun("compiled.cjs")).toBe(inNode);
  });

  test.runIf(version === "1.3.5")("it compiles the patterns that scan and decode", () => {
    save(
      "scan.js",
      `import { IriReference, isIPv4, percentDecode, UriReference } from "uriref";
       UriReference.parse("http://h/%41"); IriReference.parse("http://h/é%41"); isIPv4("1.2.3.4"); percentDecode("%E6%97%A5%", { lenient: true });
       /^a(?:%a*){3}|control/.test("a");`,
    );
    const { stdout, stderr } = run(
      folder,
      "env",
      "BUN_JSC_dumpCompiledRegExpPatterns=1",
      tool("bun", folder),
      "scan.js",
    );
    const dump = stdout + stderr;
    expect(dump).toContain("{0,998}");
    // That the control is reported shows that the dump is read.
    expect(dump.match(/(?<=Can't JIT this regular expression: ).*/g)).toEqual([
      expect.stringContaining("control"),
    ]);
  });
});
