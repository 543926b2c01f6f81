// Every export is kept for good, so a change to one must show in a commit.

import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { apiRecord } from "./support/api-record.js";

// If the change is meant, and is no break by docs/CONTRIBUTING.md, record it: npm test -- public-api --update
test("the build declares what public-api.txt records", async () => {
  expect(existsSync("test/public-api.txt")).toBe(true);
  await expect(apiRecord()).toMatchFileSnapshot("./public-api.txt");
});
