### The pictures that the tabs share.

rings-region = Les anneaux
rings-zoom-in = Agrandir
rings-zoom-out = Réduire
rings-picture = Les perles sur un fil, en anneaux emboîtés, à la perle { $number } sur { $total }
rings-end =
    .start = début
    .end = fin

rings-whole-word =
    mot
    entier
rings-folded = Moitié pliée
rings-folded-names =
    Moitié pliée :
    dernière lettre à part,
    chaque nom rejoint
    son reflet
rings-key =
    .done = perle écrite
    .current = en cours
    .todo = à venir
    .closed = anneau fermé
    .open = ouvert
    .coming = pas encore atteint
    .heavier = trait épais : vers un autre anneau
    .wayBack = retour non pris
    .wayRound = retour au début de l’anneau
    .mirror = axe de symétrie
rings-key-briefly =
    .done = écrite
    .current = en cours
    .todo = à venir
    .closed = anneau fermé
    .open = ouvert
    .coming = non atteint
    .heavier = épais : autre anneau
    .wayBack = non pris
    .wayRound = retour
    .mirror = axe
rings-overlap = raccord
rings-pointed-ring = { $level }-anneau, numéro { $number } sur { $total }

tape-region = Le mot
tape-whole = Le mot entier
tape-picture = La fin du mot déjà écrit, qui a { number-of-letters }
tape-letter = lettre { $number }
tape-starts-at = dès la lettre { $number }

map-title = Carte des permutations
map-picture = La carte : chaque permutation dans sa perle, avec le fil du mot par celles qu’il contient
map-keys = La carte. Les flèches vont de permutation en permutation, et Entrée en choisit une.
map-pointed =
    { $count ->
        [0] { LETTERS($ordering) } n’est pas dans le mot.
        [1] { LETTERS($ordering) } est dans le mot.
       *[other] { LETTERS($ordering) } est { $count } fois dans le mot.
    }
map-adds = +{ number-of-letters }
map-missing = il manque { $ordering }
map-repeat = répétée
map-return = retour dans la perle
map-loose-waste = { $what }, et en perd { $count }
map-missing-list = Permutations manquantes : { $count }
map-wastes =
    .this = Lettres perdues : { $count }
    .ours = Dans la construction : { $count }
map-stretches =
    { $stretches ->
        [1] 1 pas en perd { $each }
       *[other] { $stretches } pas en perdent { $each } chacun
    }
map-stretches-briefly = { $stretches } × { $each }

algorithm-with-memory = L’algorithme et sa mémoire
algorithm-line =
    .start = écrire la perle 1, puis répéter :
    .pick = compter ; k compteurs repartent
    .mirror = retourner k+1 lettres en tête
    .shift = les placer avant la dernière
    .overlap = omettre n−k−2 lettres communes
    .write = écrire le reste de la perle
    .end = fin : tous les compteurs pleins
algorithm-level = k = { $level }
algorithm-notation = ({ $notation } dans l’article)
algorithm-memory =
    { $count ->
        [one] Mémoire : { $count } nombre
       *[other] Mémoire : { $count } nombres
    }
algorithm-bead = perle
algorithm-counters = compteurs
algorithm-word = Mot : { number-of-letters }

records-caption = Plus courts mots connus au { DATETIME($date, dateStyle: "long") }
records-source = Source : github.com/jhalfar/superpermutations. { records-current }
records-current = La liste à jour est le Superpermutation Almanac, sur superpermutations.com.
records-column =
    .n = n
    .length = ce mot
    .shortest = record connu
    .proved = minimum prouvé
records-yes = oui
records-no = non

draft-region = Votre mot
draft-empty = Votre mot s’écrit ici.
draft-add-letter = Ajouter une lettre
draft-undo = Annuler
draft-clear = Effacer
draft-wasted = (perdue)
draft-too-long = Ici, un mot a au plus { $most } lettres.
draft-status =
    { number-of-letters }, { $found }/{ $total } permutations, { $wasted ->
        [one] { $wasted } lettre perdue.
       *[other] { $wasted } lettres perdues.
    }
draft-key = Chaque point orange est une lettre perdue : elle ne complète aucune nouvelle permutation.
draft-stray = « { LETTERS($stray) } » n’est pas un symbole ici. Seuls { LETTERS($symbols) } sont permis.
draft-where-next = Et maintenant ?
draft-start = Toute permutation peut commencer.
draft-end = fin du mot
draft-heard-end = Le mot finit par { $end }.
draft-offers = Les nouvelles permutations les moins chères
draft-offer =
    { $wasted ->
        [0] { number-of-letters }
        [one] { number-of-letters }, { $wasted } perdue
       *[other] { number-of-letters }, { $wasted } perdues
    }
draft-finish-bead = Finir la perle
draft-finished =
    .longer = Elles y sont toutes ! On peut y arriver en { $shortest } lettres.
    .construction = C’est exactement le mot de la construction : toujours le premier choix. Aucun n’est plus court !
    .renamed = C’est le mot de la construction, aux noms des symboles près. Aucun n’est plus court !
    .another = Une vraie trouvaille : un autre mot aussi court ! Ben Chaffin a trouvé les huit en 2014.
draft-yours = Votre mot : { number-of-letters }
draft-ours = La construction : { number-of-letters }
