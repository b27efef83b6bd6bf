### The Compare tab. The search for a shorter word has its words in shorter.ftl.

compare-parts-label = Façons de comparer
compare-part =
    .measure = Mesurer
    .recursive = Méthode récursive
    .graph = Graphe
    .shorter = Un mot plus court
    .records = Records
compare-records =
    Jusqu’à cinq symboles, aucun mot n’est plus court que celui des sauts miroirs. À partir de six, on en a trouvé de
    plus courts.
stepper-back = Retour
stepper-next = Suite
stepper-end = À la fin
stepper-scrubber = Progression

method-name =
    .walk = Saut miroir
    .recursive = Récursive
    .heldKarp = Graphe : Held–Karp
    .egan = Mot d’Egan
    .bulk = Saut miroir, par blocs
    .palindrome = Saut miroir, par moitiés
    .bruteForce = Graphe : force brute
    .greedy = Graphe : glouton
method-line =
    .walk = Saut miroir
    .recursive = Récursive
    .heldKarp = Graphe : Held–Karp
    .egan = ○ Egan
    .bulk = Par blocs
    .palindrome = Par moitiés
    .bruteForce = Force brute
    .greedy = Glouton
method-how =
    .walk = Transforme une perle, à mémoire fixe.
    .recursive = Part du mot entier pour n−1.
    .heldKarp = Évalue tous les chemins entre permutations.
    .egan = Suit une règle, mais depuis le début.
    .bulk = Écrit des anneaux entiers, par renommage.
    .palindrome = Garde une moitié, la recopie à l’envers.
    .bruteForce = Essaie les chemins un par un.
    .greedy = Va à la plus proche permutation nouvelle.
method-best =
    .walk = Atout : démarre aussitôt n’importe où.
    .recursive = Atout : simple à expliquer.
    .heldKarp = Atout : prouve qu’un petit mot est minimal.
    .egan = Atout : plus court dès n = 7.
    .bulk = Atout : la vitesse.
    .palindrome = Atout : moins de sauts.
    .bruteForce = Atout : évidemment juste.
    .greedy = Atout : rien à prévoir.

measure-conclusion =
    { $words ->
       *[same] Le même mot
        [different] Deux mots différents
    } pour n = { $n } : une mémoire fixe de { $walkSize } par sauts miroirs, contre { $more ->
       *[recursive] { $recursiveSize }
        [walk] { $recursiveSize }, qui augmentent avec n,
    } par récursivité.
measure-waiting = Les méthodes tournent sur cet ordinateur…
measure-nothing-yet = Lancez les méthodes pour voir leurs besoins sur cet ordinateur.
measure-size = Nombre de symboles
measure-variants = Variantes
measure-run-all = Tout lancer jusqu’à n = { $n }
measure-run = Lancer
measure-run-one = Lancer « { $method } » pour n = { $n }
measure-running = Calcul : { $method }, n = { $n }
measure-checking = Vérification : { $method }, n = { $n }
measure-done = Mesuré sur cet ordinateur. Estimations en italique.

plot-title =
    .memory = Mémoire utilisée
    .time = Temps
plot-picture =
    .memory = La mémoire utilisée en fonction de n, en échelle logarithmique. Le tableau donne les mêmes valeurs.
    .time = Le temps en fonction de n, en échelle logarithmique. Le tableau donne les mêmes valeurs.
plot-solid-line = mesuré ici
plot-dashed-line =
    .memory = calculé
    .time = extrapolé

measure-table = Les méthodes pour n = { $n }
measure-column =
    .method = méthode
    .how = principe
    .memory = mémoire
    .time = temps
    .letters = lettres
measure-fixed = taille fixe
measure-unknown = nul ne le sait
measure-valid = ✓ valide
measure-incomplete = ✗ incomplet
measure-unchecked = trop long à vérifier
measure-too-big = Trop gros : il faut { $size }.
measure-too-few = Sa règle demande au moins trois symboles.
measure-too-slow = trop lent
rough-size = environ { $size }
rough-size-in-digits = un nombre d’octets à { $digits } chiffres
rough-size-past-atoms = plus d’octets que d’atomes dans l’Univers connu
rough-time = environ { $time }
rough-time-past-ages = bien plus que l’âge de l’Univers

recursive-idea =
    La méthode classique part du mot entier pour { WORDS($fewer) } symboles. Chaque permutation y est écrite deux fois,
    avec { $symbol } au milieu.
recursive-beads = Voici la figure pour { WORDS($n) } symboles. Que contient une perle ?
recursive-orderings = Chaque perle contient des permutations. Le fil parcourt les { $count }, dans l’ordre du mot.
recursive-step =
    { $count ->
        [0] { $source } devient { $piece } : c’est une perle.
       *[other] { $source } devient { $piece } : c’est une perle, qui partage { number-of-letters } avec la précédente.
    }
recursive-levels = Chaque ancienne perle devient un 1-anneau, et chaque anneau monte d’un niveau.
recursive-same = Ce mot est celui des sauts miroirs, lettre pour lettre.
recursive-differ = Ce mot diffère de celui des sauts miroirs.

graph-idea =
    On dessine chaque permutation. Un pas de l’une à l’autre coûte les lettres qu’il ajoute.
    Une superpermutation est un chemin par toutes. Les pas les moins chers forment de petits cycles : les perles.
graph-start = Le chemin part de { $letters }, avec { number-of-letters }.
graph-step =
    { $cost ->
        [1] Vers { $letters } pour { $cost } lettre : une rotation dans la perle.
       *[other] Vers { $letters } pour { $cost } lettres : un saut miroir vers la perle suivante.
    } Le mot a { $length } lettres.
