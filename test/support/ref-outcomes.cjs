const { readFileSync } = require("node:fs");

const FILES = {
  "draft7-ref": "ajv",
  "draft2020-12-ref": "ajv/dist/2020",
  "draft2020-12-anchor": "ajv/dist/2020",
};

/** For each case of the JSON Schema Test Suite's files in a folder, whether Ajv gets it right with these options. */
module.exports = function refOutcomes(folder, options) {
  return Object.entries(FILES).flatMap(([file, entry]) =>
    JSON.parse(readFileSync(`${folder}/${file}.json`, "utf8")).flatMap(({ schema, tests }) =>
      tests.map(({ data, valid }) => {
        const Ajv = require(entry);
        try {
          return (
            new Ajv({ strict: false, logger: false, ...options }).validate(schema, data) === valid
          );
        } catch {
          return false;
        }
      }),
    ),
  );
};
