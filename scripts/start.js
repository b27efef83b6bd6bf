// Serves the page at once, from the committed copy if that is fresh, while set-up goes on behind it.
// A reload after an edit rebuilds it.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { HOST, PORT, PORT_IS_CHOSEN } from "./lib/address.js";
import { buildAll } from "./lib/bundle.js";
import { nodeProblem } from "./lib/node-version.cjs";
import { fail, say } from "./lib/shell.js";
import { isFresh, PAGE, RELEASE } from "./lib/sources.js";

/** @import { IncomingMessage, ServerResponse } from "node:http" */

const STATUS = { ok: 200, notFound: 404, failed: 500 };

const unsuitableNode = nodeProblem();

/** @type {Promise<void> | undefined} */
let building;

/** Joins the build that is under way, or starts one. */
async function build() {
  if (unsuitableNode) throw new Error(unsuitableNode);
  building ??= buildAll().finally(() => {
    building = undefined;
  });
  await building;
}

const freshPage = () => [PAGE, RELEASE].find(isFresh);

async function currentPage() {
  const fresh = freshPage();
  if (!fresh) await build();
  return readFileSync(fresh ?? PAGE);
}

/** @param {IncomingMessage} request @param {ServerResponse} response */
function answer(request, response) {
  /** @param {number} status @param {string} type @param {Buffer | string} body */
  const send = (status, type, body) =>
    response.writeHead(status, { "content-type": `${type}; charset=utf-8`, "cache-control": "no-store" }).end(body);
  const [path] = (request.url ?? "").split("?");
  if (path !== "/" && path !== "/index.html") return send(STATUS.notFound, "text/plain", "Not found");
  return currentPage().then(
    (page) => send(STATUS.ok, "text/html", page),
    (error) => send(STATUS.failed, "text/plain", `The build failed: ${error.message}`),
  );
}

function setUp() {
  if (unsuitableNode) return say(`the page works, but cannot be rebuilt: ${unsuitableNode}`);
  if (freshPage() === RELEASE) say("the page works now; the tools for changing it are set up meanwhile");
  build().then(
    () => say("ready: edit a source and reload the page to rebuild it"),
    (error) => say(error.message),
  );
}

if (unsuitableNode && !freshPage()) fail(unsuitableNode);

const server = createServer(answer);
let port = PORT;

server.on("error", (error) => {
  const taken = "code" in error && error.code === "EADDRINUSE";
  if (!taken || PORT_IS_CHOSEN) fail(`could not serve the page: ${error.message}`);
  server.listen(++port, HOST);
});

server.listen(port, HOST, () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Beadwork is at http://localhost:${address.port}/`);
  setUp();
});
