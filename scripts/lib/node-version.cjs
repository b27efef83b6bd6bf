// Whether this Node suits the tools, by `engines` in package.json. The syntax is old, so that any Node can say no.

const { engines } = require("../../package.json");

/** The parts of the range. Each is `^major.minor.0`, for that major alone, or `>=major.minor.0`. */
const SUITABLE = engines.node.split(" || ").map((part) => {
  const match = /^(\^|>=)(\d+)\.(\d+)\.0$/.exec(part);
  if (!match) throw new Error(`cannot read "${part}" in package.json's engines: write it like ^20.19.0 or >=22.12.0`);
  return { major: Number(match[2]), minor: Number(match[3]), laterMajors: match[1] === ">=" };
});

/** What is wrong with a version of Node, if anything. @param {string} version */
function nodeProblem(version = process.versions.node) {
  const [major, minor] = version.split(".").map(Number);
  const suits = SUITABLE.some((least) =>
    major === least.major ? minor >= least.minor : least.laterMajors && major > least.major,
  );
  if (suits) return undefined;
  const choices = SUITABLE.map(
    (least) => `${least.major}.${least.minor} or ${least.laterMajors ? "later" : `a later ${least.major}.x`}`,
  );
  return `this is Node ${version}, and the tools need ${choices.join(", or ")}: install one from https://nodejs.org`;
}

module.exports = { nodeProblem };
