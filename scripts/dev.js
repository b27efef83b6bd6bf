// Vite's own server, with source maps. An edit reloads the page, after building the wasm or the catalogue if need be.

import { resolve, sep } from "node:path";
import { HOST, PORT, PORT_IS_CHOSEN } from "./lib/address.js";
import { buildCatalogue, ENGLISH, translations } from "./lib/catalogue.js";
import { installPackages } from "./lib/setup.js";
import { inProject, main, say } from "./lib/shell.js";
import { WASM_SOURCES } from "./lib/sources.js";
import { COMMON } from "./lib/vite-settings.js";
import { buildWasm } from "./lib/wasm.js";

/** @import { ViteDevServer } from "vite" */

/** What build/ is made from. */
const BUILT_FROM = [...WASM_SOURCES, ENGLISH, ...translations().map(({ folder }) => folder)].map((path) =>
  inProject(path),
);
const FRONT_END = inProject("www");

/** build/ is not watched: its files change one by one, and a page that loaded between two would mix two builds. */
const WATCHED = [FRONT_END, ...BUILT_FROM];
const SERVED = [FRONT_END, inProject("build"), inProject("node_modules")];

/** Whether a path is a folder, or lies in it. @param {string} path @param {string} folder */
const isWithin = (path, folder) => (resolve(path) + sep).startsWith(resolve(folder) + sep);

/** The folders on the way to a watched file count too. @param {string} path */
const isWatched = (path) => WATCHED.some((watched) => isWithin(path, watched) || isWithin(watched, path));

/** Builds what is stale, and gives the error if that fails. @returns {Promise<Error | undefined>} */
const tryToBuild = () =>
  buildWasm()
    .then(buildCatalogue)
    .then(
      () => undefined,
      (error) => error,
    );

/**
 * Reloads the page, or shows in it that the build failed.
 * @param {ViteDevServer} server
 * @param {Error | undefined} error
 */
function showOutcome(server, error) {
  const { hot, moduleGraph } = server.environments.client;
  if (error) {
    say(error.message);
    hot.send({ type: "error", err: { message: "The build failed: the terminal says why.", stack: "" } });
    return;
  }
  say("the build is up to date");
  moduleGraph.invalidateAll();
  hot.send({ type: "full-reload" });
}

/** @param {ViteDevServer} server */
function rebuildOnEdits(server) {
  let builds = Promise.resolve();
  let queued = false;
  server.watcher.add(BUILT_FROM);
  server.watcher.on("all", (_, path) => {
    if (queued || !BUILT_FROM.some((source) => isWithin(path, source))) return;
    queued = true;
    // One build runs at a time, and all the edits made during it share the next.
    builds = builds.then(async () => {
      queued = false;
      showOutcome(server, await tryToBuild());
    });
  });
}

main(async () => {
  const error = await tryToBuild();
  // An error in the Rust may have stopped this step, and the server starts all the same.
  await installPackages();
  const { createServer } = await import("vite");
  const { withMessages } = await import("./lib/page/words.js");
  const { packedLanguages } = await import("./lib/page/blocks.js");
  /** @param {string} html */
  async function withWords(html) {
    const blocks = await packedLanguages();
    return withMessages(html).replace("</head>", () => `${blocks}</head>`);
  }
  const server = await createServer({
    ...COMMON,
    root: FRONT_END,
    logLevel: "info",
    clearScreen: false,
    appType: "mpa",
    plugins: [{ name: "messages", transformIndexHtml: withWords }],
    dev: { sourcemap: { js: true, css: true } },
    optimizeDeps: { entries: "index.html" },
    server: {
      host: HOST,
      port: PORT,
      strictPort: PORT_IS_CHOSEN,
      fs: { allow: SERVED },
      watch: { ignored: (/** @type {string} */ path) => !isWatched(path) },
    },
  });
  rebuildOnEdits(server);
  await server.listen();
  console.log(`Beadwork is at ${server.resolvedUrls?.local[0]}`);
  if (error) showOutcome(server, error);
});
