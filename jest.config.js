const { jsc } = require("./test/support/swc");

module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.(tsx?|js)$": ["@swc/jest", { jsc }] },
  // The formula engine comes only as an ES module.
  transformIgnorePatterns: ["node_modules/(?!@ironcalc/)"],
  globalSetup: "./test/support/install-browser.js",
  setupFiles: ["./test/support/seed.ts"],
  // Looking a global up is slow in Jest's sandbox, and the solvers' inner loops use these.
  sandboxInjectedGlobals: ["Math", "Infinity", "Number", "String", "Array"],
  // Microsoft's client library outlives the test file that loads it.
  testEnvironmentOptions: { globalsCleanup: "off" },
  testTimeout: 120_000,
  maxWorkers: 2,
};
