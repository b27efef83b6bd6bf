### Lesson 4: nobody can do better. slides-demo.ftl says how a slide is written.

nine-start =
    .says = Our goal: { lesson-4.goal } Here is our word for three symbols.
    .asks = Which letters complete a new ordering?
    .note = Go along the word, and have the class say yes or no at each letter.
nine-wasted =
    .says =
        { CAPITAL(WORDS($total)) } do. After the first { WORDS($start) }, a letter that completes no new ordering is
        wasted.
    .asks = After { $name }, could { $second } or { $third } complete one?
    .note = A letter that only repeats an ordering is wasted too.
nine-forced =
    .says =
        No. After any ordering, only its first letter makes another, on the same wheel. So changing bead wastes a
        letter.
    .asks = Can one bead hold all six?
    .note = Here a bead is the orderings of one wheel. A word may enter it anywhere, and need not be built our way.
nine-proved =
    .says =
        No, it takes { WORDS($beads) }. So every superpermutation changes bead and wastes a letter: { WORDS($least) }
        cannot be beaten.
    .note = This is about every word, and not only ours. Say so.

## Four symbols

proof-task =
    .says = Now our { $length } letters for four symbols.
    .asks = In pairs: mark each wasted letter. How many are there?
    .note = Slide a frame of four along. The first three letters are not wasted: they only start us off.
    .key = { proof-marked.says }
proof-marked =
    .says = { CAPITAL(WORDS($wasted)) } are wasted, all at changes of bead.
    .asks = How long would a word be if it wasted none?
    .note = A slip: forgetting the letters at the start.
proof-unwasted =
    .says = { $unwasted } letters. But the orderings lie in { WORDS($beads) } beads.
    .asks = How many changes of bead must any superpermutation make?
    .note = “One fewer than the beads.” Each wastes a letter, for the same reason as with three symbols.
proof-with-changes =
    .says = At least { WORDS($changes) }, which makes { $withChanges }. Our word wastes { WORDS($wasted) } letters.
    .asks = Could a superpermutation waste only { WORDS($changes) }?
    .note = Take a vote. Then suppose that one does, and follow it.
proof-one-run =
    .says =
        Suppose so, and start at { $name }. Coming back to a bead would be a sixth change. So each bead comes in one
        run.
    .note = Leaving a bead early can reach others, as { $leaving } does. But then the word must come back to finish it.
proof-one-letter =
    .says = Each change may waste only one letter. So the second letter after a bead completes a new ordering.
    .asks = Which orderings fit the frame?
    .note = Two letters are there already, so the other two can come in only two orders.
proof-endings =
    .says = Only two start with { $kept }, and { $same } is written already. So the way on is forced: { $next }.
    .asks = Where does it lead?
    .note = “That is our move of one letter.” The same holds after every bead.
proof-stuck =
    .says =
        { $last } is forced too. After its bead, only { $one } or { $other } can come. Both are written already:
        stuck!
    .asks = Would another start do better?
    .note = Let a pair try one.
proof-renamed =
    .says = No. Any other start is { $name } with its symbols renamed, so it comes round just the same.
    .note = Read down the columns: each symbol above always has the same one below it.
proof-done =
    .says =
        So { WORDS($changes) } are too few: every superpermutation wastes { WORDS($wasted) } or more. We have proved
        that nobody can beat { $least }.
    .note = A computer that tries every word agrees: five wasted letters reach at most 20 orderings.
proof-exit =
    .says = A friend claims that { WORDS($fewer) } presses try all { WORDS($total) } codes of the lock with three keys.
    .asks = How would you show that they are wrong?
    .answer =
        Two presses start us off, and each code takes one more. The change of bead wastes one.
        That is { WORDS($least) }.
    .note = “We could not find one” is no proof. Listen for why the change must happen, and why it costs a press.

## In the pictures

# Under the numbers of a sum.
proof-term =
    .start = to start
    .orderings = orderings
    .wayOut = to get unstuck
    .total = letters at least
proof-changes =
    { $count ->
        [one] change of bead
       *[other] changes of bead
    }
proof-verdict =
    .none = ✗ no ordering
    .same = ✓ in the same bead
    .written = ✗ written already
    .new = ✓ a new bead
# On a flag, at a bead.
proof-unreached = never reached
proof-start =
    .ours = our start
    .other = another
