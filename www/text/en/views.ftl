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
map-goal =
    { $count ->
        [1] The word must hold this ordering
       *[other] The word must hold these { $count } orderings
    }
map-picture = Every ordering in dictionary order, with those in the word so far filled in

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
draft-add-bead = Add a bead
draft-bead-hint = A bead is turned so that it overlaps the end of your word as much as it can.
draft-undo = Undo
draft-clear = Clear
draft-key = × marks a wasted letter: the window that ends there holds no new ordering.
# What a screen reader says in place of that ×.
draft-wasted = (wasted)
draft-too-long = A word here can have up to { $most } letters.
draft-stray = Use only the symbols { LETTERS($symbols) }.
draft-status = { number-of-letters }, { $found } of { $total } orderings, { $wasted } wasted.
draft-finished = You have them all! It can be done in fewer.
draft-finished-shortest = You have them all, and no word is shorter!
draft-best-so-far =
    { $found ->
        [one] The construction has { $found } ordering after { number-of-letters }.
       *[other] The construction has { $found } orderings after { number-of-letters }.
    }
draft-show-best = Show the construction's word
draft-best = The construction: { number-of-letters }, { $wasted } wasted
