### Lesson 7: almost no memory. slides-demo.ftl says how a slide is written.

memory-start =
    .says = Objectif : { lesson-7.goal } Le programme classique part du mot précédent, en entier.
    .asks = Devinez : que stocke-t-il pour { WORDS($n) } symboles ?
    .note = Acceptez les paris en lettres ou en octets. Une lettre occupe un octet.
memory-usual =
    .says = Tout le mot pour { WORDS($fewer) } symboles, qui occupe { $size } de mémoire.
    .note = On peut faire grandir le mot sans le stocker en entier, mais le programme classique le stocke.
memory-column =
    .symbols = pour
    .usual = le classique stocke
    .ours = le nôtre stocke
memory-symbols = { $n } symboles
memory-word = le mot pour { $fewer } ({ number-of-letters })
memory-ours = { number-of-letters }, { $counters } compteurs
forget-start =
    .says = Nous utilisons le saut miroir. On est à { $name }, et un anneau se ferme.
    .asks = Quelles perles écrites servent au prochain saut ?
    .note = Faites faire le saut, puis demandez aux élèves ce qu’ils ont regardé.
forget-done =
    .says = Seulement celle où l’on est. On peut oublier toutes les autres.
    .asks = Sans figure, comment savoir qu’un anneau se ferme ?
    .note =
        « En comptant les perles. » On peut aussi le lire sur le nom, mais cela demande une recherche à chaque étape.
count-start =
    .says = On compte. Nous revoici à { $name }, avec un compteur par niveau d’anneau.
    .asks = Qu’afficheront les compteurs après le prochain saut ?
    .note = C’est comme le passage de 59 secondes à la minute suivante.
count-wrapped =
    .says =
        Le compteur de perles repart du début et fait avancer le suivant. Chaque compteur qui repart ferme un anneau.
    .note = Comme sur une horloge, un compteur n’avance que lorsque son voisin de droite repart du début.
count-all =
    .says = Un nom et des compteurs : il ne faut rien de plus. C’est un lycéen, Dhruv Ajmera, qui l’a trouvé en 2025.
    .note = Pour { WORDS($n) } symboles, cela fait { $memory } petits nombres.

run-asks =
    .says = On est à { $from }.
    .asks = Combien d’anneaux se ferment ? Quelles lettres sautent ?
    .note =
        Comptez les compteurs pleins depuis la droite, jusqu’au premier qui ne l’est pas : { WORDS($closing) }. On prend
        donc { $head }.
run-step =
    .says =
        { $closing ->
            [0] Aucun anneau ne se ferme : seul le { $head } saute.
            [1] Un anneau se ferme : { $head } saute et devient { $mirroredHead }.
           *[other] { CAPITAL(WORDS($closing)) } anneaux se ferment : { $head } saute et devient { $mirroredHead }.
        } Perle suivante : { $to }.
run-done =
    .says = Tous les compteurs sont pleins, le mot est fini : { $length } lettres pour les { $total } permutations.
quiz-ring =
    .says = À vous. On est à { $from }.
    .asks = { predict-asks.ring }
    .note = Chacun répond par écrit, puis vous cliquez. De quels anneaux est-ce la dernière perle ?
    .key = { run-step.says }
quiz-bead =
    .says = On est à { $from }.
    .asks = { predict-asks.bead }
    .note = Erreurs fréquentes : ne pas retourner, ou déplacer la dernière lettre.
    .key = { run-step.says }
count-exit =
    .says =
        Avec six symboles, les { TERM("2-anneaux") } forment des { TERM("3-anneaux") }. Voici tout ce que stocke le
        programme.
    .asks = Quelle est la perle suivante ?
    .answer =
        { CAPITAL(WORDS($closing)) } compteurs repartent, donc { WORDS($closing) } anneaux se ferment. { $head } devient
        { $mirroredHead }, ce qui donne { $to }.
    .note = Demandez aussi les nouvelles valeurs des compteurs.
