### The Compare tab. The search for a shorter word has its words in shorter.ftl.

compare-parts-label = Ways to compare
compare-part =
    .measure = Measure
    .recursive = Recursive method
    .graph = Overlap graph
    .shorter = A shorter word
    .records = Shortest known
compare-records =
    Up to five symbols, no word is shorter than the one that the mirror-shifts write.
    From six on, people have found shorter ones.
stepper-back = Back
stepper-next = Next
stepper-end = To the end
# The slider's name.
stepper-scrubber = How far

## The methods

method-name =
    .walk = Mirror-shift
    .recursive = Recursive
    .heldKarp = Graph: Held–Karp
    .egan = Egan's word
    .bulk = Mirror-shift, in bulk
    .palindrome = Mirror-shift, by halves
    .bruteForce = Graph: brute force
    .greedy = Graph: greedy
# At the end of its line in a plot. Egan's line lies under another, and only its hollow dots show.
method-line =
    .walk = Mirror-shift
    .recursive = Recursive
    .heldKarp = Graph: Held–Karp
    .egan = ○ Egan
    .bulk = In bulk
    .palindrome = By halves
    .bruteForce = Brute force
    .greedy = Greedy
method-how =
    .walk = Shifts one bead, in a state of fixed size.
    .recursive = Builds on the whole word for n−1.
    .heldKarp = Weighs every path through the orderings.
    .egan = Follows one rule, but only from the start.
    .bulk = Writes whole rings, by renaming one.
    .palindrome = Keeps half, and copies it backwards.
    .bruteForce = Tries the paths one by one.
    .greedy = Always goes to the nearest new ordering.
method-best =
    .walk = Best at starting anywhere, at once.
    .recursive = Best at being simple to explain.
    .heldKarp = Best at proving a tiny word the shortest.
    .egan = Best at length: shorter from n = 7 on.
    .bulk = Best at speed.
    .palindrome = Best at saving shifts.
    .bruteForce = Best at being plainly right.
    .greedy = Best at needing no plan.

## Measuring them. A $size and a $time come with their units.

# It says which $words the two methods made, and which method needed $more memory.
measure-conclusion =
    { $words ->
       *[same] The same word
        [different] Two different words
    } for n = { $n }: a fixed { $walkSize } of memory by mirror-shifts, against { $more ->
       *[recursive] { $recursiveSize }
        [walk] a growing { $recursiveSize }
    } by recursion.
measure-waiting = Running the methods on this computer…
measure-nothing-yet = Run the methods, and see what each needs on this computer.
measure-size = Number of symbols
measure-variants = Variants
measure-run-all = Run everything up to n = { $n }
measure-run = Run
measure-run-one = Run { $method } for n = { $n }
measure-running = Running { $method } for n = { $n }
measure-checking = Checking { $method } for n = { $n }
measure-done = Run on this computer. Any estimate is in italics.

## Its plots

plot-title =
    .memory = Working memory
    .time = Time
plot-picture =
    .memory = Working memory against n, on a log scale. The table has the same figures.
    .time = Time against n, on a log scale. The table has the same figures.
plot-solid-line = run here
plot-dashed-line =
    .memory = counted
    .time = extended by its growth

## Its table

measure-table = The methods for n = { $n }
measure-column =
    .method = method
    .how = how it works
    .memory = memory
    .time = time
    .letters = letters
measure-fixed = fixed size
measure-unknown = nobody knows
measure-valid = ✓ valid
measure-incomplete = ✗ incomplete
measure-unchecked = too big to check
# The $size is one of the rough sizes below.
measure-too-big = Too big: it needs { $size }.
measure-too-few = Its rule needs at least three symbols.
measure-too-slow = too slow to run
rough-size = about { $size }
rough-size-in-digits = a number of bytes with { $digits } digits
rough-size-past-atoms = more bytes than the known universe has atoms
rough-time = about { $time }
rough-time-past-ages = far longer than the universe is old

## The recursive method

recursive-idea =
    The classic method grows the word from the whole word for { WORDS($fewer) } symbols.
    Each ordering in it is written twice, with { $symbol } between.
recursive-beads = This is the picture for { WORDS($n) } symbols. What is inside a bead?
recursive-orderings = Each bead holds orderings. The thread runs through all { $count }, in the order of the word.
recursive-step =
    { $count ->
        [0] { $source } becomes { $piece }, which is a bead.
       *[other]
            { $source } becomes { $piece }, which is a bead, and it shares { number-of-letters } with the one before.
    }
recursive-levels = Each old bead is now a 1-ring, and each ring is one level up.
recursive-same = This word and the mirror-shifts' word are the same, letter for letter.
recursive-differ = This word and the mirror-shifts' word differ.

## The overlap graph

graph-idea =
    Draw every permutation, and let a step from one to another cost the letters that it adds.
    A superpermutation is a path through them all. The cheapest steps make small cycles, and those are the beads.
graph-start = The path starts at { $letters }, with { number-of-letters }.
graph-step =
    { $cost ->
        [1] On to { $letters } for { $cost } letter: a rotation within the bead.
       *[other] On to { $letters } for { $cost } letters: a mirror-shift to the next bead.
    } The word has { $length } letters.
