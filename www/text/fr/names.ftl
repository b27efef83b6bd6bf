### What beads and rings are called, and the rule. Each has one wording, the same in every view.

name-bead = perle { $number }
name-old-bead = ancienne
name-new-bead = nouvelle
name-any-bead = perle
name-ring = { $level }-anneau
name-whole-word = mot entier
rule =
    On prend la première lettre du nom, plus une par anneau qui se ferme. On les retourne et on les place juste avant la
    dernière.
