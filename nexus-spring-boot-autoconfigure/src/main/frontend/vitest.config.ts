import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["*/test/*.test.ts"], setupFiles: ["client/test/setup.ts"], testTimeout: 60_000 },
});
