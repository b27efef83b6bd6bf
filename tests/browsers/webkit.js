// WebKitGTK, which has Safari's engine, driven by W3C WebDriver on a virtual screen.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { browserPath, miniBrowserPath } from "../../scripts/lib/browsers.js";
import { endGroup } from "../../scripts/lib/process-group.js";
import { until } from "./until.js";

/** The characters that stand for keys in WebDriver. */
const KEYS = { Enter: "\ue007", Escape: "\ue00c", PageDown: "\ue00f", ArrowRight: "\ue014" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startDriver() {
  const port = await freePort();
  const screen = ["--auto-servernum", "--server-args=-screen 0 1600x1000x24"];
  const command = [...screen, browserPath("webkit"), "--host=127.0.0.1", `--port=${port}`];
  const { pid } = spawn("xvfb-run", command, { detached: true, stdio: "ignore" });

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  return { send, stop: () => endGroup(pid) };
}

async function openSession({ send, stop }, viewport) {
  await until("WebKit's driver answers", () => send("GET", "/status").catch(() => false));
  const alwaysMatch = { "webkitgtk:browserOptions": { binary: miniBrowserPath(), args: ["--automation"] } };
  const { sessionId, capabilities } = await send("POST", "/session", { capabilities: { alwaysMatch } });
  const session = `/session/${sessionId}`;
  const post = (path, body = {}) => send("POST", session + path, body);
  const evaluate = (script, ...args) => post("/execute/sync", { script: `return (${script})(...arguments)`, args });

  async function element(selector) {
    const found = await post("/element", { using: "css selector", value: selector });
    return `/element/${Object.values(found)[0]}`;
  }

  function press(key) {
    const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }));
    return post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  // The window is larger than the page by its toolbar.
  const toolbar = await evaluate(() => outerHeight - innerHeight);
  await post("/window/rect", { width: viewport.width, height: viewport.height + toolbar });
  const type = async (selector, text) => post(`${await element(selector)}/value`, { text });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goTo: (url) => post("/url", { url }),
    evaluate,
    click: async (selector) => post(`${await element(selector)}/click`),
    press,
    type,
    chooseFile: type,
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    stop: () => send("DELETE", session).finally(stop),
  };
}

export async function startWebKit(viewport) {
  const driver = await startDriver();
  try {
    return await openSession(driver, viewport);
  } catch (error) {
    await driver.stop();
    throw error;
  }
}
