### What beads and rings are called, and the rule. Each has one wording, the same in every view.

name-bead = bead { $number }
name-old-bead = old bead
name-new-bead = new bead
name-any-bead = bead
# A ring has no number in its name: "1-ring 2" beside "2-ring 1" could not be said aloud.
name-ring = { $level }-ring
name-whole-word = whole word
# The docs repeat it word for word.
rule =
    Pick the name's first letter, and one more for each ring that closes.
    Mirror them, and put them just before the last letter.
