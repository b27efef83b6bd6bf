### One more symbol: the picture for n + 1 grows out of the picture for n.

growth-title =
    .more = Un símbolo más
    .fewer = Un símbolo menos
growth-says =
    .more = Cada ordenación gana { $symbol } y se vuelve perla.
    .fewer = Cada perla pierde { $symbol } y se vuelve ordenación.
growth-old-bead =
    perla
    antigua
growth-beads =
    { $count ->
        [one] { $count } perla
       *[other] { $count } perlas
    }
growth-orderings = { $count } ordenaciones
growth-word =
    { $n ->
        [1] palabra de un símbolo
       *[other] palabra de { WORDS($n) } símbolos
    }
growth-copy = una copia
growth-becoming = crece hasta ser la de { WORDS($n) }
growth-rings-picture =
    Los anillos pasan de { WORDS($fewer) } a { WORDS($n) } símbolos:
    cada ordenación se vuelve una perla, y cada perla, un 1-anillo
growth-word-picture = La palabra crece de { WORDS($fewer) } a { WORDS($n) } símbolos
