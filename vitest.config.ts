import { defineConfig, type ViteUserConfig } from "vitest/config";

// Time limits only catch hangs; speed is measured by `npm run bench`.
const limits = { testTimeout: 600_000, hookTimeout: 600_000 };

const config: ViteUserConfig = defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/{peers,e2e,install}/**"], ...limits } },
      { test: { name: "peers", include: ["test/peers/**/*.test.ts"], ...limits } },
      { test: { name: "e2e", include: ["test/e2e/**/*.test.ts"], fileParallelism: false, ...limits } },
      { test: { name: "install", include: ["test/install/**/*.test.ts"], ...limits } },
    ],
  },
});
export default config;
