### The aside: why the mirror, in general. slides-demo.ftl says how a slide is written.

leading-start =
    .says = Objectif : { lesson-aside.goal } Un anneau commence par sa perle de tête.
    .asks = Comment passer de { $from } à { $to } ?
    .note = C’est le saut d’une lettre, mais la lettre va moins loin.
leading-shift =
    .says = Le { $head } saute seul : c’est un saut droit. Mais il s’arrête une place plus tôt que d’habitude.
    .asks = Où mènent deux autres sauts pareils ?
    .note = Trois lettres se relaient en tête.
leading-round =
    .says = On fait le tour du { TERM("2-anneau") }. Chaque niveau a son saut droit, qui s’arrête une place plus tôt.
leading-flag = tête
twice-start =
    .says =
        Depuis { $name }, enchaînons les sauts droits de chaque niveau. Celui du { TERM("1-anneau") } déplace { $head }.
    .asks = Où arrive-t-on ?
    .note = La dernière perle d’un anneau est à un saut de sa perle de tête.
twice-first =
    .says = À { $name }, en tête du { TERM("1-anneau") }. Puis { $next } s’arrête devant { $placed }.
    .asks = Où arrive-t-on ?
    .note = Même chose, un niveau plus haut.
twice-second =
    .says = À { $name }, en tête du { TERM("2-anneau") }. Puis { $next } s’arrête devant { $placed }.
    .asks = Où arrive-t-on ?
    .note = L’anneau de ce niveau n’est pas fermé.
twice-third =
    .says = À { $name }, qui est nouvelle ! Elle ouvre le { TERM("2-anneau") } suivant.
    .asks = Qu’est devenu { $head }, et pourquoi ?
    .note = « Chaque lettre s’est arrêtée devant la précédente. »
twice-mirrored =
    .says =
        Un saut par anneau qui se ferme, plus un. Chaque lettre s’arrête devant la précédente, donc { $head } devient
        { $mirroredHead }.
twice-now = après
long-start =
    .says = Sans miroir, on pourrait reculer de { $from } jusqu’à la perle de tête, puis sauter de là.
    .asks = Combien de sauts faudrait-il ?
    .note = Comptez les sauts en arrière le long de l’anneau, plus un.
long-done =
    .says = { CAPITAL(WORDS($count)) } sauts pour atteindre { $to }. Le saut miroir y va d’un coup.
    .note = C’est le théorème 6 de l’article d’Ajmera.
