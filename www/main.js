import "./main.css";
import { loadWasm } from "./engine/wasm.js";
import { startApp } from "./shell/shell.js";
import { problems } from "./text/problems.js";

const fallback = document.getElementById("fallback");
fallback?.replaceChildren();

loadWasm().then(
  () => {
    fallback?.remove();
    startApp();
  },
  () => fallback?.replaceChildren(problems.noWasm),
);
