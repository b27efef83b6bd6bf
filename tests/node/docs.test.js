import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { DOCUMENTS, examples, promisedOutput, textOf } from "../../scripts/lib/examples.js";
import { inProject } from "../../scripts/lib/shell.js";
import { say } from "../../www/text/say.js";

const all = (language) => DOCUMENTS.flatMap((document) => examples(document, language));

test("the JavaScript examples print what they say", () => {
  assert.ok(all("js").length >= 2);
  for (const code of all("js")) {
    const printed = execFileSync(process.execPath, ["--input-type=module"], {
      input: code,
      cwd: inProject(),
      env: {},
      encoding: "utf8",
    });
    assert.equal(printed.trim(), promisedOutput(code));
  }
});

test("the command-line examples print what they say", {
  skip: process.platform === "win32" && "they are for a Unix shell",
}, (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "beadwork-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const PATH = [join(process.env.CARGO_TARGET_DIR ?? inProject("target"), "debug"), process.env.PATH].join(delimiter);
  const commands = all("console").flatMap((block) => block.split(/^\$ /m).slice(1));
  assert.ok(commands.length >= 6);
  for (const [command, ...output] of commands.map((text) => text.split("\n"))) {
    const { stdout, stderr } = spawnSync("sh", ["-c", command], { cwd, env: { PATH }, encoding: "utf8" });
    assert.equal((stdout + stderr).trim(), output.join("\n").trim(), command);
  }
});

test("every file and every test that the docs name exists", () => {
  for (const document of DOCUMENTS) {
    for (const [, path] of textOf(document).matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(existsSync(inProject(dirname(document), path)), `${document} links to ${path}`);
    }
  }
  const named = textOf("docs/construction.md").match(/(?<=`)[a-z0-9]+(_[a-z0-9]+){3,}(?=`)/g);
  const tests = ["tests/rust/theorems.rs", "tests/rust/walk.rs", "src/methods/tests.rs"].map(textOf).join();
  assert.deepEqual(
    named.filter((name) => !tests.includes(`fn ${name}(`)),
    [],
  );
});

test("the docs state the rule in the page's own words", () => {
  for (const document of ["docs/construction.md", "docs/teaching.md"]) {
    assert.ok(
      textOf(document)
        .replaceAll(/\s+(> )?/g, " ")
        .includes(say("rule")),
      document,
    );
  }
});
