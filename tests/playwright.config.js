import { defineConfig } from "@playwright/test";
import { quickChromiumOptions } from "./browser/support/browsers.js";

export default defineConfig({
  testDir: "browser",
  outputDir: "../target/browser-tests",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: "dot",
  use: {
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    // Keeping the whole release would slow each test. Those that are about it allow it.
    serviceWorkers: "block",
    launchOptions: quickChromiumOptions(),
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
  },
});
