### One more symbol: the picture for n + 1 grows out of the picture for n.

growth-title =
    .more = Ein Symbol mehr
    .fewer = Ein Symbol weniger
growth-says =
    .more = Jede Anordnung erhält { $symbol } und wird zur Perle.
    .fewer = Jede Perle verliert { $symbol } und wird zur Anordnung.
growth-old-bead =
    alte
    Perle
growth-beads =
    { $count ->
        [one] { $count } Perle
       *[other] { $count } Perlen
    }
growth-orderings = { $count } Anordnungen
growth-word =
    { $n ->
        [one] das Wort für ein Symbol
       *[other] das Wort für { WORDS($n) } Symbole
    }
growth-copy = eine Kopie
growth-becoming = wächst zum Wort für { WORDS($n) }
growth-rings-picture =
    Die Ringe für { WORDS($fewer) } Symbole wachsen zu denen für { WORDS($n) }:
    Jede Anordnung wird zur Perle, jede Perle zum 1-Ring
growth-word-picture = Das Wort für { WORDS($fewer) } Symbole wächst zum Wort für { WORDS($n) }
