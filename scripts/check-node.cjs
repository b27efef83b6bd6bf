// Stops a script on a Node that does not suit. Each script in package.json loads this first, with `node -r`,
// because a very old Node would fail on the script's syntax before any check inside it could run.

const { nodeProblem } = require("./lib/node-version.cjs");

/** From this Node on, `npm start` can serve the committed page. It refuses only to build. */
const OLDEST_MAJOR_THAT_SERVES = 16;

const problem = nodeProblem();
const serves = /start\.js$/.test(process.argv[1]) && parseInt(process.versions.node, 10) >= OLDEST_MAJOR_THAT_SERVES;

if (problem && !serves) {
  console.error(`beadwork: ${problem}`);
  process.exit(1);
}
