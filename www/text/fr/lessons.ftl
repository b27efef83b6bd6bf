### What is round the lessons' slides: their frame, their list, their titles, and what they print.

learn-region = Déroulé de la leçon
learn-lessons = Leçons
learn-number = Leçon { $number }
learn-unnumbered =
    .demo = Découverte
    .aside = En marge
learn-progress = Diapo { $number } sur { $total }
learn-topic-heard = Sujet : { $topic }.
learn-minutes = { $count } min
learn-stop = Question bilan : pause possible
learn-answer = Voir la réponse

lesson-demo =
    .name = L’idée en bref
    .goal = faire tenir toutes les permutations en un mot court.
    .terms = superpermutation, perle, anneau, retourner
lesson-1 =
    .name = Le digicode
    .goal = tester tous les codes en peu d’appuis.
    .terms = mot, lettre, permutation, superpermutation
lesson-2 =
    .name = Les perles
    .goal = compacter les permutations de quatre symboles.
    .terms = perle, raccord, nom
lesson-3 =
    .name = Bloqués
    .goal = enfiler les perles en un mot court.
    .terms = anneau, se fermer, retourner
lesson-4 =
    .name = Impossible de faire mieux
    .goal = prouver que notre mot est imbattable.
    .terms = lettre perdue
lesson-5 =
    .name = Un symbole de plus
    .goal = étendre le mot à cinq symboles.
    .terms = 1-anneau, 2-anneau, palindrome
lesson-6 =
    .name = Le saut miroir
    .goal = trouver la règle de tous les sauts.
    .terms = saut miroir
lesson-7 =
    .name = Presque sans mémoire
    .goal = écrire des mots géants en stockant peu.
    .terms = compteur
lesson-8 =
    .name = Le record
    .goal = tenter de battre notre mot.
    .terms = tronc, détour
lesson-aside =
    .name = Pourquoi le miroir, en général
    .goal = voir pourquoi les lettres se retournent.
    .terms = perle de tête, saut droit

topic =
    .lock = Le digicode
    .four = Quatre symboles
    .more = Plus de symboles
    .puzzle = Le défi du digicode
    .bead = Une perle
    .overlap = Le raccord
    .name = Le nom d’une perle
    .move = De perle en perle
    .ring = Un anneau : le 1-anneau
    .stuck = Bloqués !
    .finish = Finir le mot
    .nine = Trois symboles
    .proof = Quatre symboles
    .grow = Un symbole de plus
    .missing = En manque-t-il ?
    .length = Quelle longueur ?
    .fold = Plier le mot
    .palindrome = Un palindrome
    .nesting = Anneaux d’anneaux
    .moves = Trois sauts
    .rule = Le saut miroir
    .leading = Perles de tête
    .twice = Deux anneaux se ferment
    .long = Le chemin long
    .memory = Le programme classique
    .forgotten = Les perles oubliées
    .algorithm = Tout l’algorithme
    .watch = En marche
    .predict = Prévoir
    .machine = La machine, c’est vous
    .episodes = Quatorze épisodes
    .shortest = Est-ce le plus court ?
    .detour = Un autre chemin
    .search = Un mot plus court
    .open = Les records

list-group =
    .demo = Pour découvrir
    .first = Première séance
    .second = Deuxième séance
    .third = Troisième séance
    .further = Pour aller plus loin
list-goal = { CAPITAL($goal) }
list-numbered = { $number }. { $name }
list-paper =
    .handout = Fiche
    .notes = Notes
list-resume = Retour à la diapo
list-reckoning =
    Durées estimées : une demi-minute par clic, une par question, et pour une activité sa durée plus une minute.

paper-title =
    .handout = Fiche élève : { $name }
    .key = Corrigé : { $name }
    .notes = Notes du professeur : { $name }
paper-source = { shell-name } · { $rank }
paper-print = Imprimer
paper-facts = Objectif : { $goal } Environ { $count } minutes. Vocabulaire : { $terms }.
paper-column =
    .minute = Minute
    .slide = Ce que dit et demande la diapo
    .listen = Réponses à guetter

picture-lock = Rien à valider : les { WORDS($n) } derniers appuis comptent.
picture-tally =
    .presses =
        { $count ->
            [one] { $count } appui
           *[other] { $count } appuis
        } · codes testés : { $found } sur { $total }
    .letters = { number-of-letters } · { $found }/{ $total } permutations
picture-wheel = Une roue de lettres
picture-wheels = { CAPITAL(WORDS($count, form: "feminine")) } perles, chacune en roue de lettres
picture-first-bead = 1re perle
picture-second-bead = 2e perle
picture-overlap = Deux perles qui partagent des lettres
picture-names = Deux perles qui se replient sur leur nom
picture-from-bead = perle { $number }
picture-fold = Le mot, plié en deux
picture-symbols = symboles
picture-ours = notre mot
picture-records-source =
    Au { DATETIME($date, dateStyle: "long") }. Records et preuves : github.com/jhalfar/superpermutations
picture-counter = { $place } sur { $limit }
picture-counts =
    { $level ->
        [0] perles
       *[other] { $level }-anneaux
    }
