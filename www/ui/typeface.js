// Inter travels inside the page, so that it is laid out alike on every machine. Its file has the Latin letters in
// every weight, and any other character comes from the system's font.

import address from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline";
import { bytesOf } from "../engine/packed.js";

const FAMILY = "Inter";
const WEIGHTS = "100 900";

/** Await it before any text is measured. Where a browser refuses all fonts but its own, the page does without. */
export async function loadTypeface() {
  const [, base64] = address.split(",");
  try {
    // Given as bytes, it needs no leave from a security policy.
    document.fonts.add(await new FontFace(FAMILY, bytesOf(base64), { weight: WEIGHTS }).load());
  } catch (error) {
    console.warn(error);
  }
}

/** The rule that brings the typeface along in a saved picture. */
export const FONT_FACE = `@font-face {
  font-family: ${FAMILY};
  font-weight: ${WEIGHTS};
  font-display: swap;
  src: url(${address});
}`;
