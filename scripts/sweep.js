// Sets up whatever is missing and runs the tests that `npm test` leaves out: every window, every step, long films,
// Firefox and WebKit. `npm run sweep -- browsers` runs only that suite.

import { installChineseFont, installOtherBrowsers, installTestChromium } from "./lib/browsers.js";
import { buildAll } from "./lib/bundle.js";
import { main } from "./lib/shell.js";
import { nodeTests, pageTests, runSuites } from "./lib/suites.js";

main(() =>
  runSuites({
    page: { needs: [buildAll, installTestChromium, installChineseFont], run: () => pageTests("sweep") },
    browsers: { needs: [buildAll, installOtherBrowsers], run: () => nodeTests("browsers") },
  }),
);
