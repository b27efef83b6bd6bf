### Lesson 6: the mirror-shift. slides-demo.ftl says how a slide is written.

nesting-start =
    .says = Objectif : { lesson-6.goal } Ce { TERM("1-anneau") } se ferme à { $from }.
    .asks = Retournez les deux premières lettres. Quelle perle suit ?
    .note = { $to }. Elles vont juste avant la dernière lettre, comme à la leçon 3.
nesting-second =
    .says = { $opened } ouvre un deuxième { TERM("1-anneau") }. On le suit jusqu’à { $closing }.
    .asks = Peut-on encore en retourner deux ?
    .note = Laissez chercher.
nesting-third =
    .says = Oui : { $opened } en ouvre un troisième. On le suit jusqu’à { $closing }.
    .asks = Et encore ?
    .note = Attendez qu’un élève reconnaisse la perle.
nesting-stuck =
    .says =
        Non : revoilà { $name }. Le { TERM("2-anneau") } se ferme aussi, avec seulement { $found } permutations sur
        { $total }.

moves-task =
    .says = Notre grande figure, elle, trouve la sortie en C.
    .asks = À deux : en A, B et C, quelles lettres sautent, et comment ?
    .note = Demandez où les lettres arrivent, et dans quel ordre.
    .key =
        A déplace { $inside }, B déplace { $between } et C déplace { $across }. Les lettres arrivent retournées, juste
        avant la dernière.
moves-inside =
    .says = En A, dans un anneau, seul le { $head } saute, juste avant la dernière lettre.
moves-between =
    .says = En B, entre { TERM("1-anneaux") }, deux lettres sautent : { $head } devient { $mirroredHead }.
    .asks = Et en C ?
    .note =
        « Tout retourner » convient pour C, mais cache le point commun des trois sauts. Comptez les lettres qui sautent.
moves-across =
    .says = En C, au milieu, trois lettres sautent : { $head } devient { $mirroredHead }.
moves-letters =
    .says = Une lettre, puis deux, puis trois. Un anneau se ferme quand une flèche sort de son contour.
    .asks = Combien se ferment à chaque saut ?
    .note = Suivez chaque flèche du doigt. En C, certains compteront les trois 1-anneaux, mais deux étaient déjà fermés.
moves-rings =
    .says = En A, aucun. En B, un { TERM("1-anneau") }. En C, un { TERM("1-anneau") } et son { TERM("2-anneau") }.
    .asks = Une seule règle pour les trois sauts ?
    .note =
        « Une lettre de plus que d’anneaux qui se ferment. » Faites préciser où vont les lettres, et dans quel ordre.
moves-label =
    .a = A
    .b = B
    .c = C
moves-column =
    .place = saut
    .letters = lettres
    .rings = anneaux fermés

rule-stated =
    .says = { rule } C’est le saut miroir.
    .note = Une lettre seule est son propre reflet : le saut d’une lettre était donc déjà un saut miroir.
rule-exit =
    .says = Avec six symboles, un seul anneau se ferme à { $from }.
    .asks = Quelle est la perle suivante ?
    .answer = Un anneau se ferme : on prend deux lettres. { $head } devient { $mirroredHead }, ce qui donne { $to }.
    .note = Erreurs fréquentes : ne pas retourner, ou déplacer la dernière lettre.
