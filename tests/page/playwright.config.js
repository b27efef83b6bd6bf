import { testChromiumOptions } from "../../scripts/lib/browsers.js";

export default {
  fullyParallel: true,
  // A test spends much of its time waiting for frames, so two cores have room for a third.
  workers: 3,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: "dot",
  outputDir: "../../test-results/page",
  use: { viewport: { width: 1280, height: 720 }, launchOptions: testChromiumOptions() },
  projects: [
    { name: "main", grepInvert: /@sweep/ },
    { name: "sweep", grep: /@sweep/ },
  ],
};
