### Lesson 7: almost no memory. slides-demo.ftl says how a slide is written.

memory-start =
    .says = Our goal: { lesson-7.goal } The usual program grows each word from the whole word before.
    .asks = Guess: what does it hold for { WORDS($n) } symbols?
    .note = Take guesses in letters or in bytes. A letter takes one byte.
memory-usual =
    .says = The whole word for { WORDS($fewer) } symbols, which takes { $size } of memory.
    .note = Growing need not hold the whole word, but the usual program does.
# The heads of two tables: "to write for 5 symbols, the usual program holds the word for 4".
memory-column =
    .symbols = to write for
    .usual = the usual program holds
    .ours = ours holds
memory-symbols = { $n } symbols
memory-word = the word for { $fewer }: { number-of-letters }
memory-ours = { number-of-letters }, { $counters } counters
forget-start =
    .says = Our way is the mirror-shift. We are at { $name }, and a ring closes.
    .asks = Which written beads does the next move need?
    .note = Have them make the move, and ask what they looked at.
forget-done =
    .says = Only the one that we are at. We can forget all the others.
    .asks = With no picture, how could we tell when a ring closes?
    .note = “Count the beads.” Reading it off the name works too, but takes a search at every step.
count-start =
    .says = We count. Here we are at { $name } again, with a counter for each level of ring.
    .asks = What will the counters show after the next move?
    .note = It is like 59 seconds turning into the next minute.
count-wrapped =
    .says = The bead counter starts again, and moves the next one on. Each counter that starts again closes a ring.
    .note = As on a clock, a counter moves on only when the one to its right starts again.
count-all =
    .says = One name and the counters are all that it needs. Dhruv Ajmera, a high-school student, found this in 2025.
    .note = For { WORDS($n) } symbols that is { $memory } small numbers.

## In Watch and in Predict. $closing rings close, and the $head moves.

run-asks =
    .says = We are at { $from }.
    .asks = How many rings close here, and which letters move?
    .note =
        Count the full counters from the right, up to the first that is not: { WORDS($closing) }. So it is { $head }.
run-step =
    .says =
        { $closing ->
            [0] No ring closes, so only { $head } moves.
            [1] One ring closes, so { $head } moves, and lands as { $mirroredHead }.
           *[other] { CAPITAL(WORDS($closing)) } rings close, so { $head } moves, and lands as { $mirroredHead }.
        } The next bead is { $to }.
run-done =
    .says = Every counter is full, so the word is finished: { $length } letters, with all { $total } orderings.
quiz-ring =
    .says = Your turn. We are at { $from }.
    .asks = { predict-asks.ring }
    .note = Everyone answers on paper, and then you press. Of which rings is this the last bead?
    .key = { run-step.says }
quiz-bead =
    .says = We are at { $from }.
    .asks = { predict-asks.bead }
    .note = Likely slips: not mirroring, or moving the last letter.
    .key = { run-step.says }
count-exit =
    .says =
        Six symbols have { TERM("3-rings") } too, which are rings of { TERM("2-rings") }. This is all that the program
        holds.
    .asks = Which bead comes next?
    .answer =
        { CAPITAL(WORDS($closing)) } counters started again, so { WORDS($closing) } rings closed.
        { $head } lands as { $mirroredHead }, which makes { $to }.
    .note = Ask for the new counters too.
