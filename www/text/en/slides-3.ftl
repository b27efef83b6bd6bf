### Lesson 3: stuck. slides-demo.ftl says how a slide is written.

move-start =
    .says = Our goal: { lesson-3.goal } Here are the names of two that overlap most.
    .asks = How does { $from } turn into { $to }?
    .note = “The first letter jumps over two.” The last letter stays last.
move-shown =
    .says = The first letter moves to just before the last.
    .asks = What does the same move make of { $to }?
    .note = Have everyone write it down.
move-again =
    .says = Each big circle is a bead, and { $name } is new. That makes { $found } of the { $total } orderings.
    .asks = Will this move find them all?
    .note = Take a vote. Someone may see that three letters only take turns at the front.
ring-closes =
    .says = No: we are back at { $name }! The beads make a ring. It closes with only { $found } of { $total } orderings.
    .note = A ring closes when all its beads are written, and the same move would only start it again.
stuck-start =
    .says = The next bead keeps some letters from the end of ours. Its name must still end in { $last }.
    .asks = How many letters shall we keep?
    .note = The more we keep, the shorter the word. The buttons try what the class says.
stuck-two =
    .says = Keep { $kept }, and only { $added } is left to add. That makes { $name }: written already.
    .asks = What else can we try?
    .note = “Keep only one.”
stuck-one =
    .says = Keep just { $kept }. That leaves { $one } and { $other } to add.
    .asks = In which order?
    .note =
        Some will offer { $tempting } or { $alsoTempting }. Both are new orderings, and both fail a step later:
        going on from them as we have done comes to a written bead.
stuck-in-order =
    .says = Adding { $added } as they came makes { $name }: written already.
    .asks = What is left to try?
    .note = Let them be the ones to say “swap them”.
stuck-mirrored =
    .says = { $name } is new, and opens a second ring! We had to mirror { $head } into { $mirrored }.
finish-task =
    .says = In the word, each overlap is written just once.
    .asks = In pairs: finish the word, and tick off all { $total } orderings. How long is it?
    .note =
        On the handout they write it from the first bead on. Moving one letter works twice more. A likely slip is to
        write an overlap twice.
    .key = It has { $length } letters.
finish-done =
    .says = { $length } letters hold all { $total } orderings, against { $plain } one after another.
    .asks = How close was your guess?
    .note = Go back to the guesses from lesson 1.
finish-exit =
    .says = Another pair wrote { $first }, { $second } and { $from }. Then their ring closed.
    .asks = Which new bead overlaps their last one?
    .answer = Mirror { $head } into { $mirroredHead }, and put that just before the last letter: { $to }.
    .note = A slip: moving the two letters without mirroring them.
