### Lesson 1: the lock. slides-demo.ftl says how a slide is written.

lock-start =
    .says = Our goal: { lesson-1.goal } The secret code uses each key once.
    .asks = Which codes does { $letters } try?
    .note = Expect some to say one code, and a wasted press. Take answers before you press any key.
lock-example =
    .says = Two codes: { $first } and { $second }. After every press, the lock checks the last three.
lock-task =
    .says = One code after another takes { $plain } presses.
    .asks = In pairs: how few presses try all { WORDS($total) } codes?
    .note = “The end of one code can start the next.” Have them tick off each code.
    .key = { CAPITAL(WORDS($count)) }: { $shortest }, or the same with its keys renamed.
lock-best =
    .says = Type in your best try, and the lock will check it.
    .asks = Can anyone do it in fewer?
    .note = Type the shortest that any pair has. The lock's keys work, and so do the keyboard's.
lock-shortest =
    .says = { CAPITAL(WORDS($count)) } presses are enough to try every code.
    .note = Lesson 4 proves that eight are not.
lock-named =
    .says =
        Call the keys symbols, the presses letters, and their row a word. A word that holds every ordering is a
        superpermutation.
    .note = Each code is one ordering of the three symbols.
lock-guess =
    .says = Four keys have { $total } codes. One after another, they take { $plain } presses.
    .asks = Guess: how few are enough?
    .note = Write the guesses on the board, and keep them. Lesson 3 ends with { $length }.
lock-exit =
    .says = Here is another word on three symbols.
    .asks = Is { $letters } a superpermutation? How do you know?
    .answer = No. It is as long as ours, but { $missing } is missing.
    .note = They should check all six orderings, and not judge by the length.
