### What is round every tab: the header, the More menu, the choice of symbols, and Help.

shell-name = Beadwork
shell-window-title = { $tab } · { shell-name }
shell-tabs-label = Rubriques
shell-tab =
    .watch = Voir
    .learn = Cours
    .try = Jouer
    .compare = Comparer
    .check = Vérifier
shell-share = Partager
shell-present = Projeter
shell-stop-presenting = Ne plus projeter
shell-full-screen = Plein écran
shell-unblank = L’écran est masqué. Appuyez sur une touche pour le rétablir.
shell-more = Plus
shell-page = Cette page
shell-theme = Thème sombre
shell-help = Aide
shell-close = Fermer
shell-cancel = Annuler
shell-copied = Copié
shell-not-copied = Sélectionnez, puis copiez
shell-key-cap =
    .PageUp = Pg.Préc
    .PageDown = Pg.Suiv
    .Home = Début
    .End = Fin

symbols-label = Symboles
symbols-size = n={ $n }
symbols-more = Plus de symboles, ou les vôtres
symbols-size-and-more = { symbols-size } : { symbols-more }
symbols-title = Choisir les symboles
symbols-count = Nombre de symboles, n
symbols-count-hint = de 1 à { $most }
symbols-own = Vos propres symboles
symbols-own-hint = par ex. { LETTERS("ABCD") } ou 🍎 🍐 🍋
symbols-use-count = Valider n
symbols-use-own = Les utiliser
symbols-needs-either = Il faut ici { $least } ou { $most } symboles.
symbols-needs-range = Il faut ici de { $least } à { $most } symboles.
symbols-use = Passer à { $n } symboles

help-title = Aide
help-terms-title = Vocabulaire
help-term =
    .word = mot
    .bead = perle
    .ring = anneau
    .shift = saut miroir
    .overlap = raccord
help-term-means =
    .word = La superpermutation : une suite de lettres qui contient toutes les permutations (les ordres) des symboles.
    .bead =
        2n−1 lettres qui contiennent les n rotations d’une permutation. Les n premières forment son nom. Tous les noms
        finissent par le même symbole, sur un jeton rond.
    .ring =
        Un 1-anneau est un cycle de perles, un 2-anneau un cycle de 1-anneaux, etc. Son contour est en pointillé avant
        l’ouverture, épais quand il est ouvert, fin une fois fermé.
    .shift =
        Le passage d’une perle à la suivante, dessiné par un bout du fil, d’autant plus épais qu’il quitte plus
        d’anneaux. { rule }
    .overlap = Les lettres que partagent deux perles voisines écrites en entier. Elles sont en jaune.
help-keys-title = Touches
help-key =
    .play = Espace
    .bead = ← →
    .phase = Page préc., Page suiv.
    .boundary = Maj+← Maj+→
    .ends = Début, Fin
    .speed = − +
    .present = f
    .blank = b .
    .help = ?
help-key-does =
    .play = lecture ou pause
    .bead = une perle
    .phase = une phase, comme une télécommande ; à la fin, plier
    .boundary = un changement d’anneau
    .ends = début et fin
    .speed = ralentir et accélérer
    .present = projeter ; dans une leçon, les flèches servent alors de télécommande
    .blank = masquer l’écran, en projection
    .help = cette aide
help-shortcuts = Activer les raccourcis à une touche (− + f b . ?)
help-credit =
    La construction est due à Dhruv Ajmera : « An O(n) Space Construction of Superpermutations », arXiv:2505.09628.
