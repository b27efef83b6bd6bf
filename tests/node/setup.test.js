// The scripts themselves, each in a copy of the project whose cargo, npm and apt-get are small stand-ins.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { nodeProblem } from "../../scripts/lib/node-version.cjs";
import { inProject } from "../../scripts/lib/shell.js";
import { hashOf, PAGE_SOURCES, pageMark } from "../../scripts/lib/sources.js";

const SCRIPTS = JSON.parse(readFileSync(inProject("package.json"), "utf8")).scripts;
const OPTIONS = { skip: process.platform === "win32" && "the stand-ins are shell scripts", timeout: 120_000 };
const POLL_MILLISECONDS = 10;

async function until(t, condition) {
  while (!condition()) await sleep(POLL_MILLISECONDS, undefined, { signal: t.signal });
}

/** Shell that waits for a file, or until the test's folder has gone. */
const awaitFile = (name) => `while [ ! -e "$HOME/${name}" ] && [ -d "$HOME" ]; do /bin/sleep 0.02; done`;

/** A program whose child takes its time to end: it notes the request, and goes when the test lets it. */
const SLOW_TO_END = `
  /bin/mkdir -p node_modules/vite
  ( trap ': > "$HOME/asked"; ${awaitFile("may-go")}; : > "$HOME/gone"; exit' TERM
    : > "$HOME/running"; ${awaitFile("never")} ) &
  trap 'exit 0' TERM
  wait`;

/** A cargo that fails to compile the crate, once the other steps are under way. */
const FAILING_CARGO = `if [ "$1" = rustc ]; then ${awaitFile("running")}; exit 1; fi; echo cargo`;

/** Copies the project, with only these programs and a rustc that has the wasm target on its PATH. */
function project(t, programs) {
  const home = mkdtempSync(join(tmpdir(), "beadwork-"));
  const path = (name) => join(home, name);
  const write = (name, text = "") => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text, { mode: 0o755 });
  };
  t.after(() => rmSync(home, { recursive: true }));
  for (const name of [...PAGE_SOURCES, "package.json", "scripts"]) {
    cpSync(inProject(name), path(name), { recursive: true });
  }
  for (const [name, body] of Object.entries({ rustc: "echo /", ...programs })) {
    write(`bin/${name}`, `#!/bin/sh\n${body}\n`);
  }

  function node(args) {
    const child = spawn(process.execPath, args, { cwd: home, env: { HOME: home, PATH: path("bin"), PORT: "0" } });
    const running = { child, output: "", ended: once(child, "close"), exited: once(child, "exit") };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (running.output += text));
    t.after(() => child.kill());
    return running;
  }

  function script(name, version = process.versions.node) {
    write("pretend.cjs", `Object.defineProperty(process.versions, "node", { value: "${version}" });`);
    return node(["-r", "./pretend.cjs", ...SCRIPTS[name].split(" ").slice(1)]);
  }

  return {
    write,
    node,
    script,
    has: (name) => existsSync(path(name)),
    read: (name) => readFileSync(path(name), "utf8"),
  };
}

async function addressOf(t, server) {
  await until(t, () => /localhost:\d+\//.test(server.output));
  return `http://127.0.0.1:${/localhost:(\d+)/.exec(server.output)[1]}/`;
}

test("a Node suits from 20.19 within 20, and from 22.12 on", () => {
  for (const version of ["20.19.0", "20.20.2", "22.12.0", "23.0.0", "24.1.0", "100.0.0"]) {
    assert.equal(nodeProblem(version), undefined, version);
  }
  for (const version of ["12.22.9", "18.20.8", "20.2.0", "20.18.3", "21.0.0", "21.19.0", "22.0.0", "22.11.9"]) {
    assert.match(nodeProblem(version), new RegExp(`Node ${version},.* 20.19 .* 22.12 .*nodejs.org`));
  }
});

test("the range in package.json is Vite's own", () => {
  const range = (folder) => JSON.parse(readFileSync(inProject(folder, "package.json"), "utf8")).engines.node;
  assert.equal(range("."), range("node_modules/vite"));
});

test("every script refuses an unsuitable Node before it runs anything", OPTIONS, async (t) => {
  const note = ': > "$HOME/ran"';
  const copy = project(t, { cargo: note, npm: note, rustc: note });
  for (const name of Object.keys(SCRIPTS)) {
    const script = copy.script(name, "22.11.0");
    assert.deepEqual(await script.ended, [1, null], name);
    assert.equal(script.output, `beadwork: ${nodeProblem("22.11.0")}\n`, name);
  }
  assert.ok(!copy.has("ran"));
});

test("on an unsuitable Node, npm start serves a fresh page and builds nothing", OPTIONS, async (t) => {
  const copy = project(t, {});
  copy.write("release/beadwork.html", pageMark());
  const address = await addressOf(t, copy.script("start", "21.7.3"));
  assert.equal(await (await fetch(address)).text(), pageMark());
  copy.write("www/edited.js");
  assert.match(await (await fetch(address)).text(), /The build failed: this is Node 21.7.3/);
  assert.ok(!copy.has("build"));
});

test("a failed step ends the others and their children, and leaves them no stamp", OPTIONS, async (t) => {
  const copy = project(t, { cargo: FAILING_CARGO, npm: SLOW_TO_END });
  // As after someone has deleted node_modules.
  copy.write("build/packages.stamp", hashOf(["package-lock.json"]));
  const build = copy.script("build");
  await until(t, () => copy.has("asked"));
  assert.equal(build.child.exitCode, null);
  copy.write("may-go");
  assert.deepEqual(await build.exited, [1, null]);
  assert.ok(copy.has("gone"));
  await build.ended;
  assert.deepEqual(build.output.match(/failed: \w+ \w+/g), ["failed: cargo rustc"]);
  assert.ok(!copy.has("build/packages.stamp") && !copy.has("build/wasm.stamp"));
});

test("a step that ignores the request to end is forced", OPTIONS, async (t) => {
  const deaf = `trap '' TERM; echo $$ > "$HOME/pid"; : > "$HOME/running"; ${awaitFile("never")}`;
  const copy = project(t, { cargo: FAILING_CARGO, npm: deaf });
  assert.deepEqual(await copy.script("build").ended, [1, null]);
  assert.throws(() => process.kill(Number(copy.read("pid")), 0), { code: "ESRCH" });
});

test("a reload after a failure starts no npm ci beside the first", OPTIONS, async (t) => {
  const beside = '[ -e "$HOME/running" ] && [ ! -e "$HOME/gone" ] && : > "$HOME/beside"';
  const copy = project(t, { cargo: FAILING_CARGO, npm: `${beside}\n${SLOW_TO_END}` });
  const address = await addressOf(t, copy.script("start"));
  await until(t, () => copy.has("asked"));
  const reload = fetch(address);
  // The server answers in turn, so by now it has seen the reload.
  await fetch(`${address}other`);
  copy.write("may-go");
  assert.match(await (await reload).text(), /The build failed: failed: cargo rustc/);
  assert.ok(!copy.has("beside"));
});

test("Ctrl-C ends the steps, and then the script", OPTIONS, async (t) => {
  const copy = project(t, { cargo: "echo cargo", npm: SLOW_TO_END });
  copy.write("may-go");
  const server = copy.script("start");
  await until(t, () => copy.has("running"));
  server.child.kill("SIGINT");
  assert.deepEqual(await server.exited, [null, "SIGINT"]);
  assert.ok(copy.has("gone") && !copy.has("build/packages.stamp"));
});

test("an apt-get that is installing is left to finish, and no other starts", OPTIONS, async (t) => {
  const installing = `: > "$HOME/running"; ${awaitFile("may-go")}; echo "$*" >> "$HOME/installed"`;
  const copy = project(t, { "apt-get": `if [ "$1" = install ]; then ${installing}; fi`, cargo: FAILING_CARGO });
  copy.write(
    "steps.js",
    `import { install } from "./scripts/lib/debian.js";
    import { main, run } from "./scripts/lib/shell.js";
    import { together } from "./scripts/lib/together.js";
    main(() => together([
      (signal) => install(["first"], signal).finally(() => install(["second"], signal)),
      (signal) => run(["cargo", "rustc"], { signal }),
    ]));`,
  );
  const steps = copy.node(["steps.js"]);
  await until(t, () => steps.output.includes("waiting for apt-get"));
  copy.write("may-go");
  assert.deepEqual(await steps.ended, [1, null]);
  assert.match(copy.read("installed"), /^install .* first\n$/);
  assert.match(steps.output, /failed: cargo rustc\n$/);
});

test(
  "installs that are asked for at once take turns, and one that fails does not stop the next",
  OPTIONS,
  async (t) => {
    const installing = `for name; do :; done; echo "start $name" >> "$HOME/log"; ${awaitFile("may-go")}
    echo "end $name" >> "$HOME/log"; [ "$name" = second ]`;
    const copy = project(t, {
      "apt-get": `if [ "$1" = install ]; then ${installing}; else echo "$1" >> "$HOME/log"; fi`,
    });
    copy.write(
      "steps.js",
      `import { install } from "./scripts/lib/debian.js";
    const outcomes = await Promise.allSettled([install(["first"]), install(["second"])]);
    console.log(outcomes.map(({ status }) => status).join());`,
    );
    const steps = copy.node(["steps.js"]);
    await until(t, () => copy.has("log") && copy.read("log").includes("start"));
    copy.write("may-go");
    assert.deepEqual(await steps.ended, [0, null]);
    assert.equal(copy.read("log"), "update\nstart first\nend first\nstart second\nend second\n");
    assert.match(steps.output, /rejected,fulfilled/);
  },
);
