import { chromiumOptions } from "../../scripts/lib/browsers.js";

export default {
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: "dot",
  outputDir: "../../test-results",
  use: { viewport: { width: 1280, height: 720 }, launchOptions: chromiumOptions() },
};
