### What is round the lessons' slides: their frame, their list, their titles, and what they print.
### Each lesson's slides have a file of their own.

learn-region = The way through the lesson
learn-lessons = Lessons
learn-number = Lesson { $number }
learn-unnumbered =
    .demo = Demonstration
    .aside = An aside
learn-progress = Slide { $number } of { $total }
# What a screen reader hears as a topic opens.
learn-topic-heard = Topic: { $topic }.
learn-minutes = { $count } min
# It tells the teacher that the period can end here.
learn-stop = Exit question: a place to stop
learn-answer = Show the answer

## Each lesson. Its goal is also said on its first slide, after "Our goal:", and with a capital in the list.
## Its terms are the words that it brings.

lesson-demo =
    .name = The whole idea
    .goal = see how one short word holds every ordering.
    .terms = superpermutation, bead, ring, mirror
lesson-1 =
    .name = The lock
    .goal = try every code in few presses.
    .terms = word, letter, superpermutation
lesson-2 =
    .name = Beads
    .goal = pack the orderings of four symbols tightly.
    .terms = bead, overlap, name
lesson-3 =
    .name = Stuck
    .goal = join the beads into one short word.
    .terms = ring, closes, mirror
lesson-4 =
    .name = Nobody can do better
    .goal = prove that no word beats ours.
    .terms = wasted
lesson-5 =
    .name = One more symbol
    .goal = grow the word for five symbols.
    .terms = 1-ring, 2-ring, palindrome
lesson-6 =
    .name = The mirror-shift
    .goal = find one rule for every move.
    .terms = mirror-shift
lesson-7 =
    .name = Almost no memory
    .goal = write huge words, and remember little.
    .terms = counter
lesson-8 =
    .name = Beat it
    .goal = see if our word can be beaten.
    .terms = trunk, detour
lesson-aside =
    .name = Why the mirror, in general
    .goal = see why the letters land mirrored.
    .terms = leading bead, straight-shift

## The title above a few slides. It must fit in about 25 characters.

topic =
    .lock = The lock
    .four = Four symbols
    .more = More symbols
    .puzzle = The lock puzzle
    .bead = A bead
    .overlap = Overlap
    .name = A bead's name
    .move = From bead to bead
    .ring = A ring of beads: a 1-ring
    .stuck = Stuck!
    .finish = Finish the word
    .nine = Three symbols
    .proof = Four symbols
    .grow = One more symbol
    .missing = Is any missing?
    .length = How long is it?
    .fold = Fold the word
    .palindrome = A palindrome
    .nesting = Rings of rings
    .moves = Three moves
    .rule = The mirror-shift
    .leading = Leading beads
    .twice = Two rings close at once
    .long = The long way round
    .memory = The usual program
    .forgotten = The forgotten beads
    .algorithm = The whole algorithm
    .watch = Watch it run
    .predict = Predict
    .machine = Be the machine
    .episodes = Fourteen episodes
    .shortest = Is ours the shortest?
    .detour = Another way on
    .search = A shorter word
    .open = The shortest known

## The list

list-group =
    .demo = A demonstration
    .first = A first period
    .second = A second period
    .third = A third period
    .further = Further
list-goal = { CAPITAL($goal) }
list-numbered = { $number }. { $name }
list-paper =
    .handout = Handout
    .notes = Notes
list-resume = Back to the slide
list-reckoning =
    The minutes are reckoned: half a minute for a press, one for a question, and for a task its own and one more.

## On paper

paper-title =
    .handout = Handout: { $name }
    .key = Key: { $name }
    .notes = Teacher's notes: { $name }
# The $rank is such as "Lesson 3".
paper-source = { shell-name } · { $rank }
paper-print = Print
paper-facts = Our goal: { $goal } About { $count } minutes. New words: { $terms }.
paper-column =
    .minute = Minute
    .slide = What the slide says and asks
    .listen = What to listen for

## In the slides' pictures

picture-lock = No Enter key: the last { WORDS($n) } presses count.
picture-tally =
    .presses =
        { $count ->
            [one] { $count } press
           *[other] { $count } presses
        } · { $found } of { $total } codes tried
    .letters = { number-of-letters } · { $found } of { $total } orderings
picture-wheel = A wheel of letters
picture-wheels = { CAPITAL(WORDS($count)) } beads, each as a wheel of letters
picture-first-bead = first bead
picture-second-bead = second bead
picture-overlap = Two beads that share letters
picture-names = Two beads that fold into their names
# Under the ticks of the orderings that one bead holds.
picture-from-bead = in bead { $number }
picture-fold = The word, folded in half
picture-symbols = symbols
picture-ours = our word
picture-records-source =
    As of { DATETIME($date, dateStyle: "long") }. Records and proofs: github.com/jhalfar/superpermutations
picture-counter = { $place } of { $limit }
# Under a counter: what it counts.
picture-counts =
    { $level ->
        [0] beads
       *[other] { $level }-rings
    }
