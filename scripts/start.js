// Serves the page at once, from the committed copy if that is fresh, while set-up goes on behind it.
// A reload after an edit rebuilds it.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { buildAll } from "./lib/bundle.js";
import { say } from "./lib/shell.js";
import { isFresh, PAGE, RELEASE } from "./lib/sources.js";

/** @type {Promise<void> | undefined} */
let building;

function build() {
  building ??= buildAll().finally(() => {
    building = undefined;
  });
  return building;
}

async function currentPage() {
  const fresh = [PAGE, RELEASE].find(isFresh);
  if (!fresh) await build();
  return readFileSync(fresh ?? PAGE);
}

const server = createServer(async (request, response) => {
  /** @param {number} status @param {string} type @param {Buffer | string} body */
  const send = (status, type, body) =>
    response.writeHead(status, { "content-type": `${type}; charset=utf-8`, "cache-control": "no-store" }).end(body);
  if (!["/", "/index.html"].includes((request.url ?? "").split("?")[0])) return send(404, "text/plain", "Not found");
  await currentPage().then(
    (page) => send(200, "text/html", page),
    (error) => send(500, "text/plain", `The build failed: ${error.message}`),
  );
});

let port = Number(process.env.PORT ?? 5173);

server.on("error", (error) => {
  if (!("code" in error && error.code === "EADDRINUSE") || process.env.PORT) {
    say(`could not serve the page: ${error.message}`);
    process.exit(1);
  }
  server.listen(++port, "127.0.0.1");
});

server.listen(port, "127.0.0.1", () => {
  const { port: bound } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Beadwork is at http://localhost:${bound}/`);
  if (!isFresh(PAGE) && isFresh(RELEASE)) say("the page works now; the tools for changing it are set up meanwhile");
  build().then(
    () => say("ready: edit a source and reload the page to rebuild it"),
    (error) => say(error.message),
  );
});
