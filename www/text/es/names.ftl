### What beads and rings are called, and the rule. Each has one wording, the same in every view.

name-bead = perla { $number }
name-old-bead = anterior
name-new-bead = nueva
name-any-bead = perla
name-ring = { $level }-anillo
name-whole-word = palabra entera
rule =
    Toma la primera letra del nombre, y una más por cada anillo que se cierra.
    Refléjalas y ponlas justo antes de la última.
