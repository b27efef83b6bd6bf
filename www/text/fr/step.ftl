### What is said of a step, of the start before the first one, and of the ending after the last.

step-region = L’étape
step-phases-label = Phases de l’étape
step-phase =
    .pick = Choix
    .mirror = Miroir
    .shift = Saut
    .overlap = Raccord
    .write = Ajout
step-title =
    { $level ->
        [0] Saut miroir vers la perle suivante
       *[other] Saut miroir vers le { $level }-anneau suivant
    }

step-says =
    .pick =
        { $closing ->
            [0] Aucun anneau ne se ferme : on prend une lettre, { $head }
            [1] Le { TERM("1-anneau") } se ferme : on prend { WORDS($picked, form: "feminine") } lettres, { $head }
           *[other]
                { CAPITAL(WORDS($closing)) } anneaux se ferment : on prend { WORDS($picked, form: "feminine") } lettres,
                { $head }
        }
    .mirror =
        { $picked ->
            [1] Une seule lettre, rien à retourner : { $head } reste { $head }.
           *[other] On les retourne : { $head } devient { $mirrored }.
        }
    .shift = On place { $mirrored } juste avant la dernière lettre, { $last }.
    .overlap = Une perle entière finit par { $overlap }, début de l’autre : on l’écrit une fois.
    .write =
        On ajoute { WORDS($added, form: "feminine") } lettres, et donc { WORDS($n, form: "feminine") } nouvelles
        permutations.
step-says-briefly =
    .pick =
        { $closing ->
            [0] Aucun anneau ne se ferme : on prend la première lettre.
            [1] Le { TERM("1-anneau") } se ferme : on prend les { WORDS($picked, form: "feminine") } premières lettres.
           *[other]
                { CAPITAL(WORDS($closing)) } anneaux se ferment : on prend les { WORDS($picked, form: "feminine") }
                premières lettres.
        }
    .mirror =
        { $picked ->
            [1] Une seule lettre, rien à retourner : elle reste telle quelle.
           *[other] On les retourne : leur ordre s’inverse.
        }
    .shift =
        { $picked ->
            [1] On la place juste avant la dernière lettre.
           *[other] On les place juste avant la dernière lettre.
        }
    .overlap =
        { $shared ->
            [one]
                L’ancienne perle finit comme la nouvelle commence : { WORDS($shared, form: "feminine") } lettre en
                commun.
           *[other]
                L’ancienne perle finit comme la nouvelle commence : { WORDS($shared, form: "feminine") } lettres en
                commun.
        }
    .write = { step-says.write }
step-summary =
    { $closing ->
        [0] On suit l’anneau.
        [1] Le { TERM("1-anneau") } se ferme : le fil passe au suivant.
       *[other] { CAPITAL(WORDS($closing)) } anneaux se ferment : le fil continue.
    }

step-overlap =
    { $count ->
        [0] sans raccord
        [one] raccord : une lettre
       *[other] raccord : { WORDS($count, form: "feminine") } lettres
    }
step-stays-last = reste fixe
step-in-full = { $bead }, en entier
step-before = avant
step-after = après
step-picture = { LETTERS($from) } devient { LETTERS($to) }

start-title = Tous les ordres en un seul mot
start-says =
    { $n ->
        [1] Un symbole n’a qu’une permutation : un mot d’une lettre la contient.
        [2] Deux symboles ont deux permutations, qui tiennent dans une perle.
       *[other]
            { CAPITAL(WORDS($n)) } symboles ont { $orderings } ordres, ou permutations. Une superpermutation les réunit
            en un mot. Quel est le plus court ?
    }
start-holds =
    { $n ->
        [one] La perle 1 contient une permutation.
       *[other] La perle 1 contient { WORDS($n, form: "feminine") } permutations.
    }
start-watch = Voir la construction
start-more = Voir trois symboles
start-demonstration = Découverte en 10 minutes

ending-title = Les { $orderings } permutations y sont
ending-says = Elles tiennent en { $length } lettres, contre { $writtenOut } en les écrivant une à une.
ending-folded = La figure est symétrique, et le mot aussi : il se lit de la même façon dans les deux sens.
ending-bar =
    .word = Ce mot
    .written-out = Une à une
ending-bar-with-length =
    .word = Ce mot : { number-of-letters }
    .written-out = Une à une : { number-of-letters }
ending-fold = Plier en deux
ending-unfold = Déplier
ending-copy = Copier le mot
ending-forwards = à l’endroit
ending-backwards = à l’envers
ending-mirror-picture = Le mot lu depuis le début et depuis la fin : les lettres sont les mêmes

why-button = Raison
why-title = Pourquoi ce saut ?
why-within-a-ring =
    { $kept ->
        [one] Garder { WORDS($kept, form: "feminine") } lettre
       *[other] Garder { WORDS($kept, form: "feminine") } lettres
    } donne une nouvelle perle. Une de plus redonnerait la même.
why-across-rings =
    { $kept ->
        [1] Garder plus d’une lettre
        [0] Garder la moindre lettre
       *[other] Garder plus de { WORDS($kept, form: "feminine") } lettres
    } donne une perle déjà écrite, quel que soit l’ordre du reste. De même si on ajoute le reste dans son ancien ordre.
why-others =
    À partir de trois lettres, d’autres ordres sont nouveaux aussi. L’ordre retourné est le premier dans le
    dictionnaire.
attempts-label = Suites possibles
attempts-from = notre perle
attempts-keep = En garder { WORDS($kept, form: "feminine") }
attempts-how =
    .forced =
        { $kept ->
            [one] Garder { WORDS($kept, form: "feminine") } lettre
           *[other] Garder { WORDS($kept, form: "feminine") } lettres
        }
    .same = En garder { WORDS($kept, form: "feminine") }, même ordre
    .mirrored = En garder { WORDS($kept, form: "feminine") } et retourner
attempts-verdict =
    .new = ✓ { $name } nouvelle
    .written = ✗ { $name } déjà écrite
attempts-verdict-briefly =
    .new = ✓ nouvelle
    .written = ✗ déjà écrite
attempts-flag =
    .new = nouvelle
    .written = déjà écrite
attempts-move = { ORDINAL($place) } saut
