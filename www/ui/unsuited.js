// For the activities that work only with a few symbols.

import { html } from "lit-html";
import { Model } from "../engine/model.js";
import { USUAL_N } from "../state/session.js";
import { symbolsText } from "../text/shell.js";

/** @import { Session } from "../state/session.js" */

/** @param {number[]} sizes The least n and the most. @param {Model} model */
export const suits = ([least, most], { n }) => n >= least && n <= most;

/** @param {number[]} sizes @param {Session} session */
export const unsuitedView = ([least, most], session) =>
  html`<div class="panel doing unsuited">
    <p class="sentence">${symbolsText.needs(least, most)}</p>
    <button class="primary" @click=${() => session.use(new Model(USUAL_N))}>${symbolsText.use(USUAL_N)}</button>
  </div>`;
