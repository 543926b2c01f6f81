import { expect, test } from "vitest";
import { CONTROLS, OTHER_SPACES, ZERO_WIDTH } from "../../src/errors/invisible.js";

test.each([
  [CONTROLS, /[\p{Cc}\p{Zl}\p{Zp}]/u],
  [ZERO_WIDTH, /[\p{Cf}\p{DI}]/u],
  [OTHER_SPACES, /(?! )\p{Zs}/u],
])("%s is the engine's %s", (body, property) => {
  const ours = RegExp(`[${body}]`, "u");
  const differing = [];
  for (let code = 0; code <= 0x10ffff; code++) {
    const character = String.fromCodePoint(code);
    if (ours.test(character) !== property.test(character)) differing.push(code.toString(16));
  }
  expect(differing).toEqual([]);
});
