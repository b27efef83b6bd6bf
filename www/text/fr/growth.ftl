### One more symbol: the picture for n + 1 grows out of the picture for n.

growth-title =
    .more = Un symbole de plus
    .fewer = Un symbole de moins
growth-says =
    .more = Chaque permutation gagne { $symbol } et devient une perle.
    .fewer = Chaque perle perd { $symbol } et devient une permutation.
growth-old-bead =
    ex-
    perle
growth-beads =
    { $count ->
        [one] { $count } perle
       *[other] { $count } perles
    }
growth-orderings =
    { $count ->
        [one] { $count } permutation
       *[other] { $count } permutations
    }
growth-word = le mot pour { WORDS($n) } symboles
growth-copy = sa copie
growth-becoming = devient le mot pour { WORDS($n) }
growth-rings-picture =
    Les anneaux pour { WORDS($fewer) } symboles deviennent ceux pour { WORDS($n) } : chaque permutation devient une
    perle, et chaque perle un 1-anneau
growth-word-picture = Le mot pour { WORDS($fewer) } symboles grandit et devient le mot pour { WORDS($n) }
