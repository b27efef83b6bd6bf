### The Check tab.

check-title = Vérifier un mot
check-paste = Collez un mot, ou ceux d’une classe
check-check = Vérifier
check-choose = Choisir un fichier
check-drop = ou le déposer ici : texte ou gzip. Il reste sur cet ordinateur.
check-example = Voir un exemple
check-example-team =
    .red = Rouge
    .blue = Bleu
    .green = Vert
    .gold = Jaune
check-examples =
    .ours = Le nôtre, 153 lettres
    .chaffin = De Ben Chaffin, 153
    .egan = De Greg Egan, 154
    .shorter = Six symboles, 872
    .list = La liste d’une classe
check-letters = Ses lettres
check-options = Options
check-option =
    .n = Nombre de symboles
    .symbols = Symboles
check-automatic = automatique
check-reading = Lecture des lignes
check-reading-is =
    .auto = Automatique
    .lines = Un mot par ligne
    .wrapped = Un seul mot
check-waiting =
    Est-ce une superpermutation ? Donnez un mot (12 symboles au plus) pour voir ce qu’il contient et comment il est
    fait.
check-pasted = Le texte collé
check-progress = { $source } : vérification, { $done } sur { $size }

check-unreadable = c’est peut-être un dossier, ou le fichier a changé depuis qu’il a été choisi.
check-advice =
    .chooseReading = Précisez-le, ou séparez les mots par une ligne avec #.
    .splitLine = S’il y en a plusieurs, mettez chacun sur sa ligne.
    .giveSymbols = S’il y a bien un mot, indiquez ses symboles.
    .removeStray = Supprimez-le, ou indiquez les symboles.
    .fillRow = Ajoutez le mot, ou commencez la ligne par # pour l’ignorer.
check-read-as-lines = Lire un mot par ligne
check-read-as-one-word = Lire un seul mot
check-give-symbols = Indiquer les symboles

check-summary =
    { $count ->
        [one] { $source } contient { $count } mot : { $kinds }.
       *[other] { $source } contient { $count } mots : { $kinds }.
    }
check-words =
    .valid =
        { $count ->
            [one] { $count } valide
           *[other] { $count } valides
        }
    .incomplete =
        { $count ->
            [one] { $count } incomplet
           *[other] { $count } incomplets
        }
    .unreadable =
        { $count ->
            [one] { $count } illisible
           *[other] { $count } illisibles
        }
check-attempts = Essais
check-line = Ligne { $line }
check-size = n = { $n }, { number-of-letters }
check-lacks = Il manque :
check-is =
    .valid = ✓ Valide
    .shortest = ★ Valide, minimal
    .incomplete = ✗ Incomplet
    .unreadable = ! Illisible
check-and-more = et { $more } de plus
check-listed-in-part = Seuls { $count } essais sont affichés. Les autres sont comptés ci-dessus.
check-echo = Ce qui a été lu comme lettres
check-echo-cut = Seul le début du texte est affiché.

check-valid =
    { $n ->
        [one] ✓ Une superpermutation à { $n } symbole
       *[other] ✓ Une superpermutation à { $n } symboles
    }
check-incomplete =
    { $missing ->
        [one] ✗ Incomplet : il manque { $missing } permutation
       *[other] ✗ Incomplet : il manque { $missing } permutations
    }
check-symbols = Symboles
check-first-missing = Il manque d’abord
check-length = Longueur
check-palindrome = Palindrome
check-yes = oui
check-no = non
check-wasted = Lettres perdues
check-repeats = Doublons
check-against-ours = Face à cette construction
check-against-table = Face au record du { DATETIME($date, dateStyle: "long") }
check-against =
    .same = même longueur, { $other }
    .shorter = { $by } de moins que { $other }
    .longer = { $by } de plus que { $other }
check-against-but-incomplete =
    .same = même longueur, { $other }, mais incomplet
    .shorter = { $by } de moins que { $other }, mais incomplet
    .longer = { $by } de plus que { $other }, mais incomplet
check-beats-table = { $by } de moins que notre tableau à cette date, qui donne { $other }. { records-current }
check-read-as = Lu comme
check-read-on-line = un mot à la ligne { $line }
check-read-wrapped = un seul mot, sur les lignes { $first } à { $last }

check-opening = Seules les { $count } premières lettres sont dessinées.
