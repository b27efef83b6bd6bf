### Lesson 2: beads. slides-demo.ftl says how a slide is written.

bead-start =
    .says = Objectif : { lesson-2.goal } On part de { $first }.
    .asks = Quelle lettre ajouter pour en obtenir une autre ?
    .note = « Celle qui vient de sortir du cadre. » Toute autre y serait en double.
bead-wheel =
    .says = Seul le { $added } convient : le cadre contient { $second }. Les lettres tournent, comme une roue.
bead-next =
    .says = Une lettre de plus, et le cadre contient { $third }.
    .asks = Combien de permutations donne une roue ?
    .note = Une par lettre de départ. Ensuite, cela se répète.
bead-named =
    .says =
        { CAPITAL(WORDS($n, form: "feminine")) } : après { $fourth }, tout recommence. Ces
        { WORDS($count, form: "feminine") } lettres forment une perle.
overlap-one =
    .says = Une perle finit comme la suivante commence : on écrit cette lettre une seule fois. C’est un raccord.
    .asks = Deux perles peuvent-elles partager deux lettres ?
    .note = Demandez par quoi la deuxième perle devrait commencer.
overlap-two =
    .says = Oui, et la deuxième apporte encore { WORDS($gained, form: "feminine") } permutations nouvelles.
    .asks = Et trois lettres ?
    .note = Faites voter, puis demandez à un élève d’essayer d’écrire la deuxième perle.
overlap-three =
    .says =
        Ce serait réécrire la même perle : après { $shared }, seul le { $forced } peut venir. Cela n’apporte rien de
        nouveau.
name-long =
    .says = Une perle, c’est long, et il en faudra beaucoup.
    .asks = Quelles lettres peut-on effacer sans perdre d’information ?
    .note = « Les trois dernières ne font que répéter les trois premières. »
name-folded =
    .says =
        Les trois dernières répètent le début. Le reste est le nom de la perle. On choisit de le faire finir par
        { $last }.
name-task =
    .says = Sur chaque roue, une seule lecture finit par { $last } : son nom.
    .asks = À deux : complétez les autres roues. Manque-t-il une permutation ?
    .note =
        « On prend une permutation non cochée, et on la fait tourner jusqu’à ce qu’elle finisse par { $last }. » L’ordre
        des roues est libre.
    .key = Aucune ne manque, aucune n’est en double.
name-sorted =
    .says =
        Aucune ne manque, aucune n’est en double. { CAPITAL(WORDS($beads, form: "feminine")) } perles de
        { WORDS($n, form: "feminine") } : les { $total } y sont.
name-exit =
    .says = Avec cinq symboles, les noms finissent par { $last }.
    .asks = Quel est le nom de la perle qui contient { $ordering } ?
    .answer = On écrit { $ordering } sur une roue, et on la lit en finissant par { $last }. Le nom est { $name }.
    .note = Erreur fréquente : mettre le dernier symbole à la fin sans faire tourner le reste.
