### The pictures that the tabs share.

## The rings

rings-region = The rings
rings-zoom-in = Zoom in
rings-zoom-out = Zoom out
rings-picture = The beads on one thread, in nested rings, at bead { $number } of { $total }
# On the thread's two loose ends.
rings-end =
    .start = start
    .end = end

# In these three, each line is a row in the picture. The last two stand in place of the half that is folded over.
rings-whole-word =
    whole
    word
rings-folded = Folded over
rings-folded-names =
    Folded over:
    but for its last letter,
    each name meets
    itself backwards
# The key is one row under the picture.
rings-key =
    .done = bead written
    .current = current
    .todo = to come
    .closed = closed ring
    .open = open ring
    .coming = ring not reached
    .heavier = thicker line: to another ring
    .wayBack = way back, not taken
    .wayRound = way back to a ring's first bead
    .mirror = mirror line
# For a narrow picture.
rings-key-briefly =
    .done = written
    .current = current
    .todo = to come
    .closed = closed ring
    .open = open
    .coming = not reached
    .heavier = thicker: to another ring
    .wayBack = not taken
    .wayRound = way back
    .mirror = mirror line
# Under the letters that two beads share, on the thread. The step's picture must use the same word.
rings-overlap = overlap
# What the pointer is on.
rings-pointed-ring = { $level }-ring, number { $number } of { $total }

## The word, as a tape

tape-region = The word
tape-whole = The whole word
tape-picture = The end of the word so far, which has { number-of-letters }
tape-letter = letter { $number }
tape-starts-at = starts at letter { $number }

## The map

map-title = Map of orderings
map-picture = The map: every ordering in its bead, with the word's thread through those that it holds
map-keys = The map. The arrow keys go from ordering to ordering, and Enter chooses one.
map-pointed =
    { $count ->
        [0] { LETTERS($ordering) } is not in the word.
        [1] { LETTERS($ordering) } is in the word.
       *[other] { LETTERS($ordering) } is in the word { $count } times.
    }
# These four are on flags, and must stay short. The first is what an offer adds.
map-adds = +{ number-of-letters }
map-missing = { $ordering } is missing
map-repeat = repeated
map-return = back into a bead
# On the flag that says $what, "start" or "end": the letters before the first ordering, or after the last.
map-loose-waste = { $what }, and { $count } wasted
map-missing-list = Missing orderings: { $count }
# Beside the two bars under the map, which count wasted letters.
map-wastes =
    .this = Wasted letters: { $count }
    .ours = In the construction: { $count }
# On a bar: so many stretches of the thread waste so many letters each.
map-stretches =
    { $stretches ->
        [1] 1 step wastes { $each }
       *[other] { $stretches } steps waste { $each } each
    }
map-stretches-briefly = { $stretches } × { $each }

## The algorithm

algorithm-with-memory = The algorithm and its memory
# Its lines, in order. Each must stay short.
algorithm-line =
    .start = write bead 1, then repeat:
    .pick = count on; k counters wrap
    .mirror = mirror the first k+1 letters
    .shift = put them just before the last
    .overlap = skip the n−k−2 shared letters
    .write = write the rest of the bead
    .end = until every counter is full
algorithm-level = k = { $level }
# A $notation is such as MS₄.
algorithm-notation = (the paper's { $notation })
algorithm-memory =
    { $count ->
        [one] Memory: { $count } number
       *[other] Memory: { $count } numbers
    }
algorithm-bead = bead
algorithm-counters = counters
algorithm-word = Word: { number-of-letters }

## The table of records

records-caption = Shortest known words, { DATETIME($date, dateStyle: "long") }
records-source = From github.com/jhalfar/superpermutations. { records-current }
records-current = The current list is the Superpermutation Almanac, at superpermutations.com.
records-column =
    .n = n
    .length = this word
    .shortest = shortest known
    .proved = proved shortest
records-yes = yes
records-no = no

## A word that someone builds by hand

draft-region = Your word
draft-empty = Your word goes here.
draft-add-letter = Add a letter
draft-undo = Undo
draft-clear = Clear
# What a screen reader says for a wasted letter's dot.
draft-wasted = (wasted)
draft-too-long = A word here can have up to { $most } letters.
draft-status = { number-of-letters }, { $found } of { $total } orderings, { $wasted } wasted.
draft-key = Each orange dot is a wasted letter: it completes no new ordering.
draft-stray = "{ LETTERS($stray) }" is not a symbol here. Use only the symbols { LETTERS($symbols) }.
draft-where-next = Where next?
draft-start = Start at any ordering.
draft-end = the word's end
draft-heard-end = The word ends in { $end }.
draft-offers = The cheapest new orderings
draft-offer =
    { $wasted ->
        [0] { number-of-letters }
       *[other] { number-of-letters }, { $wasted } wasted
    }
draft-finish-bead = Finish the bead
draft-finished =
    .longer = You have them all! It can be done in { $shortest } letters.
    .construction = This is exactly the construction's word: the first offer every time. No word is shorter!
    .renamed = This is the construction's word with its symbols renamed. No word is shorter!
    .another = A real find: a different word that is just as short! Ben Chaffin found all eight in 2014.
draft-yours = Your word: { number-of-letters }
draft-ours = The construction: { number-of-letters }
