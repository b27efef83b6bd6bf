// The nouns that nearly every file uses, so that none has to import them. docs/architecture.md explains them.

type Letters = import("../build/bindings.js").Letters;
type RingNode = import("../build/bindings.js").RingNode;
type Shift = import("../build/bindings.js").Shift;
type Step = import("../build/bindings.js").Step;
type Word = import("./engine/word.js").Word;

type App = import("./state/app.js").App;
type Moment = import("./state/moment.js").Moment;
type Player = import("./state/player.js").Player;
type Link = import("./state/link.js").Link;
type Prose = import("./text/letters.js").Prose;

/** Forward or back, as a clicker goes. */
type Direction = 1 | -1;

type Point = { x: number; y: number };
type Size = { width: number; height: number };
/** A rectangle by its centre. */
type Box = Point & Size;
