### The Watch tab: its menu, its player, and the way to any bead.

watch-show = Afficher
watch-keep = Chercher, garder
watch-close = Fermer : { $panel }
watch-go-to = Aller à…
watch-save = Exporter le mot…
watch-save-picture = Exporter l’image…
watch-panel =
    .algorithm = Algorithme
    .word = { tape-region }

player-region = Lecteur
player-play = Lire
player-pause = Pause
player-start = Début du mot
player-previous-boundary = Changement d’anneau précédent
player-previous-bead = Perle précédente
player-previous-phase = Phase précédente
player-next-phase = Phase suivante
player-next-bead = Perle suivante
player-next-boundary = Changement d’anneau suivant
player-end = Fin du mot
player-loop = Boucle
player-scrubber = Perle
player-slower = Ralentir
player-faster = Accélérer
player-speed =
    { $speed ->
        [0.25] ¼×
        [0.5] ½×
       *[other] { $speed }×
    }
player-speed-label = Vitesse : { player-speed }
player-at = Perle { $number } sur { $total }
player-at-briefly = Perle { $number }
player-found =
    { $total ->
        [one] { $count }/{ $total } permutation
       *[other] { $count }/{ $total } permutations
    }
player-found-briefly =
    { $count ->
        [one] { $count } permutation
       *[other] { $count } permutations
    }

heard-playing = Lecture en cours.
heard-phase = { $phase }.
heard-first-bead = { player-at }.
heard-step = { player-at }. { $title }, { step-picture }.
heard-ending = { ending-title }.

go-title = Aller à
go-bead = Perle
go-letter = Rang de la lettre
go-permutation = Permutation
go-range = de 1 à { $most }
go-example = par ex. { LETTERS($example) }
go-to-bead = Voir la perle
go-to-letter = Voir la lettre
go-find = Chercher
go-whole = Le mot entier a { save-scale }
