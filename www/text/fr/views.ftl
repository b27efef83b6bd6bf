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

map-title = Les permutations
map-goal =
    { $count ->
        [1] Le mot doit contenir cette permutation
       *[other] Il faut ces { $count } permutations dans le mot
    }
map-picture = Toutes les permutations dans l’ordre du dictionnaire ; celles qui sont déjà dans le mot sont coloriées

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
draft-add-bead = Ajouter une perle
draft-bead-hint = La perle est tournée pour se raccorder au mieux à la fin de votre mot.
draft-undo = Annuler
draft-clear = Effacer
draft-key = × marque une lettre perdue : elle ne termine aucune nouvelle permutation.
draft-wasted = (perdue)
draft-too-long = Ici, un mot a au plus { $most } lettres.
draft-stray = N’utilisez que les symboles { LETTERS($symbols) }.
draft-status =
    { number-of-letters }, { $found }/{ $total } permutations, { $wasted ->
        [one] { $wasted } lettre perdue.
       *[other] { $wasted } lettres perdues.
    }
draft-finished = Elles y sont toutes ! On peut faire plus court.
draft-finished-shortest = Elles y sont toutes, et c’est imbattable !
draft-best-so-far =
    { $found ->
        [one] La construction a { $found } permutation en { number-of-letters }.
       *[other] La construction a { $found } permutations en { number-of-letters }.
    }
draft-show-best = Voir le mot de la construction
draft-best =
    La construction : { number-of-letters }, { $wasted ->
        [one] { $wasted } perdue
       *[other] { $wasted } perdues
    }
