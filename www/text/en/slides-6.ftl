### Lesson 6: the mirror-shift. slides-demo.ftl says how a slide is written.

nesting-start =
    .says = Our goal: { lesson-6.goal } This { TERM("1-ring") } closes at { $from }.
    .asks = Mirror two letters from the front. What comes next?
    .note = { $to }. They go just before the last letter, as in lesson 3.
nesting-second =
    .says = { $opened } opens a second { TERM("1-ring") }. We go round it to { $closing }.
    .asks = Will mirroring two work again?
    .note = Have them work it out.
nesting-third =
    .says = Yes: { $opened } opens a third. We go round it to { $closing }.
    .asks = And again?
    .note = Wait for someone to recognise the bead.
nesting-stuck =
    .says =
        No: we are back at { $name }. The { TERM("2-ring") } closes too, with only { $found } of { $total } orderings.

## Three moves, which the picture calls A, B and C

moves-task =
    .says = The picture that we grew does get out, at C.
    .asks = In pairs: at A, B and C, which letters move, and how?
    .note = Ask where the letters land, and in which order.
    .key =
        A moves { $inside }, B moves { $between }, and C moves { $across }. They land mirrored, just before the last
        letter.
moves-inside =
    .says = At A, inside a ring, only { $head } moves, to just before the last letter.
moves-between =
    .says = At B, between { TERM("1-rings") }, two letters move: { $head } lands as { $mirroredHead }.
    .asks = And at C?
    .note = “Reverse them all” fits C, but hides what the three moves share. Count the letters that move.
moves-across =
    .says = At C, across the middle, three letters move: { $head } lands as { $mirroredHead }.
moves-letters =
    .says = One letter, then two, then three. A ring closes when an arrow crosses its outline to leave it.
    .asks = How many close at each move?
    .note = Trace each arrow with a finger. Some may count all three 1-rings at C, but two of those closed earlier.
moves-rings =
    .says = None at A. At B, a { TERM("1-ring") }. At C, both a { TERM("1-ring") } and its { TERM("2-ring") }.
    .asks = Can you give one rule for all three moves?
    .note = “One more letter than rings that close.” Push for where the letters go, and in which order.
moves-label =
    .a = A
    .b = B
    .c = C
# The heads of a table, whose columns are narrow.
moves-column =
    .place = move
    .letters = letters
    .rings = rings closed

## The rule

rule-stated =
    .says = { rule } That is the mirror-shift.
    .note = One letter is its own mirror image, so the move of one letter was a mirror-shift all along.
rule-exit =
    .says = Now there are six symbols, and one ring closes at { $from }.
    .asks = Which bead comes next?
    .answer = One ring closes, so pick two letters. { $head } lands as { $mirroredHead }, which makes { $to }.
    .note = Slips: not mirroring, or moving the last letter.
