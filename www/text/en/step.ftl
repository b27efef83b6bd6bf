### What is said of a step, of the start before the first one, and of the ending after the last.

step-region = The step
step-phases-label = Phases of the step
# These five share one row with why-button, and the six together have room for about 30 letters.
step-phase =
    .pick = Pick
    .mirror = Mirror
    .shift = Shift
    .overlap = Overlap
    .write = Write
step-title =
    { $level ->
        [0] Mirror-shift to the next bead
       *[other] Mirror-shift to the next { $level }-ring
    }

## One sentence for each phase. Play waits a second for every three words of it.
## $closing rings close, from the innermost outwards. The $head is the $picked letters at the front of the name.
## The two beads have $shared letters in their $overlap, and the new one adds $added.
## Keep "in full": it is not the bead's name that ends with the overlap.

step-says =
    .pick =
        { $closing ->
            [0] No ring closes, so pick the first letter: { $head }
            [1] The { TERM("1-ring") } closes, so pick the first { WORDS($picked) } letters: { $head }
           *[other]
                { CAPITAL(WORDS($closing)) } rings close, so pick the first { WORDS($picked) } letters: { $head }
        }
    .mirror =
        { $picked ->
            [1] One letter has no order to reverse, so { $head } stays { $head }.
           *[other] Mirror them: turned over, { $head } becomes { $mirrored }.
        }
    .shift = Put { $mirrored } just before the last letter, { $last }.
    .overlap = In full, the old bead ends with { $overlap } and the new one starts with it: write it once.
    .write = Write the { WORDS($added) } new letters. They bring { WORDS($n) } new orderings.
# For a large n, whose letters are too many to spell.
step-says-briefly =
    .pick =
        { $closing ->
            [0] No ring closes, so pick the first letter.
            [1] The { TERM("1-ring") } closes, so pick the first { WORDS($picked) } letters.
           *[other] { CAPITAL(WORDS($closing)) } rings close, so pick the first { WORDS($picked) } letters.
        }
    .mirror =
        { $picked ->
            [1] One letter has no order to reverse, so it stays as it is.
           *[other] Mirror them, so that their order is reversed.
        }
    .shift =
        { $picked ->
            [1] Put it just before the last letter.
           *[other] Put them just before the last letter.
        }
    .overlap =
        { $shared ->
            [one] The old bead ends as the new one starts, so they share one letter.
           *[other] The old bead ends as the new one starts, so they share { WORDS($shared) } letters.
        }
    .write = { step-says.write }
# For a whole step, where its phases pass too quickly to have a sentence each.
step-summary =
    { $closing ->
        [0] On round the ring.
        [1] The { TERM("1-ring") } closes, so the thread moves on.
       *[other] { CAPITAL(WORDS($closing)) } rings close, so the thread moves on.
    }

## In the step's picture

step-overlap =
    { $count ->
        [0] no overlap
        [one] overlap: one letter
       *[other] overlap: { WORDS($count) } letters
    }
# Beside the last letter, with room for about 10 letters.
step-stays-last = stays last
# Beside all of a bead's letters, under its name. The $bead is such as "bead 12", "old bead" or "before". It has little room.
step-in-full = { $bead }, in full
step-before = before
step-after = after
step-picture = { LETTERS($from) } becomes { LETTERS($to) }

## The start

start-title = Every ordering, in one word
start-says =
    { $n ->
        [1] One symbol has just one ordering, so a word of one letter holds it.
        [2] Two symbols have two orderings, and one bead holds them both.
       *[other]
            { CAPITAL(WORDS($n)) } symbols have { $orderings } orderings.
            A superpermutation is one word that holds them all. How short can it be?
    }
# One row in the picture, which does not wrap.
start-holds =
    { $n ->
        [one] This is bead 1. It holds one ordering.
       *[other] This is bead 1. It holds { WORDS($n) } orderings.
    }
start-watch = Watch it being built
start-more = Try three symbols
start-demonstration = 10-minute demonstration

## The ending

ending-title = All { $orderings } orderings found
ending-says = The word holds them in { $length } letters, against { $writtenOut } written out one by one.
ending-folded = The picture is its own mirror image, and so is the word: it reads the same backwards.
ending-bar =
    .word = This word
    .written-out = One by one
ending-bar-with-length =
    .word = This word: { number-of-letters }
    .written-out = One by one: { number-of-letters }
ending-fold = Fold it in half
ending-unfold = Unfold it
ending-copy = Copy the word
ending-forwards = from the start
ending-backwards = from the end
ending-mirror-picture = The word read from its start and from its end: the letters are the same

## Why a step is taken: the other ways to go on from a bead

why-button = Why?
why-title = Why this step?
why-within-a-ring =
    { $kept ->
        [one] Keeping one letter
       *[other] Keeping { WORDS($kept) } letters
    } gives a new bead. One more would give the same bead again.
why-across-rings =
    { $kept ->
        [one] Keeping more than one letter
       *[other] Keeping more than { WORDS($kept) } letters
    } gives a bead that is written already, whatever the order of the rest.
    So does adding the rest in their old order.
why-others =
    With three letters or more, some other orders are new too.
    The mirrored one comes first in dictionary order.
attempts-label = Ways to go on
attempts-from = our bead
attempts-keep = Keep { WORDS($kept) }
# By the order in which the rest are added. With one letter left, it is forced.
# The second shows before the class has thought of mirroring, so it must not mention that.
attempts-how =
    .forced =
        { $kept ->
            [one] Keep one letter
           *[other] Keep { WORDS($kept) } letters
        }
    .same = Keep { WORDS($kept) }, rest in order
    .mirrored = Keep { WORDS($kept) }, rest mirrored
attempts-verdict =
    .new = ✓ { $name } is new
    .written = ✗ { $name } is written already
# Where there is no room for the name.
attempts-verdict-briefly =
    .new = ✓ new
    .written = ✗ written already
# These two are on flags, among the rings.
attempts-flag =
    .new = new
    .written = written already
attempts-move = { ORDINAL($place) } move
