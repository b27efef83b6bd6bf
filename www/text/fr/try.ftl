### The Try tab. Build your own has its words in views.ftl.

try-tasks-label = Activités
try-task =
    .predict = Prévoir
    .shift = Sauts à la main
    .build = Créer son mot

predict-count = Question { $number } sur { $total }
predict-asks =
    .ring = Quel est le plus grand anneau qui se ferme ?
    .overlap = Combien de lettres au prochain raccord ?
    .bead = Quelle est la perle suivante ?

predict-given =
    On est à { $name } : { ORDINAL($place1, form: "feminine") } des { WORDS($count1, form: "feminine") } perles {
    $levels ->
        [0] du mot entier.
        [1] de son { TERM("1-anneau") }.
        [2]
            de son { TERM("1-anneau") }, qui est le { ORDINAL($place2) } sur { WORDS($count2) } dans son
            { TERM("2-anneau") }.
       *[3]
            de son { TERM("1-anneau") }, qui est le { ORDINAL($place2) } sur { WORDS($count2) } dans son
            { TERM("2-anneau") }, lui-même { ORDINAL($place3) } sur { WORDS($count3) } dans son { TERM("3-anneau") }.
    }

predict-given-number = On est à { $name }, la perle numéro { $number } sur { $total }.

predict-choice-of-ring =
    { $level ->
        [0] Aucun
       *[other] Le { $level }-anneau
    }
predict-tiles = Jetons de la perle suivante
predict-tiles-hint = Glissez un jeton, cliquez dessus puis sur sa future place, ou déplacez-le avec ← et →.
predict-tile = { $symbol }, en position { $place }
predict-type = Ou tapez-la
predict-check = Valider
predict-next = Question suivante
predict-see-score = Voir le score
predict-finish = Finir
predict-waiting = Et ensuite ?
predict-verdict =
    .right = Exact !
    .ringTooLow = Non : tout anneau dont c’est la dernière perle se ferme ici.
    .ringTooHigh = Non : cet anneau a encore des perles à venir.
    .ringForgotten = Trop : le raccord a n−2 lettres, moins une par anneau qui se ferme.
    .overlapTooLong = Trop : partager n−1 lettres redonnerait la même perle.
    .overlapTooShort = Trop peu : le raccord a n−2 lettres, moins une seule par anneau qui se ferme.
    .unchanged = Non : c’est la perle où l’on est.
    .lastMoved = Non : vous avez déplacé la dernière lettre, qui reste toujours à la fin.
    .notMirrored = Presque : déplacé, mais pas retourné.
    .notShifted = Presque : retourné, mais pas déplacé.
    .cameRound = Non : un saut droit ne fait que ramener à la perle de tête de cet anneau.
    .headTooShort = Non : vous avez pris trop peu de lettres.
    .headTooLong = Non : vous avez pris trop de lettres.
    .backwards = Non : vous avez reculé.
    .wrong = Pas tout à fait.

predict-how-many = Prenez la première, plus une par anneau qui se ferme.
predict-which-way = Les lettres du début vont juste avant la dernière.
predict-again = Réessayez.
predict-answer =
    { $closing ->
        [0] Aucun anneau ne se ferme,
        [1] Le { TERM("1-anneau") } se ferme,
        [2] Le { TERM("1-anneau") } et le { TERM("2-anneau") } se ferment,
       *[3] Le { TERM("1-anneau") }, le { TERM("2-anneau") } et le { TERM("3-anneau") } se ferment,
    } donc on prend { $head } : la perle suivante est { $name }, avec { $shared ->
        [one] { WORDS($shared, form: "feminine") } lettre de raccord.
       *[other] { WORDS($shared, form: "feminine") } lettres de raccord.
    }

predict-score = Votre score : { $right } sur { $total }
predict-no-score = C’était la dernière question.
predict-second-tries = Et { WORDS($count, form: "feminine") } de plus au second essai (½).
predict-mark =
    .right = { $number } ✓
    .second = { $number } ½
    .wrong = { $number } ✗
    .unanswered = { $number } –
predict-same = Refaire ce sujet
predict-fresh = Autre sujet
predict-print = Imprimer la fiche
predict-set = Sujet { $seed }

sheet-title = Superpermutations : prévoir l’étape suivante
sheet-key = Corrigé
sheet-name = Nom
sheet-set = Beadwork · { $n } symboles · sujet { $seed }
sheet-size = Un { $level }-anneau a { $count } perles.
sheet-rules =
    Un anneau se ferme après sa dernière perle. { rule } On obtient le nom de la perle suivante. Le raccord a
    { number-of-letters }, moins une par anneau qui se ferme.
sheet-rings = Bonus : suivez le fil depuis le début, et complétez le plus de perles possible.

hand-kinds-label = Type de saut
hand-kind =
    .MS = Sauts miroirs
    .MU = Miroirs inverses
    .SS = Sauts droits
    .SU = Droits inverses
hand-move =
    .MS =
        { $count ->
            [1] Déplacer une lettre
           *[other] En retourner { WORDS($count, form: "feminine") }
        }
    .MU =
        { $count ->
            [1] Ramener une lettre
           *[other] En ramener { WORDS($count, form: "feminine") }
        }
    .SS = Mettre la 1re en { ORDINAL($place, form: "feminine") }
    .SU = Mettre la { ORDINAL($place, form: "feminine") } en 1re
hand-about-notation = L’article donne un nom court à chaque saut, comme { $notation }.
hand-bead = Partir de
hand-use-bead = OK
hand-target = cible
hand-undo = Annuler
hand-again = Recommencer
hand-next = Autre cible
hand-goal =
    { $fewest ->
        [one] Allez de { $start } à { $target } en un saut.
       *[other] Allez de { $start } à { $target } en { WORDS($fewest) } sauts.
    }
hand-reached = Vous y êtes, en { $moves } sauts. Et en { WORDS($fewest) } seulement ?
hand-reached-in-fewest =
    { $moves ->
        [one] ✓ Un seul saut : impossible de faire mieux !
       *[other] ✓ { CAPITAL(WORDS($moves)) } sauts : impossible de faire mieux !
    }
hand-result =
    { $shared ->
        [0] Le saut { $number } mène de { $from } à { $to }, sans raccord.
        [1] Le saut { $number } mène de { $from } à { $to }, avec une lettre de raccord.
       *[other]
            Le saut { $number } mène de { $from } à { $to }, avec { WORDS($shared, form: "feminine") } lettres de
            raccord.
    }
