// The three shapes of a window. They are the only sizes that the page asks about: the shell makes them classes of the
// root, for the CSS. A window is wide or else tall, and either may be tiny.

import { mediaQuery } from "./clock.js";

const wide = mediaQuery("(aspect-ratio >= 9 / 8) and (width >= 35em)");
const tiny = mediaQuery("(width < 48em) or (height < 33em)");

export const windowShape = () => ({ wide: wide.matches, tall: !wide.matches, tiny: tiny.matches });
