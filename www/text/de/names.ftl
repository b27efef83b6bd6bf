### What beads and rings are called, and the rule. Each has one wording, the same in every view.

name-bead = Perle { $number }
name-old-bead = alte Perle
name-new-bead = neue Perle
name-any-bead = Perle
name-ring = { $level }-Ring
name-whole-word = ganzes Wort
rule =
    Nimm das erste Zeichen des Namens und eins mehr für jeden Ring, der sich schließt.
    Spiegle sie und setze sie direkt vor das letzte.
