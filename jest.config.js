export default {
  testMatch: ["**/test/**/*.test.ts"],
  modulePathIgnorePatterns: ["<rootDir>/.cache"],
  extensionsToTreatAsEsm: [".ts"],
  transform: {
    "\\.ts$": [
      "@swc/jest",
      {
        jsc: {
          target: "es2023",
          parser: { syntax: "typescript" },
          transform: { useDefineForClassFields: false },
        },
      },
    ],
  },
  moduleNameMapper: {
    "^holdall$": "<rootDir>/src/index.ts",
    "^@holdall/([^/]+)$": "<rootDir>/packages/$1/src/index.ts",
    "^@holdall/([^/]+)/(.+)$": "<rootDir>/packages/$1/src/$2",
    "^#support/(.+)$": "<rootDir>/test/support/$1.ts",
    "^(\\.\\.?/.+)\\.js$": ["$1.js", "$1.ts"],
  },
  setupFiles: ["<rootDir>/test/support/seed.ts"],
  globalSetup: "<rootDir>/test/support/cover-children.js",
  coverageProvider: "v8",
  coverageDirectory: ".cache/coverage",
  coverageReporters: ["json"],
  testTimeout: 60_000 * Math.max(1, Number(process.env.EFFORT ?? 1)),
};
